package org.toroa.overlap.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.biology.Density;
import org.toroa.models.biology.Taxon;
import org.toroa.models.cube.Cube;
import org.toroa.models.cube.DensityMap;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.RowList;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.OverlapSums;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Fishing;
import org.toroa.models.table.Decimals;

/** Builds the cube from all of a project's files, and checks that the maps cover the effort. */
public final class CubeBuilder {
    private CubeBuilder() {}

    public static Cube build(Fishing fishing, List<Density> density, List<Taxon> taxa, Grid grid, Findings findings) {
        List<Density> sorted = new ArrayList<>(density);
        Density.sortAndCheckKeys(sorted, findings);
        List<DensityMap> maps = new ArrayList<>();
        for (Taxon taxon : taxa) {
            List<Density> rows = sorted.stream()
                    .filter(row -> row.species().equals(taxon.code()))
                    .toList();
            maps.addAll(Maps.of(taxon, rows, grid, findings));
        }
        OverlapSums given = new OverlapSums();
        fishing.overlap().forEach(given::add);
        Cube cube = new Cube(grid, Effort.sum(fishing.effort()), maps, given.sorted());
        checkCover(cube, taxa, findings);
        return cube;
    }

    private static void checkCover(Cube cube, List<Taxon> taxa, Findings findings) {
        SortedMap<Integer, List<Effort>> byMonth = new TreeMap<>();
        cube.effort()
                .forEach(row -> byMonth.computeIfAbsent(row.stratum().month(), month -> new ArrayList<>())
                        .add(row));
        for (Taxon taxon : taxa) {
            SortedMap<Integer, Place> unmappedMonths = new TreeMap<>();
            List<Effort> outside = new ArrayList<>();
            byMonth.forEach((month, rows) -> {
                Optional<DensityMap> map = cube.map(taxon.code(), month);
                if (map.isEmpty()) {
                    unmappedMonths.put(month, rows.get(0).place());
                    return;
                }
                rows.stream()
                        .filter(row -> row.microhooks() > 0
                                && !map.get().covers(row.stratum().cell()))
                        .forEach(outside::add);
            });
            if (!unmappedMonths.isEmpty()) {
                findings.error(
                        unmappedMonths.values().iterator().next(),
                        "There is effort in month " + Words.all(unmappedMonths.keySet()) + ", but " + taxon.code()
                                + " has no map for then.",
                        "Add its map for each of those months, or one map with no month.");
            }
            if (!outside.isEmpty()) {
                findings.warn(
                        RowList.of(outside.stream()
                                .map(Effort::place)
                                .filter(place -> place.file()
                                        .equals(outside.get(0).place().file()))
                                .toList()),
                        "The map of " + taxon.code() + " does not list the cells of " + hooks(outside, Coverage.TOTAL)
                                + " thousand hooks of total effort and " + hooks(outside, Coverage.OBSERVED)
                                + " of observed effort, such as these. They are taken to hold none of these birds.",
                        "If that is so, list those cells with a value of 0.");
            }
        }
    }

    private static String hooks(List<Effort> rows, Coverage coverage) {
        return Decimals.significant(
                rows.stream()
                        .filter(row -> row.coverage() == coverage)
                        .mapToDouble(Effort::thousandHooks)
                        .sum(),
                7);
    }
}
