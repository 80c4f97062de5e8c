package org.toroa.projection.document;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.toroa.models.grid.Grid;

/** Maps of one region, with one scale of colours. {@code id} is as a {@link Figure}'s. */
public record Atlas(String id, String caption, String unit, Grid grid, List<Layer> layers) implements Block {
    /** A cell that is not listed had no fishing. NaN is a value that is not known, and an {@code incomplete} cell's is known in part. */
    public record Layer(String title, SortedMap<Integer, Double> byCell, Set<Integer> incomplete) {}
}
