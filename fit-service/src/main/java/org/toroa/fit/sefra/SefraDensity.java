package org.toroa.fit.sefra;

import org.toroa.models.project.Model;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Parameters;
import org.toroa.numerics.sampler.LogDensity;

/**
 * The posterior of every variant of the model, for the fishery groups and time blocks that had observers.
 *
 * <p>Each part computes its values going forward, and passes derivatives back by the chain rule. All arrays are made
 * once, so an evaluation allocates nothing.
 */
final class SefraDensity implements LogDensity {
    private static final Model.Normal FLAT = new Model.Normal(0, Double.POSITIVE_INFINITY);

    private final Parameters parameters;
    private final Cohorts cohorts;

    private final Populations populations;
    private final Dispersion speciesEffectSd;
    private final Dispersion clustering;
    private final Dispersion yearCv;
    private final FinestCaptures finest;
    private final Identification identification;
    private final Catchability catchability;
    private final LiveCapture liveCapture;
    private final CaptureLikelihood likelihood;

    SefraDensity(Assessment assessment, Parameters parameters) {
        this.parameters = parameters;
        Model model = assessment.model();
        cohorts = new Cohorts(assessment, parameters);
        RoughCaptures rough = new RoughCaptures(assessment, cohorts);
        populations = new Populations(assessment, cohorts);
        speciesEffectSd = Dispersion.speciesEffectSd(populations.dimension(), model);
        clustering = Dispersion.clustering(speciesEffectSd.end(), model);
        yearCv = Dispersion.yearCv(clustering.end(), model);
        finest = new FinestCaptures(yearCv.end(), parameters, cohorts, rough, speciesEffectSd);
        identification = new Identification(finest.end(), cohorts, rough, finest);
        Model.Normal intercept = model.logQPrior().orElse(FLAT);
        Effects effects = model.speciesEffects()
                ? new CrossedEffects(cohorts.blocks.size(), parameters.speciesGroups(), intercept, speciesEffectSd)
                : new NestedEffects(
                        cohorts.blocks.size(), parameters.speciesGroups().size(), intercept);
        catchability = new Catchability(effects, cohorts, populations, finest, identification);
        liveCapture =
                new LiveCapture(identification.end(), parameters.speciesGroups().size(), cohorts, rough);
        Counts otherCounts = model.isCumulative() || model.isNegativeBinomial()
                ? new Counts(model, parameters, cohorts, clustering, yearCv)
                : null;
        likelihood =
                new CaptureLikelihood(otherCounts, cohorts, populations, identification, catchability, liveCapture);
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
        speciesEffectSd.backward(position, gradient);
        clustering.backward(position, gradient);
        yearCv.backward(position, gradient);
        return logDensity;
    }

    private double logPrior(double[] position) {
        double logPrior = populations.forward(position);
        logPrior += speciesEffectSd.forward(position) + clustering.forward(position) + yearCv.forward(position);
        logPrior += finest.forward(position);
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

    /**
     * Writes the model's parameters at a position into {@code values}, laid out as {@link Parameters} says. Those of
     * unobserved fishing are left alone.
     */
    void parametersAt(double[] position, double[] values) {
        logPrior(position);
        int perQ = parameters.catchabilityGroups().size();
        int perPi = parameters.piGroups().size() * cohorts.levels;
        for (int b = 0; b < cohorts.blocks.size(); b++) {
            int block = cohorts.blocks.get(b).index();
            System.arraycopy(catchability.q, b * perQ, values, parameters.catchability(block, 0), perQ);
            System.arraycopy(identification.pi, b * perPi, values, parameters.identification(block, 0, 0), perPi);
        }
        int perPsi = parameters.speciesGroups().size();
        for (int f = 0; f < cohorts.fisheries.size(); f++) {
            System.arraycopy(
                    liveCapture.alive, f * perPsi, values, parameters.liveCapture(cohorts.fisheries.get(f), 0), perPsi);
        }
        int pairs = parameters.breedingPairs(0);
        int pBreeding = parameters.pBreeding(0);
        for (int s = 0; s < cohorts.ofTaxon.length; s++) {
            values[pairs + s] = populations.breedingPairs(s);
            values[pBreeding + s] = populations.pBreeding(s);
        }
        if (speciesEffectSd.isPresent()) {
            values[parameters.dispersion(Parameters.SPECIES_EFFECT_SD)] = speciesEffectSd.value();
        }
        if (clustering.isPresent()) {
            values[parameters.dispersion(Parameters.CLUSTERING)] = clustering.value();
            values[parameters.dispersion(Parameters.YEAR_CV)] = yearCv.value();
        }
    }
}
