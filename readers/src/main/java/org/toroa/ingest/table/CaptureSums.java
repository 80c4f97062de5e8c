package org.toroa.ingest.table;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.fishing.Captures;

/** Adds up captures that share a stratum and code. */
public final class CaptureSums {
    private final SortedMap<Captures, Captures> sums =
            new TreeMap<>(Comparator.comparing(Captures::stratum).thenComparing(Captures::code));

    public void add(Captures row) {
        sums.merge(row, row, CaptureSums::sum);
    }

    public List<Captures> sorted() {
        return List.copyOf(sums.values());
    }

    /** A message about these captures should point at a row that has some. */
    private static Captures sum(Captures earlier, Captures later) {
        Captures named = earlier.birds().caught() == 0 && later.birds().caught() > 0 ? later : earlier;
        return new Captures(
                named.place(), named.stratum(), named.code(), earlier.birds().plus(later.birds()));
    }
}
