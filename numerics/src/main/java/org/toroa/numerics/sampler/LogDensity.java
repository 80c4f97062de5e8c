package org.toroa.numerics.sampler;

import java.util.Arrays;

/** A distribution on the whole of real space. An instance may keep scratch space, so each chain has its own. */
public interface LogDensity {
    int dimension();

    /** Returns the log density, up to a constant, and overwrites {@code gradient} with its gradient. */
    double evaluate(double[] position, double[] gradient);

    /** Overwrites the arrays with a rough mean and standard deviation of each coordinate. Only speed depends on them. */
    default void guess(double[] centre, double[] scale) {
        Arrays.fill(centre, 0);
        Arrays.fill(scale, 1);
    }
}
