package org.toroa.ingest.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.FileOptions;
import org.toroa.ingest.text.FileSetting;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Row;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.finding.RowList;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Captures;
import org.toroa.models.fishing.Stratum;

/** Reads captures from an observer's sheet that has one column a species. There a blank means no birds. */
final class SpeciesColumnsReader implements TableReader {
    private final Reading reading;
    private final StratumReader strata;
    private final Map<Column, String> codes = new LinkedHashMap<>();
    private final Optional<Column> total;
    private final String unidentified;
    private final Status status;
    private final CaptureSums sums = new CaptureSums();
    private final RowList belowTotal = new RowList();
    private final RowList aboveTotal = new RowList();
    private long birdsUnidentified;

    SpeciesColumnsReader(Reading reading) {
        this.reading = reading;
        strata = new StratumReader(reading, false);
        FileOptions options = reading.options();
        options.mapping(FileSetting.SPECIES_COLUMNS).forEach((name, code) -> codes.put(column(name), code(code)));
        total = options.text(FileSetting.TOTAL_COLUMN).map(SpeciesColumnsReader::column);
        unidentified = code(options.text(FileSetting.UNIDENTIFIED).orElse("BLZ"));
        status = options.choice(FileSetting.STATUS, Status.class).orElse(Status.UNKNOWN);
    }

    private static Column column(String name) {
        return Column.named(Header.plain(name));
    }

    private String code(String text) {
        return reading.codes().apply(text.toUpperCase(Locale.ROOT));
    }

    private Column[] birdColumns() {
        List<Column> columns = new ArrayList<>(codes.keySet());
        total.ifPresent(columns::add);
        return columns.toArray(Column[]::new);
    }

    @Override
    public List<Column> columns() {
        return StratumReader.columnsAnd(birdColumns());
    }

    @Override
    public boolean accept(Header header) {
        boolean readable = strata.accept(header);
        return header.require(reading.findings(), birdColumns()) && readable;
    }

    @Override
    public void read(Row row) {
        Stratum stratum = strata.read(row);
        long identified = 0;
        for (Map.Entry<Column, String> species : codes.entrySet()) {
            int birds = row.text(species.getKey()).isEmpty() ? 0 : row.count(species.getKey());
            identified += birds;
            if (birds > 0) {
                sums.add(new Captures(row.place(), stratum, species.getValue(), status.of(birds)));
            }
        }
        long rest = total.isEmpty() || row.text(total.get()).isEmpty() ? 0 : row.count(total.get()) - identified;
        if (rest != 0) {
            (rest > 0 ? belowTotal : aboveTotal).add(row.place().row());
        }
        birdsUnidentified += Math.max(rest, 0);
        // Even with no birds: that row of zero says that the set was watched.
        sums.add(new Captures(row.place(), stratum, unidentified, status.of((int) Math.max(rest, 0))));
        row.isOf(stratum.year(), "");
    }

    @Override
    public void finish() {
        strata.finish();
        reading.records().captures().addAll(sums.sorted());
        String file = reading.records().file();
        if (belowTotal.count() > 0) {
            reading.findings()
                    .warn(
                            belowTotal.in(file),
                            "In " + Words.count(belowTotal.count(), "row") + " the species add up to less than the"
                                    + " total. The other " + Words.count(birdsUnidentified, "bird") + " count as "
                                    + unidentified + ".",
                            "Fill in the species, or map any column that is missing from species_columns.");
        }
        if (aboveTotal.count() > 0) {
            reading.findings()
                    .warn(
                            aboveTotal.in(file),
                            "In " + Words.count(aboveTotal.count(), "row") + " the species add up to more than the"
                                    + " total. The species' counts are used.",
                            "Correct one or the other.");
        }
    }
}
