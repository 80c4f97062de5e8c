package org.toroa.ingest.table;

import static org.toroa.ingest.table.Columns.LAT;
import static org.toroa.ingest.table.Columns.LON;
import static org.toroa.ingest.table.Columns.MONTH;
import static org.toroa.ingest.table.Columns.SPECIES;

import java.math.BigDecimal;
import java.util.List;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Row;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.biology.Density;
import org.toroa.models.project.Records;
import org.toroa.models.table.Decimals;

/** Reads distribution maps, one row a cell. */
final class DensityReader implements TableReader {
    private static final Column VALUE = Column.named("value");
    private static final Column AREA = Column.named("area");
    private static final double LARGEST_VALUE = 1e30;
    private static final double SMALLEST_AREA_KM2 = 1e-3;
    /** More than the largest cell; it catches an area in m². */
    private static final double LARGEST_AREA_KM2 = 1e8;

    private final Records records;
    private final String namedSpecies;
    private final List<Integer> namedMonths;

    DensityReader(Records records, NameHints hints) {
        this.records = records;
        namedSpecies = hints.species().orElse("");
        namedMonths = hints.months();
    }

    @Override
    public List<Column> columns() {
        return List.of(SPECIES, MONTH, LAT, LON, VALUE, AREA);
    }

    @Override
    public boolean accept(Header header) {
        boolean readable = !namedSpecies.isEmpty() || header.require(records.findings(), SPECIES);
        return header.require(records.findings(), LAT, LON, VALUE) && readable;
    }

    @Override
    public void read(Row row) {
        String species = row.has(SPECIES) ? row.code(SPECIES) : namedSpecies;
        List<Integer> months = row.has(MONTH) ? List.of(Columns.month(row)) : namedMonths;
        double lat = Columns.lat(row);
        double lon = Columns.lon(row);
        if (lon >= 180) {
            lon = Decimals.decimal(lon).subtract(BigDecimal.valueOf(360)).doubleValue();
        }
        double value = row.number(VALUE, 0, LARGEST_VALUE).doubleValue();
        double area = row.has(AREA)
                ? row.number(AREA, SMALLEST_AREA_KM2, LARGEST_AREA_KM2).doubleValue()
                : 0;
        if (row.isSound()) {
            for (int month : months) {
                records.density().add(new Density(row.place(), species, month, lat, lon, value, area));
            }
        }
    }

    @Override
    public void finish() {
        Density.sortAndCheckKeys(records.density(), records.findings());
    }
}
