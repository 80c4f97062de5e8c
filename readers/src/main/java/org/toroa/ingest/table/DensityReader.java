package org.toroa.ingest.table;

import static org.toroa.ingest.table.Columns.LAT;
import static org.toroa.ingest.table.Columns.LON;
import static org.toroa.ingest.table.Columns.MONTH;
import static org.toroa.ingest.table.Columns.SPECIES;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.toroa.ingest.text.CellReader;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.FileSetting;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Row;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.finding.Place;

/** Reads distribution maps, one row a cell, and moves them to the project's grid. */
final class DensityReader implements TableReader {
    private static final Column QUARTER = Column.named("quarter");
    private static final Column VALUE = Column.named("value");
    private static final Column AREA = Column.named("area");
    private static final double LARGEST_VALUE = 1e30;
    private static final double SMALLEST_AREA_KM2 = 1e-3;
    /** More than the largest cell; it catches an area in m². */
    private static final double LARGEST_AREA_KM2 = 1e8;

    private record Key(String species, int month) {}

    private final Reading reading;
    private final MapRows maps;
    private final String soleSpecies;
    private final List<Integer> allMonths;
    private final CellReader<String> speciesCells;
    private final Map<Key, MapPoints> points = new HashMap<>();

    DensityReader(Reading reading) {
        this.reading = reading;
        maps = new MapRows(reading);
        soleSpecies = maps.species().orElse("");
        allMonths = maps.months();
        speciesCells =
                new CellReader<>(SPECIES, (row, column) -> reading.codes().apply(row.code(column)));
    }

    @Override
    public List<Column> columns() {
        return List.of(SPECIES, MONTH, QUARTER, LAT, LON, VALUE, AREA);
    }

    @Override
    public boolean accept(Header header) {
        boolean readable = !soleSpecies.isEmpty() || header.require(reading.findings(), SPECIES);
        return header.require(reading.findings(), LAT, LON, VALUE) && readable;
    }

    @Override
    public void read(Row row) {
        String species = row.has(SPECIES) ? speciesCells.read(row) : soleSpecies;
        List<Integer> months = row.has(MONTH)
                ? List.of(Columns.month(row))
                : row.has(QUARTER) ? NameHints.monthsOfQuarter(row.whole(QUARTER, 1, 4)) : allMonths;
        double lat = Columns.lat(row);
        double lon = Columns.lon(row);
        double value = row.decimal(VALUE, 0, LARGEST_VALUE);
        double area = row.has(AREA) ? row.decimal(AREA, SMALLEST_AREA_KM2, LARGEST_AREA_KM2) : 0;
        if (row.isSound()) {
            for (int month : months) {
                points.computeIfAbsent(new Key(species, month), key -> new MapPoints(row.place()))
                        .add(row.place().row(), lat, lon, value, area);
            }
        }
    }

    @Override
    public void finish() {
        boolean scattered = false;
        for (Key key : points.keySet().stream()
                .sorted(Comparator.comparing(Key::species).thenComparingInt(Key::month))
                .toList()) {
            scattered |= Objects.requireNonNull(points.remove(key)).addTo(maps, key.species(), key.month());
        }
        if (scattered) {
            reading.findings()
                    .warn(
                            Place.file(reading.records().file()),
                            "The size of this map's cells cannot be told, so each point's birds go into one cell of the project.",
                            "To share them by area, " + FileSetting.CELL_DEGREES.ask("5, for example") + ".");
        }
    }
}
