package org.toroa.fit.sefra;

/**
 * The prior of equations 11 and 12: an intercept, a fishery group's effect, and a species group's effect within it.
 *
 * <p>Both kinds of effect sum to zero, and are standard normal on an orthonormal basis of that space. The intercept is
 * then the grand mean of the linear predictors and the effects are differences of means, so no basis is needed.
 */
final class NestedEffects {
    private final int groups;
    private final double interceptPrecision;
    private final double[] fisheryMeans;

    /** An infinite {@code interceptSd} is a flat prior. */
    NestedEffects(int fisheries, int groups, double interceptSd) {
        this.groups = groups;
        interceptPrecision = 1 / (interceptSd * interceptSd);
        fisheryMeans = new double[fisheries];
    }

    /** Takes linear predictors by fishery group, then species group, and overwrites {@code gradient}. */
    double logDensity(double[] predictors, double[] gradient) {
        int fisheries = fisheryMeans.length;
        double intercept = 0;
        for (int f = 0; f < fisheries; f++) {
            double sum = 0;
            for (int i = f * groups; i < (f + 1) * groups; i++) {
                sum += predictors[i];
            }
            fisheryMeans[f] = sum / groups;
            intercept += fisheryMeans[f];
        }
        intercept /= fisheries;
        double squares = interceptPrecision * intercept * intercept;
        for (int f = 0; f < fisheries; f++) {
            double fisheryEffect = fisheryMeans[f] - intercept;
            squares += fisheryEffect * fisheryEffect;
            double shared = (fisheryEffect + interceptPrecision * intercept / fisheries) / groups;
            for (int i = f * groups; i < (f + 1) * groups; i++) {
                double groupEffect = predictors[i] - fisheryMeans[f];
                squares += groupEffect * groupEffect;
                gradient[i] = -groupEffect - shared;
            }
        }
        return -0.5 * squares;
    }
}
