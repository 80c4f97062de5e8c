package org.toroa.models.project;

import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What became of each row of one table of a file.
 *
 * @param layout the commission whose layout it has; empty for any other
 * @param kept by what may yet set them aside, once the period and the species assessed are known
 * @param setAside by reason
 */
public record Account(String table, String layout, SortedMap<Kind, Long> kept, SortedMap<String, Long> setAside) {
    /** A year of 0 or an empty code means that the rows have none. */
    public record Kind(int year, String code) {}

    public static Account of(String table, String layout) {
        return new Account(
                table,
                layout,
                new TreeMap<>(Comparator.comparingInt(Kind::year).thenComparing(Kind::code)),
                new TreeMap<>());
    }

    public long rowsKept() {
        return kept.values().stream().mapToLong(Long::longValue).sum();
    }

    public long rowsRead() {
        return rowsKept()
                + setAside.values().stream().mapToLong(Long::longValue).sum();
    }
}
