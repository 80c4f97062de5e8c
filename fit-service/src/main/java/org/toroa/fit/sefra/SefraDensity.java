package org.toroa.fit.sefra;

import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Parameters;
import org.toroa.numerics.sampler.LogDensity;

/**
 * The posterior of the CCSBT report's selected model.
 *
 * <p>Each part computes its values going forward, and passes derivatives back by the chain rule. All arrays are made
 * once, so an evaluation allocates nothing.
 */
final class SefraDensity implements LogDensity {
    private final Parameters parameters;
    private final Cohorts cohorts;

    private final Populations populations;
    private final FinestCaptures finest;
    private final Identification identification;
    private final Catchability catchability;
    private final LiveCapture liveCapture;
    private final CaptureLikelihood likelihood;

    SefraDensity(Assessment assessment) {
        parameters = new Parameters(assessment);
        int fisheries = assessment.fisheryGroups().size();
        int speciesGroups = parameters.speciesGroups().size();
        int piGroups = parameters.piGroups().size();
        int levels = parameters.resolutions().size();
        cohorts = new Cohorts(assessment, parameters);
        RoughCaptures rough = new RoughCaptures(assessment, cohorts, levels);
        populations = new Populations(assessment, cohorts);
        finest = new FinestCaptures(
                populations.dimension(), fisheries * speciesGroups, fisheries * piGroups, cohorts, rough);
        identification = new Identification(finest.end(), levels, cohorts, rough, finest);
        catchability = new Catchability(fisheries, levels, cohorts, populations, finest, identification);
        liveCapture = new LiveCapture(identification.end(), fisheries, speciesGroups, cohorts, rough);
        likelihood = new CaptureLikelihood(
                assessment.captures(), cohorts, populations, identification, catchability, liveCapture);
    }

    @Override
    public int dimension() {
        return liveCapture.end();
    }

    @Override
    public double evaluate(double[] position, double[] gradient) {
        double logDensity = logPrior(position) + likelihood.forward();
        likelihood.backward();
        liveCapture.backward(gradient);
        catchability.backward();
        identification.backward(gradient);
        finest.backward(gradient);
        populations.backward(gradient);
        return logDensity;
    }

    private double logPrior(double[] position) {
        double logPrior = populations.forward(position);
        finest.forward(position);
        logPrior += identification.forward(position);
        logPrior += catchability.forward();
        return logPrior + liveCapture.forward(position);
    }

    @Override
    public void guess(double[] centre, double[] scale) {
        LogDensity.super.guess(centre, scale);
        finest.guess(centre, scale);
        identification.guess(centre, scale);
        liveCapture.guess(scale);
    }

    /** Overwrites {@code values} with the model's parameters at a position, laid out as {@link Parameters} says. */
    void parametersAt(double[] position, double[] values) {
        logPrior(position);
        System.arraycopy(catchability.q, 0, values, parameters.catchability(0, 0), catchability.q.length);
        System.arraycopy(liveCapture.alive, 0, values, parameters.liveCapture(0, 0), liveCapture.alive.length);
        System.arraycopy(identification.pi, 0, values, parameters.identification(0, 0, 0), identification.pi.length);
        int pairs = parameters.breedingPairs(0);
        int pBreeding = parameters.pBreeding(0);
        for (int s = 0; s < cohorts.ofTaxon.length; s++) {
            values[pairs + s] = populations.breedingPairs(s);
            values[pBreeding + s] = populations.pBreeding(s);
        }
    }
}
