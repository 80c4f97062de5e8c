package org.toroa.ingest.project;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.toroa.ingest.table.Reading;
import org.toroa.ingest.table.Table;
import org.toroa.ingest.text.FileOptions;
import org.toroa.ingest.text.Sheet;
import org.toroa.ingest.text.SheetReader;
import org.toroa.ingest.text.Source;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Account;
import org.toroa.models.project.Records;

/** The 25 taxa of the CCSBT 2025 assessment. docs/input.md gives their source. */
public final class BuiltInBiology {
    public static final List<Table> TABLES =
            List.of(Table.SPECIES, Table.CAPTURE_CODES, Table.PRIORS, Table.AVAILABILITY);

    private BuiltInBiology() {}

    public static Source source(Table table) {
        return new Source(
                "built-in " + table,
                () -> Objects.requireNonNull(BuiltInBiology.class.getResourceAsStream(table + ".csv")));
    }

    static List<Records> read() throws IOException {
        List<Records> tables = new ArrayList<>();
        for (Table table : TABLES) {
            Source source = source(table);
            Records records = Records.empty(source.name(), true, Grid.DEFAULT, Optional.empty());
            TableReader reader =
                    table.reader(new Reading(records, Table.hints(""), FileOptions.NONE, UnaryOperator.identity()));
            Sheet.Found header = Sheet.of(source, FileOptions.NONE)
                    .get(0)
                    .find(reader.columns(), FileOptions.NONE)
                    .orElseThrow();
            SheetReader.read(header, reader, Account.of(table.toString(), ""), records.findings());
            tables.add(records);
        }
        return tables;
    }
}
