package org.toroa.overlap.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.toroa.models.biology.Density;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.grid.CellValues;
import org.toroa.models.table.Decimals;

/**
 * Makes one map for each species and month from those of several files.
 *
 * <p>Files with weights make a composite map (the report's section 5.1 b): their weighted mean, each scaled to sum to 1.
 * Typically a tracking map is weighted by the share of breeding pairs at tracked colonies, and a range map by the rest.
 * Files without are tiles of one map, and may not share a cell.
 */
public final class Maps {
    private static final double ROUNDING_OF_WEIGHTS = 0.005;

    private Maps() {}

    /** In order of species and month. */
    public static List<Density> join(List<Density> all, Findings findings) {
        List<Density> joined = new ArrayList<>();
        for (List<Density> ofSpecies : all.stream()
                .collect(Collectors.groupingBy(Density::species, TreeMap::new, Collectors.toList()))
                .values()) {
            boolean composite = ofSpecies.stream().anyMatch(map -> map.weight() > 0);
            List<Density> annual =
                    ofSpecies.stream().filter(map -> map.month() == 0).toList();
            boolean monthly = annual.size() < ofSpecies.size();
            if (monthly && !annual.isEmpty() && !composite) {
                findings.error(
                        annual.get(0).place(),
                        annual.get(0).species() + " has a map for the whole year, and also monthly ones.",
                        "Keep one or the other or, for a composite map, give each file a weight.");
                continue;
            }
            for (int month = monthly ? 1 : 0; month <= (monthly ? 12 : 0); month++) {
                int wanted = month;
                List<Density> parts = ofSpecies.stream()
                        .filter(map -> map.month() == wanted || map.month() == 0)
                        .toList();
                if (!parts.isEmpty()) {
                    joined.add(composite ? blend(parts, month, findings) : tile(parts, findings));
                }
            }
        }
        return joined;
    }

    private static Density blend(List<Density> parts, int month, Findings findings) {
        SortedMap<Integer, Double> shares = new TreeMap<>();
        double weights = 0;
        boolean sound = true;
        for (Density part : parts) {
            double birds = part.birds().sum();
            sound &= birds > 0 && part.weight() > 0 && part.areasKm2().isEmpty();
            weights += part.weight();
            part.birds()
                    .cells()
                    .forEach(cell ->
                            shares.merge(cell, part.weight() * part.birds().at(cell) / birds, Double::sum));
        }
        Density first = parts.get(0);
        Density blend = new Density(first.place(), first.species(), month, 0, CellValues.of(shares), Optional.empty());
        if (!sound || Math.abs(weights - 1) > ROUNDING_OF_WEIGHTS) {
            findings.error(
                    first.place(),
                    "The weights of "
                            + Words.all(parts.stream()
                                    .map(part -> part.place().file())
                                    .toList()) + " in " + blend.name() + " add up to "
                            + Decimals.significant(weights, 4) + ".",
                    "Each part needs a weight, some birds and no area column, and the weights must add up to 1.");
        }
        return blend;
    }

    private static Density tile(List<Density> tiles, Findings findings) {
        Density first = tiles.get(0);
        if (tiles.size() == 1) {
            return first;
        }
        TreeMap<Integer, Double> birds = new TreeMap<>();
        SortedMap<Integer, Double> areas = new TreeMap<>();
        for (Density tile : tiles) {
            if (tile.birds().cells().anyMatch(birds::containsKey)
                    || tile.areasKm2().isPresent() != first.areasKm2().isPresent()) {
                findings.error(
                        tile.place(),
                        "This file and " + first.place().file() + " both give " + first.name() + ".",
                        "Keep one, give each its months, or give each a weight. Tiles of one map may not share a cell,"
                                + " and need areas in all or none.");
            }
            tile.birds().cells().forEach(cell -> birds.put(cell, tile.birds().at(cell)));
            tile.areasKm2().ifPresent(given -> given.cells().forEach(cell -> areas.put(cell, given.at(cell))));
        }
        return new Density(
                first.place(),
                first.species(),
                first.month(),
                0,
                CellValues.of(birds),
                first.areasKm2().map(any -> CellValues.of(areas)));
    }
}
