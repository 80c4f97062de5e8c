package org.toroa.projection.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A table for reading, with its figures already rounded. The first cell of a row names it.
 *
 * @param id for a link or a script to find it by; empty to have it numbered
 * @param alarming the rows, from 0, that fail a check. A cell must say so too, since colour alone is not enough
 */
public record Listing(String caption, List<String> columns, List<List<String>> rows, String id, Set<Integer> alarming)
        implements Block {
    public Listing(String caption, List<String> columns, List<List<String>> rows) {
        this(caption, columns, rows, "", new HashSet<>());
    }

    /** With no rows yet. */
    public static Listing of(String caption, String... columns) {
        return named("", caption, List.of(columns));
    }

    public static Listing named(String id, String caption, List<String> columns) {
        return new Listing(caption, columns, new ArrayList<>(), id, new HashSet<>());
    }

    /** Of the next row. */
    public Listing alarmingIf(boolean fails) {
        if (fails) {
            alarming.add(rows.size());
        }
        return this;
    }

    public void row(String... cells) {
        rows.add(List.of(cells));
    }
}
