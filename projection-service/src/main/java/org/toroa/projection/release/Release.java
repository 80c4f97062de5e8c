package org.toroa.projection.release;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.toroa.models.cube.Cube;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.EffortUnit;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Spelling;
import org.toroa.projection.release.Withholding.Status;

/** The maps that every member may see of a revision, summed over fishery groups and the period. */
public final class Release {
    public static final String SHARES = "released-shares-withheld.csv";

    private static final int SHARE_DIGITS = 3;

    private final Cube cube;
    private final SortedMap<Integer, Status> cells;
    private final Cube shown;
    private final CsvTable shares = new CsvTable("quantity", "species", "share_withheld");
    private final SortedMap<String, byte[]> files = new TreeMap<>();

    /** Takes what makes deaths-by-cell.csv of any part of the cube. */
    public Release(Cube cube, Withholding withholding, Function<Cube, byte[]> deathsByCell) {
        this.cube = cube;
        cells = withholding.cells();
        shown = part(cube, withholding::shows);
        addShare(
                "cells",
                "",
                (double) cells.values().stream().filter(Status.SHOWN::equals).count(),
                cells.size());
        files.put("released-effort-by-cell.csv", effort());
        files.put(
                "released-deaths-by-cell.csv",
                deaths(ReadTable.of(deathsByCell.apply(cube)), ReadTable.of(deathsByCell.apply(shown))));
        files.put(SHARES, shares.toBytes());
    }

    public static Cube part(Cube cube, Predicate<Stratum> wanted) {
        return new Cube(
                cube.grid(),
                cube.effort().stream().filter(row -> wanted.test(row.stratum())).toList(),
                cube.maps(),
                cube.given().stream().filter(row -> wanted.test(row.stratum())).toList());
    }

    public SortedMap<String, byte[]> files() {
        return files;
    }

    private byte[] effort() {
        CsvTable table = new CsvTable("unit", "lat", "lon", "effort", "status");
        for (EffortUnit unit : EffortUnit.values()) {
            String name = "thousand_" + Spelling.of(unit);
            SortedMap<Integer, BigDecimal> all = effortByCell(cube, unit);
            SortedMap<Integer, BigDecimal> kept = effortByCell(shown, unit);
            all.keySet().forEach(cell -> row(table, name, cell, kept.getOrDefault(cell, BigDecimal.ZERO)));
            if (!all.isEmpty()) {
                addShare(name, "", sum(kept), sum(all));
            }
        }
        return table.toBytes();
    }

    private static SortedMap<Integer, BigDecimal> effortByCell(Cube cube, EffortUnit unit) {
        SortedMap<Integer, BigDecimal> sums = new TreeMap<>();
        for (Effort row : cube.effort()) {
            if (row.coverage() == Coverage.TOTAL && row.unit() == unit && row.microhooks() > 0) {
                sums.merge(
                        row.stratum().cell(),
                        BigDecimal.valueOf(row.microhooks(), Effort.DECIMALS_OF_THOUSAND_HOOKS),
                        BigDecimal::add);
            }
        }
        return sums;
    }

    private byte[] deaths(ReadTable all, ReadTable kept) {
        CsvTable table = new CsvTable("species", "lat", "lon", "mean", "status");
        Map<String, SortedMap<Integer, BigDecimal>> shownMeans = means(kept);
        new TreeMap<>(means(all)).forEach((species, everywhere) -> {
            SortedMap<Integer, BigDecimal> means = shownMeans.getOrDefault(species, new TreeMap<>());
            if (means.containsKey(Grid.NO_CELL)) {
                table.row(species, "", "", means.get(Grid.NO_CELL), Spelling.of(Status.SHOWN));
            }
            cells.keySet().forEach(cell -> row(table, species, cell, means.getOrDefault(cell, BigDecimal.ZERO)));
            addShare("deaths", species, sum(means), sum(everywhere));
        });
        return table.toBytes();
    }

    /** By species, then cell. */
    private Map<String, SortedMap<Integer, BigDecimal>> means(ReadTable deaths) {
        Map<String, SortedMap<Integer, BigDecimal>> means = new HashMap<>();
        for (List<String> row : deaths.rows()) {
            int cell = deaths.cell(row, "lat").isEmpty()
                    ? Grid.NO_CELL
                    : cube.grid()
                            .cell(
                                    Double.parseDouble(deaths.cell(row, "lat")),
                                    Double.parseDouble(deaths.cell(row, "lon")));
            means.computeIfAbsent(deaths.cell(row, "species"), species -> new TreeMap<>())
                    .merge(cell, new BigDecimal(deaths.cell(row, "mean")), BigDecimal::add);
        }
        return means;
    }

    /** A withheld figure is blank, never zero. */
    private void row(CsvTable table, String of, int cell, BigDecimal figure) {
        Status status = cells.getOrDefault(cell, Status.WITHHELD);
        table.row(
                of,
                cube.grid().lat(cell),
                cube.grid().lon(cell),
                status == Status.WITHHELD ? "" : figure,
                Spelling.of(status));
    }

    private static double sum(Map<Integer, BigDecimal> byCell) {
        return byCell.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue();
    }

    private void addShare(String quantity, String species, double kept, double all) {
        double withheld = all > 0 ? Math.max(0, 1 - kept / all) : 0;
        shares.row(quantity, species, new BigDecimal(Decimals.significant(withheld, SHARE_DIGITS)));
    }
}
