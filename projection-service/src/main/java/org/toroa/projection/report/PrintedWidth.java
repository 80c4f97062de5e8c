package org.toroa.projection.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toroa.projection.document.Listing;

/** Splits a table that is too wide for a printed page. */
final class PrintedWidth {
    private static final int CHARACTERS_A_LINE = 125;
    private static final int COLUMNS_A_PART = 6;

    /** In characters, between two columns. */
    private static final int GAP = 2;

    private PrintedWidth() {}

    /** Each has the first column, which names the rows. */
    static List<Listing> parts(Listing whole) {
        int others = whole.columns().size() - 1;
        if (others <= COLUMNS_A_PART
                || IntStream.rangeClosed(0, others)
                                .map(column -> narrowest(whole, column) + GAP)
                                .sum()
                        <= CHARACTERS_A_LINE) {
            return List.of(whole);
        }
        int count = (others + COLUMNS_A_PART - 1) / COLUMNS_A_PART;
        List<Listing> parts = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            int from = 1 + others * part / count;
            int to = 1 + others * (part + 1) / count;
            List<List<String>> rows =
                    whole.rows().stream().map(row -> cut(row, from, to)).toList();
            parts.add(new Listing(whole.caption(), cut(whole.columns(), from, to), rows, whole.id(), whole.alarming()));
        }
        return parts;
    }

    private static List<String> cut(List<String> row, int from, int to) {
        return IntStream.concat(IntStream.of(0), IntStream.range(from, to))
                .mapToObj(column -> column < row.size() ? row.get(column) : "")
                .toList();
    }

    /** Its longest word or interval. */
    private static int narrowest(Listing table, int column) {
        return Stream.concat(Stream.of(table.columns()), table.rows().stream())
                .filter(row -> column < row.size())
                .flatMap(row -> Stream.of(row.get(column).split("(?<! to) (?!to )", -1)))
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }
}
