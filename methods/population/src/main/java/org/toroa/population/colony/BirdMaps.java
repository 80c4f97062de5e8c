package org.toroa.population.colony;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.biology.Density;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.grid.CellValues;

/** A project's maps by name, each as the share of its birds in a cell. What SEFRA calls a map's species is its name. */
final class BirdMaps {
    private final SortedMap<String, Map<Integer, CellValues>> byName = new TreeMap<>();
    private final SortedMap<String, Place> unused = new TreeMap<>();
    private final Findings findings;

    BirdMaps(List<Density> maps, Findings findings) {
        this.findings = findings;
        for (Density map : maps) {
            double birds = map.birds().sum();
            if (!(birds > 0)) {
                findings.error(
                        map.place(),
                        "There are no birds anywhere in " + map.name() + ".",
                        "Correct the map or, if they are ashore, set at_sea to 0 in distributions.csv.");
            }
            byName.computeIfAbsent(key(map.species()), name -> new HashMap<>())
                    .put(map.month(), map.birds().replaced(cell -> map.birds().at(cell) / birds));
            unused.putIfAbsent(key(map.species()), Place.file(map.place().file()));
        }
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    }

    /** For a calendar month. */
    Optional<CellValues> find(String name, int month) {
        unused.remove(key(name));
        Map<Integer, CellValues> byMonth = byName.getOrDefault(key(name), Map.of());
        return Optional.ofNullable(byMonth.containsKey(month) ? byMonth.get(month) : byMonth.get(0));
    }

    /** The mend for a map that was not found. */
    String howToAdd(String name) {
        return byName.containsKey(key(name))
                ? "That map lacks the month: add it, or give one map for the whole year."
                : Words.didYouMean(key(name), byName.keySet())
                        + "A map is named by its file, as in density-incubating.csv, or in its column species.";
    }

    void warnOfUnused() {
        unused.forEach((name, place) -> findings.warn(
                place, "The map " + Words.quote(name) + " is not used.", "Name it in distributions.csv."));
    }
}
