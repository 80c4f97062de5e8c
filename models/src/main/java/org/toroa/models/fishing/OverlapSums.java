package org.toroa.models.fishing;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Adds up overlap rows that share a coverage, species and stratum. */
public final class OverlapSums {
    private final SortedMap<Overlap, Overlap> sums = new TreeMap<>(Comparator.comparing(Overlap::coverage)
            .thenComparing((Overlap row) -> row.stratum().fisheryGroup())
            .thenComparing(Overlap::species)
            .thenComparing(Overlap::stratum));

    public void add(Overlap row) {
        sums.merge(
                row,
                row,
                (first, next) -> new Overlap(
                        first.place(),
                        first.coverage(),
                        first.stratum(),
                        first.species(),
                        first.overlap().add(next.overlap())));
    }

    public List<Overlap> sorted() {
        return List.copyOf(sums.values());
    }
}
