package org.toroa.ingest.map;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evenly spaced rows or columns, inferred from the centres of cells. Some may be missing. */
record Lattice(double origin, double step, int count) {
    private static final int FEWEST = 4;
    /** In steps. Centres of 1/12° cells that are rounded to two decimals stray by 0.06. */
    private static final double STRAY = 0.08;

    private static final double EXACT = 1e-9;

    static Optional<Lattice> of(double[] centres) {
        double[] distinct = distinct(centres);
        if (distinct.length < FEWEST) {
            return Optional.empty();
        }
        double[] gaps = IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .toArray();
        double least = Arrays.stream(gaps).min().orElseThrow();
        double[] single = Arrays.stream(gaps).filter(gap -> gap < 1.5 * least).toArray();
        if (2 * single.length <= gaps.length) {
            return Optional.empty();
        }
        double rough = Arrays.stream(single).average().orElseThrow();
        double steps = Arrays.stream(gaps).map(gap -> Math.rint(gap / rough)).sum();
        double step = (distinct[distinct.length - 1] - distinct[0]) / steps;
        Lattice fitted = new Lattice(distinct[0], step, distinct.length);
        if (fitted.stray(distinct) < EXACT) {
            return Optional.of(fitted);
        }
        // Rounded centres most likely come from cells that divide a degree, or the globe, evenly.
        double even = step < 1 ? 1 / Math.rint(1 / step) : 360 / Math.rint(360 / step);
        Lattice usual = new Lattice(Math.rint(2 * distinct[0] / even) * even / 2, even, distinct.length);
        return Stream.of(usual, fitted)
                .filter(lattice -> lattice.stray(distinct) <= STRAY)
                .findFirst();
    }

    /** In order, without the near-repeats that arithmetic leaves. */
    static double[] distinct(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > Raster.FINEST_DEGREES)
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    double nearest(double centre) {
        return origin + Math.rint((centre - origin) / step) * step;
    }

    private double stray(double[] centres) {
        return Arrays.stream(centres)
                .map(centre -> Math.abs(centre - nearest(centre)) / step)
                .max()
                .orElseThrow();
    }
}
