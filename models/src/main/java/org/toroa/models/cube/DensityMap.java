package org.toroa.models.cube;

import java.util.Arrays;

/** Where a species is in a month: the share of its population per km² of each cell (equation 6). */
public final class DensityMap {
    private final String species;
    private final int month;
    private final int[] cells;
    private final double[] density;

    /** Takes the cells in ascending order, and month 0 for a map that serves all year. */
    public DensityMap(String species, int month, int[] cells, double[] density) {
        this.species = species;
        this.month = month;
        this.cells = cells;
        this.density = density;
    }

    public String species() {
        return species;
    }

    public int month() {
        return month;
    }

    public int[] cells() {
        return cells;
    }

    public boolean covers(int cell) {
        return Arrays.binarySearch(cells, cell) >= 0;
    }

    /** Zero for a cell that the map does not cover. The overlap stage warns of any effort in one. */
    public double at(int cell) {
        int index = Arrays.binarySearch(cells, cell);
        return index < 0 ? 0 : density[index];
    }
}
