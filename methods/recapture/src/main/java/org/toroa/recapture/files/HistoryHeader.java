package org.toroa.recapture.files;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.HistoryColumns;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.DataTable.Line;

/** Tells a file's layout from the names of its columns. */
final class HistoryHeader {
    static final String COUNT_OF_GROUP = "count_of_group_";

    private static final List<String> HISTORY =
            List.of("ch", "history", "histories", "capture_history", "encounter_history", "eh", "hist");
    private static final List<String> COUNT = List.of("count", "freq", "frequency", "n", "birds", "eff", "effectif");
    private static final List<String> RING = List.of(
            "ring", "ring_number", "ring_no", "band", "band_number", "id", "bird_id", "bird", "individual", "tag");
    private static final List<String> WHEN = List.of("season", "year", "occasion", "date");
    private static final List<String> EVENT = List.of("event", "state", "status", "code", "site", "seen");
    private static final Pattern YEAR = Pattern.compile("([\\p{L}_]*)((?:1[89]|20)\\d\\d)(?:[/_](?:\\d\\d){1,2})?");
    private static final Pattern NUMBERED = Pattern.compile("([\\p{L}_]*)(\\d{1,3})");

    private HistoryHeader() {}

    static boolean isOne(Line first, List<Line> lines) {
        List<String> names = first.cells().stream().map(DataTable::column).toList();
        // N may be a letter event, or a group.
        if (names.stream()
                .anyMatch(name -> name.length() > 1
                        && Stream.of(HISTORY, COUNT, RING, WHEN).anyMatch(known -> known.contains(name)))) {
            return true;
        }
        SortedMap<Integer, Integer> numbered = series(names, NUMBERED);
        List<Integer> columns = List.copyOf(numbered.values());
        if (series(names, YEAR).size() > 1
                || (numbered.size() > 1
                        && !names.get(columns.get(columns.size() - 1)).matches("\\d+"))) {
            return true;
        }
        // Bare numbers from 0 or 1 are a header if no history has an event as high as the last.
        int last = numbered.size() < 4 ? 0 : columns.get(columns.size() - 1);
        return last > 0
                && numbered.lastKey() - numbered.firstKey() == numbered.size() - 1
                && last - columns.get(0) == numbered.size() - 1
                && lines.stream()
                        .skip(1)
                        .noneMatch(line -> line.cells().size() > last
                                && line.cells().get(last).equals(names.get(last))
                                && !line.cells().equals(first.cells()));
    }

    /** The largest set of columns that differ only in a number, by that number. Empty if one of them is there twice. */
    private static SortedMap<Integer, Integer> series(List<String> names, Pattern pattern) {
        Map<String, SortedMap<Integer, Integer>> byPrefix = new LinkedHashMap<>();
        for (int column = 0; column < names.size(); column++) {
            Matcher parts = pattern.matcher(names.get(column));
            if (parts.matches()
                    && !parts.group(1).equals(COUNT_OF_GROUP)
                    && byPrefix.computeIfAbsent(parts.group(1), prefix -> new TreeMap<>())
                                    .put(Integer.valueOf(parts.group(2)), column)
                            != null) {
                return new TreeMap<>();
            }
        }
        return byPrefix.values().stream()
                .max(Comparator.comparingInt(Map::size))
                .orElseGet(TreeMap::new);
    }

    static HistoryLayout layout(List<String> cells, Place place, Findings findings) {
        List<String> names = cells.stream().map(DataTable::column).toList();
        names.stream()
                .filter(name -> !name.isEmpty() && Collections.frequency(names, name) > 1)
                .distinct()
                .forEach(name -> findings.error(place.column(name), "This column appears twice.", "Keep one of them."));
        findings.stopOnErrors();
        SortedMap<Integer, Integer> years = series(names, YEAR);
        SortedMap<Integer, Integer> numbered = series(names, NUMBERED);
        List<Integer> occasions =
                find(names, HISTORY).map(List::of).orElse(List.copyOf((years.size() > 1 ? years : numbered).values()));
        boolean whole = find(names, HISTORY).isPresent();
        Map<String, Integer> others = new TreeMap<>();
        find(names, RING).ifPresent(column -> others.put(HistoryColumns.RING, column));
        if (!whole
                && others.containsKey(HistoryColumns.RING)
                && find(names, WHEN).isPresent()
                && occasions.size() < 3) {
            occasions = List.of();
            others.put(HistoryColumns.WHEN, find(names, WHEN).orElseThrow());
            find(names, EVENT).ifPresent(column -> {
                others.put(HistoryColumns.EVENT, column);
                if (!names.get(column).equals("event")) {
                    findings.warn(
                            place.column(names.get(column)),
                            "This column is taken as each sighting's event.",
                            "If it is that, name it event. If not, give it another name.");
                }
            });
        } else if (!whole && occasions.size() < 2) {
            throw BadInputException.of(
                    place,
                    "No histories were found among the columns " + Words.all(names) + ".",
                    "Name their column ch; or name a column for each year, as y1984; or give one row a sighting, with ring, year and event.");
        } else {
            find(names, COUNT).ifPresent(column -> others.put(HistoryColumns.COUNT, column));
            if (!whole && years.size() < 2 && numbered.lastKey() - numbered.firstKey() >= numbered.size()) {
                findings.error(
                        place,
                        "The occasions' numbers have a gap.",
                        "Add the missing column, with . if nobody looked; or name each column by its whole year.");
            }
        }
        addTraits(names, occasions, others, place, findings);
        return new HistoryLayout(
                occasions,
                whole || occasions.isEmpty() || years.size() < 2 ? List.of() : List.copyOf(years.keySet()),
                others);
    }

    private static void addTraits(
            List<String> names, List<Integer> occasions, Map<String, Integer> others, Place place, Findings findings) {
        int groups = 0;
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            if (name.isEmpty() || occasions.contains(column) || others.containsValue(column)) {
                continue;
            }
            if (occasions.size() > 1
                    && column > Collections.min(occasions)
                    && column < Collections.max(occasions)
                    && name.matches(".*\\d.*")) {
                findings.error(
                        place.column(name),
                        "This column stands among the occasions, but is not named as they are.",
                        "Name it as they are, or move it to the end.");
            }
            if (!occasions.isEmpty()
                    && !others.containsKey(HistoryColumns.COUNT)
                    && !name.startsWith(COUNT_OF_GROUP)
                    && name.matches("freq.*|count.?|num.*|nb.?|n_.*|total|sample_size|.*_count")) {
                findings.error(
                        place.column(name),
                        "This column may be the number of birds that have each history.",
                        "If it is, name it count. If not, give it another name.");
            }
            others.put(name.startsWith(COUNT_OF_GROUP) ? HistoryColumns.UNNAMED + ++groups : name, column);
        }
    }

    private static Optional<Integer> find(List<String> names, List<String> known) {
        return known.stream().filter(names::contains).findFirst().map(names::indexOf);
    }
}
