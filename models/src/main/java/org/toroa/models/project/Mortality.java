package org.toroa.models.project;

import org.toroa.numerics.prior.Fixed;
import org.toroa.numerics.prior.LogNormal;
import org.toroa.numerics.prior.Prior;

/**
 * What becomes of the birds that a fishery group hooks (section 3.7).
 *
 * @param crypticMean of K: birds drowned at setting for each one that is hauled up dead
 * @param crypticLogSd 0 for a K that is known exactly
 * @param postReleaseSurvival ω: the chance that a bird released alive survives
 */
public record Mortality(double crypticMean, double crypticLogSd, double postReleaseSurvival) {
    public static final Mortality OF_REPORT = new Mortality(1.42, 0.186, 0.01);

    public Prior crypticMultiplier() {
        return crypticLogSd == 0 ? new Fixed(crypticMean) : new LogNormal(crypticMean, crypticLogSd);
    }

    /** The mortality multiplier κ of equations 22 and 23: deaths for each observable capture. */
    public double multiplier(double liveCapture, double crypticMultiplier) {
        return liveCapture * (1 - postReleaseSurvival) + (1 - liveCapture) * crypticMultiplier;
    }

    /** The part of κ that no observer could see. It is negative in a draw where K is below 1. */
    public static double cryptic(double liveCapture, double crypticMultiplier) {
        return (1 - liveCapture) * (crypticMultiplier - 1);
    }
}
