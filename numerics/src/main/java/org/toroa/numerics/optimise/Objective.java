package org.toroa.numerics.optimise;

import java.util.Arrays;

/**
 * A smooth function to minimise over the whole of real space, usually a negative log likelihood. Choose coordinates in
 * which a step of 1 is large but not absurd: logs, logits and the slopes of standardised covariates. An instance may
 * keep scratch space, so each thread has its own.
 */
public interface Objective {
    int dimension();

    /** Returns the value and overwrites {@code gradient}. Where there is no value, returns infinity or NaN. */
    double evaluate(double[] position, double[] gradient);

    /** Overwrites the arrays with the first start, and the standard deviation of the other starts around it. */
    default void guess(double[] centre, double[] spread) {
        Arrays.fill(centre, 0);
        Arrays.fill(spread, 1);
    }

    /** Overwrites {@code diagonal} with a rough, positive second derivative of each coordinate. Only speed depends on it. */
    default void roughCurvature(double[] position, double[] diagonal) {
        Arrays.fill(diagonal, 1);
    }
}
