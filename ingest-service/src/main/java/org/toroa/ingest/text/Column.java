package org.toroa.ingest.text;

import java.util.List;

/** A column that a table may have, under any of these names. Where a file has several, the earliest is read. */
public record Column(List<String> names) {
    public static Column named(String... names) {
        return new Column(List.of(names));
    }

    public String name() {
        return names.get(0);
    }
}
