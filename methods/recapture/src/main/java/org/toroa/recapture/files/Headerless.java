package org.toroa.recapture.files;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.recapture.History;
import org.toroa.models.recapture.HistoryColumns;
import org.toroa.models.study.DataTable.Line;

/** Tells the layout of a file that has no header, from its values. */
record Headerless(List<Line> rows) {
    /** It is not likely that every one of so many histories ends with a sighting. */
    private static final int MANY_ROWS = 8;

    HistoryLayout layout(Place place, Findings findings) {
        int width = rows.get(0).cells().size();
        Map<String, Integer> others = new TreeMap<>();
        int first = 0;
        if (width > 1 && isRing(width)) {
            others.put(HistoryColumns.RING, first++);
        }
        int end = first + 1;
        if (isSingle(first)) {
            while (end < width && isSingle(end) && !(isWords(end) && !isWords(first))) {
                end++;
            }
            int last = end - 1;
            if (column(last).allMatch(cell -> cell.matches("-?[1-9]\\d*"))
                    && (rows.size() >= MANY_ROWS || column(last).anyMatch(cell -> cell.length() > 1))) {
                findings.warn(
                        place,
                        "Column " + end + " is taken as the number of birds that have each history.",
                        "To be sure, name the columns in a header.");
                end--;
            } else if (column(last).anyMatch(cell -> cell.matches("-\\d+|\\d\\d+"))) {
                throw BadInputException.of(
                        place,
                        "Column " + end + " could be an occasion, or counts of birds.",
                        "Name the columns in a header.");
            }
        }
        int numbers = 0;
        for (int column = end; column < width; column++) {
            String name = !isWords(column)
                    ? HistoryColumns.UNNAMED + ++numbers
                    : others.containsKey(History.GROUP) ? "column" + (column + 1) : History.GROUP;
            others.put(name, column);
        }
        return new HistoryLayout(IntStream.range(first, end).boxed().toList(), List.of(), others);
    }

    private Stream<String> column(int column) {
        return rows.stream().map(row -> row.cells().get(column));
    }

    private boolean mostly(int column, Predicate<String> test) {
        return 2 * column(column).filter(test).count() > rows.size();
    }

    private boolean isSingle(int column) {
        return mostly(column, cell -> cell.length() <= 1 || cell.matches("NA|\\d\\.0"));
    }

    private boolean isWords(int column) {
        return mostly(column, cell -> !cell.isEmpty() && Character.isLetter(cell.charAt(0)))
                && column(column).noneMatch("0"::equals);
    }

    /** Each row's own value, before a longer history or a run of occasions that are mostly not counts. */
    private boolean isRing(int width) {
        if (column(0).distinct().count() < rows.size() || isSingle(0)) {
            return false;
        }
        boolean beforeHistory =
                mostly(1, cell -> cell.length() > 2) && column(1).anyMatch(cell -> cell.matches("0\\w+"));
        Set<Integer> letters = column(0).flatMapToInt(String::chars).boxed().collect(Collectors.toSet());
        boolean likeHistory = letters.size() < 10
                && column(0).mapToInt(String::length).distinct().count() <= 2
                && column(0).anyMatch(cell -> cell.startsWith("0") || cell.endsWith("00"));
        return beforeHistory
                || (width > 3 && !likeHistory && IntStream.range(1, 4).allMatch(this::isSingle));
    }
}
