package org.toroa.overlap.cube;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toroa.models.biology.Density;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.grid.Grid;
import org.toroa.models.table.Decimals;

/**
 * Composite maps (the report's section 5.1 b): the weighted mean of several maps of one species, each scaled to sum to 1.
 * Typically a tracking map is weighted by the share of breeding pairs at tracked colonies, and a range map by the rest.
 */
public final class Composites {
    private static final double ROUNDING_OF_WEIGHTS = 0.005;

    private Composites() {}

    /** Rows of species that have no weighted map pass through. */
    public static List<Density> blend(List<Density> rows, Grid grid, Findings findings) {
        List<Density> blended = new ArrayList<>();
        rows.stream()
                .collect(Collectors.groupingBy(Density::species, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(ofSpecies -> {
                    if (ofSpecies.stream().allMatch(row -> row.weight() == 0)) {
                        blended.addAll(ofSpecies);
                        return;
                    }
                    boolean monthly = ofSpecies.stream().anyMatch(row -> row.month() != 0);
                    IntStream.rangeClosed(monthly ? 1 : 0, monthly ? 12 : 0)
                            .forEach(month -> blended.addAll(month(ofSpecies, month, grid, findings)));
                });
        return blended;
    }

    /** A map for the whole year takes part in every month. */
    private static List<Density> month(List<Density> rows, int month, Grid grid, Findings findings) {
        Map<String, List<Density>> layers = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> row.month() == month || row.month() == 0)
                .forEach(row -> layers.computeIfAbsent(row.place().file(), file -> new ArrayList<>())
                        .add(row));
        SortedMap<Integer, Double> shares = new TreeMap<>();
        double weights = 0;
        boolean sound = true;
        for (List<Density> layer : layers.values()) {
            double birds = layer.stream().mapToDouble(Density::value).sum();
            sound &= birds > 0 && layer.get(0).weight() > 0 && layer.get(0).areaKm2() == 0;
            weights += layer.get(0).weight();
            layer.forEach(row ->
                    shares.merge(grid.cell(row.lat(), row.lon()), row.weight() * row.value() / birds, Double::sum));
        }
        Density first = rows.get(0);
        if (!layers.isEmpty() && (!sound || Math.abs(weights - 1) > ROUNDING_OF_WEIGHTS)) {
            findings.error(
                    Place.file(first.place().file()),
                    "The composite map of " + first.species() + (month == 0 ? "" : " for month " + month)
                            + " is made of " + Words.all(layers.keySet()) + ", whose weights add up to "
                            + Decimals.significant(weights, 4) + ".",
                    "Each part needs a weight, some birds and no area column, and the weights must add up to 1.");
            return List.of();
        }
        return shares.entrySet().stream()
                .map(cell -> new Density(
                        first.place(),
                        first.species(),
                        month,
                        grid.lat(cell.getKey()),
                        grid.lon(cell.getKey()),
                        cell.getValue(),
                        0,
                        0))
                .toList();
    }
}
