package org.toroa.projection.footprint;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.toroa.models.grid.Grid;

/** The sums of a map. */
public final class CellSums {
    private static final class Sum {
        private double known;
        private boolean lacking;
    }

    private final Map<Integer, Sum> sums = new HashMap<>();
    private double total;
    private double unplaced;

    /** Takes NaN for a part that is not known, and {@link Grid#NO_CELL} for one that has no position. */
    public void add(int cell, double value) {
        double known = Double.isNaN(value) ? 0 : value;
        total += known;
        if (cell == Grid.NO_CELL) {
            unplaced += known;
        } else {
            Sum sum = sums.computeIfAbsent(cell, key -> new Sum());
            sum.known += known;
            sum.lacking |= Double.isNaN(value);
        }
    }

    public void addAll(CellSums other) {
        add(Grid.NO_CELL, other.unplaced);
        other.byCell(1).forEach(this::add);
        other.incomplete().forEach(cell -> add(cell, Double.NaN));
    }

    /** With what has no position. */
    public double total() {
        return total;
    }

    public double unplaced() {
        return unplaced;
    }

    public int size() {
        return sums.size();
    }

    /** Each times a factor. A cell is NaN, and not zero, if it has nothing but for a part that is not known. */
    public SortedMap<Integer, Double> byCell(double factor) {
        SortedMap<Integer, Double> values = new TreeMap<>();
        sums.forEach((cell, sum) -> values.put(cell, sum.known == 0 && sum.lacking ? Double.NaN : sum.known * factor));
        return values;
    }

    /** The cells that have a figure, which leaves out a part that is not known. */
    public Set<Integer> incomplete() {
        return sums.entrySet().stream()
                .filter(cell -> cell.getValue().lacking && cell.getValue().known != 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Summed to a grid whose cells each hold whole cells of this one's. */
    public CellSums coarsened(Grid from, Grid to) {
        CellSums coarse = new CellSums();
        coarse.add(Grid.NO_CELL, unplaced);
        byCell(1).forEach((cell, value) -> coarse.add(to.cell(from.lat(cell), from.lon(cell)), value));
        incomplete().forEach(cell -> coarse.add(to.cell(from.lat(cell), from.lon(cell)), Double.NaN));
        return coarse;
    }
}
