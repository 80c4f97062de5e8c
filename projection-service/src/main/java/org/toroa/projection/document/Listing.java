package org.toroa.projection.document;
import java.util.ArrayList;
import java.util.List;

/** A table for reading, with its figures already rounded. The first cell of a row names it. */
public record Listing(String caption, List<String> columns, List<List<String>> rows) implements Block {
    /** With no rows yet. */
    public static Listing of(String caption, String... columns) {
        return new Listing(caption, List.of(columns), new ArrayList<>());
    }

    public void row(String... cells) {
        rows.add(List.of(cells));
    }
}
