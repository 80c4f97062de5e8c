package org.toroa.numerics.distribution;

import org.apache.commons.numbers.gamma.Erfc;

/** A Poisson count from one normal draw. Counts from the same draw rise with their mean, so two scenarios can be subtracted. */
// Commons Statistics' inverse takes over 5 times as long at a mean of 5, and over 20 times at 100.
public final class PoissonQuantile {
    /** From here the expansion is out by one for under 1 draw in 1,000. */
    private static final double EXPANDED_FROM = 30;

    private PoissonQuantile() {}

    /** The least count whose cumulative probability reaches Φ(normal). */
    public static double of(double mean, double normal) {
        if (mean >= EXPANDED_FROM) {
            // The Cornish-Fisher expansion of Giles (2016), "Algorithm 955".
            double root = Math.sqrt(mean);
            double square = normal * normal;
            return Math.max(
                    0,
                    Math.floor(mean
                            + root * normal
                            + (1.0 / 3 + square / 6)
                            - normal * (1.0 / 36 + square / 72) / root
                            + (-8.0 / 405 + 7 * square / 810 + square * square / 270) / mean));
        }
        double wanted = Erfc.value(-normal / Math.sqrt(2)) / 2;
        double term = Math.exp(-mean);
        int count = 0;
        for (double sum = term; sum < wanted && sum + term > sum; sum += term) {
            term *= mean / ++count;
        }
        return count;
    }
}
