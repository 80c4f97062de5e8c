package org.toroa.overlap.assessment;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.toroa.models.biology.Density;
import org.toroa.models.biology.Taxon;
import org.toroa.models.cube.Cube;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Captures;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.project.Biology;
import org.toroa.models.project.Period;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Decimals;

/** The report's two checks of the maps against the fishing. */
record MapChecks(Cube cube, List<Taxon> taxa) {
    private static final String ANY_GROUP = "";

    /** Table 13: birds caught in a cell that has none of their code's species in any month. Such birds still count. */
    byte[] zeroOverlapCaptures(List<Captures> captures, Biology biology, Findings findings) {
        SortedMap<String, SortedMap<String, long[]>> counts = new TreeMap<>();
        for (Captures row : captures) {
            List<String> species = biology.captureCode(row.code()).orElseThrow().species();
            boolean mapped = cube.maps().stream().anyMatch(map -> species.contains(map.species()));
            if (mapped && row.stratum().hasCell() && row.birds().caught() > 0) {
                boolean present = cube.maps().stream()
                        .anyMatch(map -> species.contains(map.species())
                                && map.at(row.stratum().cell()) > 0);
                long[] birds = counts.computeIfAbsent(row.stratum().fisheryGroup(), group -> new TreeMap<>())
                        .computeIfAbsent(row.code(), code -> new long[2]);
                birds[0] += row.birds().caught();
                birds[1] += present ? 0 : row.birds().caught();
                if (!present && birds[1] == row.birds().caught()) {
                    findings.warn(
                            row.place(),
                            Words.quote(row.stratum().fisheryGroup()) + " caught birds under " + row.code()
                                    + " in a cell where the maps have none all year.",
                            "Check the identification and the maps. zero-overlap-captures.csv has the counts.");
                }
            }
        }
        CsvTable table = new CsvTable("fishery_group", "code", "captures_with_position", "zero_overlap_captures");
        counts.forEach((group, byCode) -> byCode.forEach((code, birds) -> table.row(group, code, birds[0], birds[1])));
        return table.toBytes();
    }

    /** Table 16: the share of each population in cells that were fished, as a mean over all months of the period. */
    byte[] populationInFishedCells(List<Density> density, Period period) {
        SortedMap<String, Map<List<Integer>, Integer>> fished = new TreeMap<>();
        for (Effort row : cube.effort()) {
            fished.computeIfAbsent(row.stratum().fisheryGroup(), group -> yearsFished(group::equals));
            fished.computeIfAbsent(ANY_GROUP, all -> yearsFished(group -> true));
        }
        CsvTable table = new CsvTable("species", "fishery_group", "share");
        for (Taxon taxon : taxa) {
            List<Density> rows = density.stream()
                    .filter(row -> row.species().equals(taxon.code()))
                    .toList();
            if (!rows.isEmpty()) {
                fished.forEach((group, years) -> table.row(taxon.code(), group, share(rows, years, period)));
            }
        }
        return table.toBytes();
    }

    /** By month and cell. */
    private Map<List<Integer>, Integer> yearsFished(Predicate<String> fisheryGroups) {
        Set<List<Integer>> seen = new HashSet<>();
        Map<List<Integer>, Integer> years = new HashMap<>();
        for (Effort row : cube.effort()) {
            if (row.coverage() == Coverage.TOTAL
                    && fisheryGroups.test(row.stratum().fisheryGroup())
                    && row.microhooks() > 0
                    && seen.add(List.of(
                            row.stratum().year(),
                            row.stratum().month(),
                            row.stratum().cell()))) {
                years.merge(List.of(row.stratum().month(), row.stratum().cell()), 1, Integer::sum);
            }
        }
        return years;
    }

    private double share(List<Density> rows, Map<List<Integer>, Integer> yearsFished, Period period) {
        double sum = 0;
        for (int month : IntStream.rangeClosed(1, 12).toArray()) {
            double birds = 0;
            double fished = 0;
            for (Density row : rows) {
                if (row.month() == month || row.month() == 0) {
                    birds += row.value();
                    fished += row.value()
                            * yearsFished.getOrDefault(
                                    List.of(month, cube.grid().cell(row.lat(), row.lon())), 0);
                }
            }
            sum += birds > 0 ? fished / birds : 0;
        }
        return Double.parseDouble(Decimals.significant(sum / (12 * period.years()), 10));
    }
}
