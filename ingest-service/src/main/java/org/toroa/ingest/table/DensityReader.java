package org.toroa.ingest.table;

import static org.toroa.ingest.table.Columns.LAT;
import static org.toroa.ingest.table.Columns.LON;
import static org.toroa.ingest.table.Columns.MONTH;
import static org.toroa.ingest.table.Columns.SPECIES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toroa.ingest.map.MapUnit;
import org.toroa.ingest.map.Regridding;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.FileSetting;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Row;
import org.toroa.ingest.text.TableReader;
import org.toroa.models.biology.Density;
import org.toroa.models.finding.Place;
import org.toroa.models.table.Decimals;

/** Reads distribution maps, one row a cell, and moves them to the project's grid. */
final class DensityReader implements TableReader {
    private static final Column QUARTER = Column.named("quarter");
    private static final Column VALUE = Column.named("value");
    private static final Column AREA = Column.named("area");
    private static final double LARGEST_VALUE = 1e30;
    private static final double SMALLEST_AREA_KM2 = 1e-3;
    /** More than the largest cell; it catches an area in m². */
    private static final double LARGEST_AREA_KM2 = 1e8;

    private final Reading reading;
    private final MapRows map;
    private final String soleSpecies;
    private final List<Integer> allMonths;
    private final MapUnit unit;
    private final List<Density> rows = new ArrayList<>();

    DensityReader(Reading reading) {
        this.reading = reading;
        map = new MapRows(reading);
        soleSpecies = map.species().orElse("");
        allMonths = map.months();
        unit = map.unit().orElse(MapUnit.PER_CELL);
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
        String species = row.has(SPECIES) ? reading.codes().apply(row.code(SPECIES)) : soleSpecies;
        List<Integer> months = row.has(MONTH)
                ? List.of(Columns.month(row))
                : row.has(QUARTER) ? NameHints.monthsOfQuarter(row.whole(QUARTER, 1, 4)) : allMonths;
        double lat = Columns.lat(row);
        double lon = Columns.lon(row);
        if (lon >= 180) {
            lon = Decimals.decimal(lon).subtract(BigDecimal.valueOf(360)).doubleValue();
        }
        double value = row.decimal(VALUE, 0, LARGEST_VALUE);
        double area = row.has(AREA) ? row.decimal(AREA, SMALLEST_AREA_KM2, LARGEST_AREA_KM2) : 0;
        double birds = area > 0 && unit == MapUnit.PER_KM2 ? value * area : value;
        if (row.isSound()) {
            for (int month : months) {
                rows.add(new Density(row.place(), species, month, lat, lon, birds, area, map.weight()));
            }
        }
    }

    /** Cells with areas of their own cannot be cut up, so the overlap stage sums them as they are. */
    @Override
    public void finish() {
        Density.sortAndCheckKeys(rows, reading.findings());
        if (reading.findings().hasErrors() || rows.stream().anyMatch(row -> row.areaKm2() > 0)) {
            reading.records().density().addAll(rows);
            return;
        }
        Map<List<Object>, List<Density>> maps = new LinkedHashMap<>();
        rows.forEach(row -> maps.computeIfAbsent(List.of(row.species(), row.month()), key -> new ArrayList<>())
                .add(row));
        maps.values().forEach(this::regrid);
    }

    private void regrid(List<Density> cells) {
        Place first = cells.stream().map(Density::place).reduce(Place::earlier).orElseThrow();
        map.add(
                first,
                cells.get(0).species(),
                cells.get(0).month(),
                Regridding.ofPoints(
                        cells.stream().mapToDouble(Density::lat).toArray(),
                        cells.stream().mapToDouble(Density::lon).toArray(),
                        cells.stream().mapToDouble(Density::value).toArray(),
                        unit,
                        reading.options().number(FileSetting.CELL_DEGREES),
                        reading.records().grid(),
                        first));
    }
}
