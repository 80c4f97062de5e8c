package org.toroa.projection.risk;

/** A population's growth rate under the best conditions, by the demographic invariant method (Niel and Lebreton 2005). */
public final class MaximumGrowth {
    private static final double TOLERANCE = 1e-13;
    private static final int MOST_STEPS = 200;

    private MaximumGrowth() {}

    /**
     * Solves equation 25 for r = log λ: r × (A + S / (λ − S)) = 1.
     *
     * <p>Newton's method, halving instead when a step leaves the bracket, which starts as (0, 1 / A).
     */
    public static double rMax(double ageAtFirstBreeding, double adultSurvival) {
        double low = 0;
        double high = 1 / ageAtFirstBreeding;
        double r = high / 2;
        for (int step = 0; step < MOST_STEPS; step++) {
            double lambda = Math.exp(r);
            double adultYears = adultSurvival / (lambda - adultSurvival);
            double excess = r * (ageAtFirstBreeding + adultYears) - 1;
            double slope = ageAtFirstBreeding + adultYears * (1 - r * lambda / (lambda - adultSurvival));
            double next = r - excess / slope;
            if (Math.abs(next - r) < TOLERANCE * r) {
                return next;
            }
            if (excess > 0) {
                high = r;
            } else {
                low = r;
            }
            r = next > low && next < high ? next : (low + high) / 2;
        }
        return r;
    }
}
