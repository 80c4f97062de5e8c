package org.toroa.models.population;

import java.util.List;

/**
 * One model at its maximum likelihood.
 *
 * @param estimates in the order of {@link PopulationModel#parameters}
 * @param ofSeries the negative log likelihood of each {@link Series}
 * @param ofBycatch that of the bycatch rates
 * @param startsAtBest how many of the starts ended at this optimum
 */
public record FittedModel(
        ModelChoice choice,
        List<Estimate> estimates,
        Information information,
        List<Double> ofSeries,
        double ofBycatch,
        boolean converged,
        int starts,
        int startsAtBest,
        long gradients) {
    /** The same fit, for a choice that differs only in its name. */
    public FittedModel as(ModelChoice alike) {
        return new FittedModel(
                alike, estimates, information, ofSeries, ofBycatch, converged, starts, startsAtBest, gradients);
    }

    public double[] values() {
        return estimates.stream().mapToDouble(Estimate::value).toArray();
    }

    /** Takes a name as in estimates.csv. */
    public Estimate estimate(String name) {
        return estimates.stream()
                .filter(estimate -> estimate.parameter().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public double ofColony() {
        return ofSeries.stream().mapToDouble(Double::doubleValue).sum();
    }

    public double negativeLogLikelihood() {
        return ofColony() + ofBycatch;
    }

    public long freeParameters() {
        return estimates.stream()
                .filter(estimate -> estimate.basis() != Estimate.Basis.FIXED)
                .count();
    }

    public double aic() {
        return 2 * (negativeLogLikelihood() + (double) freeParameters());
    }
}
