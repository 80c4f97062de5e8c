package org.toroa.models.recapture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;

/** Fills in names such as {@code breeder$class}, which stand for one name for each level of the index. */
record Indices(Map<String, List<String>> levels) {
    /** {@code $other_site} is each site but the row's own. */
    private static final String OTHER = "other_";

    private static final int MOST_NAMES = 1000;

    /** A name, and the levels that were filled in to make it. */
    record Filled(String name, Map<String, String> levels) {}

    /** Indices in {@code bound} keep their level. */
    List<Filled> fill(String pattern, Map<String, String> bound, Place place) {
        List<Filled> names = new ArrayList<>();
        fill("", pattern, bound, names, place);
        return names;
    }

    private void fill(String done, String rest, Map<String, String> bound, List<Filled> names, Place place) {
        int mark = rest.indexOf('$');
        if (names.size() > MOST_NAMES
                || rest.chars().filter(letter -> letter == '$').count() > 4) {
            throw BadInputException.of(
                    place,
                    "A name here stands for too many others.",
                    "Use at most 4 indices, and " + MOST_NAMES + " names.");
        }
        if (mark < 0) {
            names.add(new Filled(done + rest, bound));
            return;
        }
        String after = rest.substring(mark + 1);
        String prefix = after.startsWith(OTHER) ? OTHER : "";
        String index = levels.keySet().stream()
                .filter(name -> after.startsWith(prefix + name))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> BadInputException.of(
                        place,
                        Words.quote("$" + after) + " names no index.",
                        "List its levels under indices, or use " + Words.either(levels.keySet()) + "."));
        String key = prefix + index;
        for (String level : bound.containsKey(key) ? List.of(bound.get(key)) : levels.getOrDefault(index, List.of())) {
            if (prefix.isEmpty() || !level.equals(bound.get(index))) {
                Map<String, String> more = new TreeMap<>(bound);
                more.put(key, level);
                fill(done + rest.substring(0, mark) + level, after.substring(key.length()), more, names, place);
            }
        }
    }
}
