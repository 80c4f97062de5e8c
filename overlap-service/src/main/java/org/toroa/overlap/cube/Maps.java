package org.toroa.overlap.cube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.toroa.models.biology.Density;
import org.toroa.models.biology.Taxon;
import org.toroa.models.cube.DensityMap;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.grid.Grid;
import org.toroa.models.table.Decimals;

/** Turns a species' rows of density into maps on the project's grid. */
final class Maps {
    /** A map with fewer rows or columns than this may just be a few scattered cells. */
    private static final int LINES_THAT_SHOW_A_GRID = 4;

    private static final double SPACING_TOLERANCE = 1e-3;

    private Maps() {}

    /** Takes the rows sorted, so that sums are taken in one order. */
    static List<DensityMap> of(Taxon taxon, List<Density> rows, Grid grid, Findings findings) {
        SortedMap<Integer, List<Density>> byMonth = new TreeMap<>();
        rows.forEach(row ->
                byMonth.computeIfAbsent(row.month(), month -> new ArrayList<>()).add(row));
        if (byMonth.containsKey(0) && byMonth.size() > 1) {
            findings.error(
                    rows.get(0).place(),
                    taxon.code() + " has a map for the whole year, and also monthly ones in "
                            + rows.get(rows.size() - 1).place().file() + ".",
                    "Keep one or the other.");
        }
        return byMonth.values().stream()
                .map(cells -> map(taxon, cells, grid, findings))
                .toList();
    }

    /** Equation 6: d = y / (area × Σ y). */
    private static DensityMap map(Taxon taxon, List<Density> rows, Grid grid, Findings findings) {
        Density first = rows.get(0);
        checkSpacing(rows, grid, findings);
        SortedMap<Integer, Double> birds = new TreeMap<>();
        Map<Integer, Double> givenAreas = new TreeMap<>();
        double total = 0;
        for (Density row : rows) {
            int cell = grid.cell(row.lat(), row.lon());
            birds.merge(cell, row.value(), Double::sum);
            givenAreas.merge(cell, row.areaKm2(), Double::sum);
            total += row.value();
        }
        if (rows.stream().anyMatch(row -> (row.areaKm2() > 0) != (first.areaKm2() > 0))) {
            findings.error(
                    first.place(), "Only part of " + name(first) + " has areas.", "Give them for all cells or none.");
        }
        if (total == 0 && taxon.atLarge(first.month()) > 0) {
            findings.error(
                    first.place(),
                    "There are no birds anywhere in " + name(first) + ".",
                    "Correct the map or, if they are all in the north, set p_southern to 0 in availability.csv.");
        }
        int[] cells = birds.keySet().stream().mapToInt(Integer::intValue).toArray();
        double[] density = new double[cells.length];
        for (int i = 0; i < cells.length && total > 0; i++) {
            double area = first.areaKm2() > 0 ? givenAreas.getOrDefault(cells[i], 0.0) : grid.areaKm2(cells[i]);
            density[i] = birds.getOrDefault(cells[i], 0.0) / total / area;
        }
        return new DensityMap(first.species(), first.month(), cells, density);
    }

    /** A coarser cell, or one that straddles an edge, would have all its birds put on one side. */
    private static void checkSpacing(List<Density> rows, Grid grid, Findings findings) {
        double spacing = Math.min(spacing(rows, Density::lat), spacing(rows, Density::lon));
        double perCell = grid.degrees() / spacing;
        if (spacing > 0 && (perCell < 0.5 || Math.abs(perCell / Math.rint(perCell) - 1) > SPACING_TOLERANCE)) {
            findings.error(
                    Place.file(rows.get(0).place().file()),
                    "The points of " + name(rows.get(0)) + " are " + Decimals.significant(spacing, 4)
                            + " degrees apart, so its cells do not nest in the project's cells of "
                            + Decimals.exact(grid.degrees()) + " degrees.",
                    "Change grid_degrees, or give the map on that grid, its cells of zero included.");
        }
    }

    /** The least gap between the map's rows or columns; 0 if it has too few to tell. */
    private static double spacing(List<Density> rows, ToDoubleFunction<Density> axis) {
        double[] lines = rows.stream().mapToDouble(axis).toArray();
        Arrays.sort(lines);
        int count = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < lines.length; i++) {
            if (lines[i] > lines[i - 1]) {
                count++;
                least = Math.min(least, lines[i] - lines[i - 1]);
            }
        }
        return count < LINES_THAT_SHOW_A_GRID ? 0 : least;
    }

    private static String name(Density row) {
        return "the map of " + row.species() + (row.month() == 0 ? "" : " for month " + row.month());
    }
}
