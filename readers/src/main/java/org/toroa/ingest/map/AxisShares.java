package org.toroa.ingest.map;

import java.util.Arrays;
import java.util.List;
import org.toroa.models.grid.Grid;

/** How every row, or every column, of a raster falls on the project's grid. */
final class AxisShares {
    private static final double WHOLE = 0.999;

    /** By pixel: positions in {@link #covered}, and the weights that go with them. */
    final int[][] slots;

    final double[][] weights;
    /** The project's rows or columns that the raster reaches, in order. */
    final int[] covered;

    private final double[] coveredParts;

    AxisShares(List<List<Share>> pixels, Grid grid) {
        covered = pixels.stream()
                .flatMap(List::stream)
                .mapToInt(Share::index)
                .distinct()
                .sorted()
                .toArray();
        coveredParts = new double[covered.length];
        slots = new int[pixels.size()][];
        weights = new double[pixels.size()][];
        for (int pixel = 0; pixel < slots.length; pixel++) {
            List<Share> shares = pixels.get(pixel);
            slots[pixel] = new int[shares.size()];
            weights[pixel] = new double[shares.size()];
            for (int i = 0; i < shares.size(); i++) {
                int slot = Arrays.binarySearch(covered, shares.get(i).index());
                slots[pixel][i] = slot;
                weights[pixel][i] = shares.get(i).weight();
                coveredParts[slot] += shares.get(i).degrees() / grid.degrees();
            }
        }
    }

    boolean coversWholly(int slot) {
        return coveredParts[slot] > WHOLE;
    }
}
