package org.toroa.ingest.project;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.toroa.ingest.table.Reading;
import org.toroa.ingest.table.Table;
import org.toroa.ingest.text.FileOptions;
import org.toroa.ingest.text.FileSetting;
import org.toroa.ingest.text.Sheet;
import org.toroa.ingest.text.SheetReader;
import org.toroa.ingest.text.Source;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Account;
import org.toroa.models.project.Records;

/**
 * One table of a batch of streamed records. It is held as CSV with no header, so that the files' readers check it and
 * a row's number is its record's.
 *
 * @param rows named "batch/table"
 */
public record RecordTable(Table table, List<String> columns, Source rows) {
    Records read(Grid grid, UnaryOperator<String> codes) throws IOException {
        FileOptions options = new FileOptions(
                Map.of(FileSetting.HEADER, String.join(",", columns), FileSetting.ENCODING, "UTF-8"), Map.of());
        Records records = Records.empty(rows.name(), false, grid, Optional.empty());
        Account account = Account.of(table.toString(), "");
        records.accounts().add(account);
        TableReader reader = table.reader(new Reading(records, Table.hints(""), options, codes));
        SheetReader.read(
                Sheet.of(rows, options).get(0).find(reader.columns(), options).orElseThrow(),
                reader,
                account,
                records.findings());
        return records;
    }
}
