package org.toroa.fit.sefra;

import org.toroa.models.project.Model;

/**
 * The prior of equations 11 and 12: an intercept, a fishery group's effect, and a species group's effect within it.
 *
 * <p>Both kinds of effect sum to zero, and are standard normal on an orthonormal basis of that space. The intercept is
 * then the grand mean of the linear predictors and the effects are differences of means, so no basis is needed.
 */
final class NestedEffects implements Effects {
    private final int groups;
    private final double interceptMean;
    private final double interceptPrecision;
    private final double[] fisheryMeans;

    /** An infinite sd is a flat prior. */
    NestedEffects(int fisheries, int groups, Model.Normal intercept) {
        this.groups = groups;
        interceptPrecision = 1 / (intercept.sd() * intercept.sd());
        interceptMean = intercept.mean();
        fisheryMeans = new double[fisheries];
    }

    @Override
    public double logDensity(double[] predictors, double[] gradient) {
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
        double offset = intercept - interceptMean;
        double squares = interceptPrecision * offset * offset;
        for (int f = 0; f < fisheries; f++) {
            double fisheryEffect = fisheryMeans[f] - intercept;
            squares += fisheryEffect * fisheryEffect;
            double shared = (fisheryEffect + interceptPrecision * offset / fisheries) / groups;
            for (int i = f * groups; i < (f + 1) * groups; i++) {
                double groupEffect = predictors[i] - fisheryMeans[f];
                squares += groupEffect * groupEffect;
                gradient[i] = -groupEffect - shared;
            }
        }
        return -0.5 * squares;
    }
}
