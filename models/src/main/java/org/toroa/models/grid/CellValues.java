package org.toroa.models.grid;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A number for some of a grid's cells. A cell that is not listed is unknown, which is not zero. */
public final class CellValues {
    private final int firstCell;
    /** From the first listed cell to the last, with NaN for those between that are not. */
    private final double[] values;

    public CellValues(int firstCell, double[] values) {
        this.firstCell = firstCell;
        this.values = values;
    }

    public static CellValues of(SortedMap<Integer, Double> byCell) {
        if (byCell.isEmpty()) {
            return new CellValues(0, new double[0]);
        }
        int first = byCell.firstKey();
        double[] values = new double[byCell.lastKey() - first + 1];
        Arrays.fill(values, Double.NaN);
        byCell.forEach((cell, value) -> values[cell - first] = value);
        return new CellValues(first, values);
    }

    public int firstCell() {
        return firstCell;
    }

    /** Shared: do not write to it. */
    public double[] values() {
        return values;
    }

    /** NaN if the cell is not listed. */
    public double at(int cell) {
        int index = cell - firstCell;
        return index >= 0 && index < values.length ? values[index] : Double.NaN;
    }

    public boolean lists(int cell) {
        return !Double.isNaN(at(cell));
    }

    public double orZero(int cell) {
        double value = at(cell);
        return Double.isNaN(value) ? 0 : value;
    }

    /** Ascending. */
    public IntStream cells() {
        return IntStream.range(firstCell, firstCell + values.length).filter(this::lists);
    }

    public double sum() {
        double sum = 0;
        for (double value : values) {
            sum += Double.isNaN(value) ? 0 : value;
        }
        return sum;
    }

    /** The same cells, each with the value that the function gives for it. */
    public CellValues replaced(IntToDoubleFunction ofCell) {
        double[] replaced = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            replaced[i] = Double.isNaN(values[i]) ? Double.NaN : ofCell.applyAsDouble(firstCell + i);
        }
        return new CellValues(firstCell, replaced);
    }
}
