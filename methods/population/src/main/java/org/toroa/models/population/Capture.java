package org.toroa.models.population;

import org.toroa.numerics.derivative.Real;

/**
 * The share of birds that a month's fishing catches, in one pulse at its middle (Supplement 2.6).
 *
 * <p>The paper's share is the pressure itself, Σ q × overlap, which can pass 1. Here it bends smoothly towards 1, but
 * only beyond a pressure that no colony could bear for long.
 */
public final class Capture {
    private static final double BEND = 0.5;

    private Capture() {}

    /** The share that escapes. */
    static Real spared(Real pressure) {
        if (pressure.value() <= BEND) {
            return pressure.complement();
        }
        double decay = StrictMath.exp((BEND - pressure.value()) / (1 - BEND));
        return pressure.function((1 - BEND) * decay, -decay);
    }

    /** The share caught, over the pressure. */
    static Real perPressure(Real pressure) {
        return pressure.value() <= BEND
                ? Real.ONE
                : spared(pressure).complement().over(pressure);
    }
}
