package org.toroa.projection.risk;

import org.toroa.numerics.prior.LogNormal;
import org.toroa.numerics.prior.Prior;

/** What becomes of the birds that are hooked (section 3.7). */
final class Mortality {
    /** K: birds drowned at setting for each one that is hauled up dead. */
    static final Prior CRYPTIC_MULTIPLIER = new LogNormal(1.42, 0.186);
    /** ω: the chance that a bird released alive survives. */
    private static final double POST_RELEASE_SURVIVAL = 0.01;

    private Mortality() {}

    /** The mortality multiplier κ of equations 22 and 23: deaths for each observable capture. */
    static double multiplier(double liveCapture, double crypticMultiplier) {
        return liveCapture * (1 - POST_RELEASE_SURVIVAL) + (1 - liveCapture) * crypticMultiplier;
    }

    /** The part of κ that no observer could see. It is negative in a draw where K is below 1. */
    static double cryptic(double liveCapture, double crypticMultiplier) {
        return (1 - liveCapture) * (crypticMultiplier - 1);
    }
}
