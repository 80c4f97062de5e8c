package org.toroa.fit.sefra;

import java.util.Arrays;
import org.toroa.models.biology.Taxon;
import org.toroa.models.biology.Trait;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Exposure;
import org.toroa.numerics.prior.Prior;

/** From the coordinates of breeding pairs and probability of breeding to observed density overlap (equations 4, 5, 9). */
final class Populations {
    /** By cohort. */
    final double[] overlap;
    /** d log density / d overlap, which later parts of the model fill in. */
    final double[] overlapGradient;

    private final Cohorts cohorts;
    private final int taxa;
    private final int samples;
    /** Every taxon's breeding pairs, then every taxon's probability of breeding. */
    private final Prior[] priors;

    private final Prior.Point[] points;
    /** By taxon, then sample. */
    private final double[] atLarge;

    private final double[] nesting;

    Populations(Assessment assessment, Cohorts cohorts) {
        this.cohorts = cohorts;
        taxa = assessment.taxa().size();
        samples = cohorts.samples.size();
        priors = new Prior[2 * taxa];
        points = new Prior.Point[2 * taxa];
        Arrays.setAll(points, i -> new Prior.Point());
        atLarge = new double[taxa * samples];
        nesting = new double[taxa * samples];
        for (int s = 0; s < taxa; s++) {
            priors[s] = assessment.taxa().get(s).prior(Trait.N_BREEDING_PAIRS);
            priors[taxa + s] = assessment.taxa().get(s).prior(Trait.P_BREEDING);
            for (int f = 0; f < samples; f++) {
                Exposure exposure = cohorts.samples.get(f).sums().observed().get(s);
                atLarge[s * samples + f] = exposure.atLarge();
                nesting[s * samples + f] = exposure.nesting();
            }
        }
        overlap = new double[cohorts.count];
        overlapGradient = new double[cohorts.count];
    }

    /** These are the model's first coordinates. */
    int dimension() {
        return priors.length;
    }

    double breedingPairs(int taxon) {
        return points[taxon].value();
    }

    double pBreeding(int taxon) {
        return points[taxa + taxon].value();
    }

    /** Returns the log prior. */
    double forward(double[] position) {
        double logPrior = 0;
        for (int i = 0; i < priors.length; i++) {
            priors[i].evaluate(position[i], points[i]);
            logPrior += points[i].logDensity();
        }
        sumOverlap();
        return logPrior;
    }

    private void sumOverlap() {
        Arrays.fill(overlap, 0);
        for (int s = 0; s < taxa; s++) {
            double pBreeding = pBreeding(s);
            double adults = Taxon.adults(breedingPairs(s), pBreeding);
            int cohort = cohorts.ofTaxon[s];
            for (int i = s * samples; i < (s + 1) * samples; i++, cohort += cohorts.perSample) {
                overlap[cohort] += adults * (atLarge[i] - pBreeding * nesting[i]);
            }
        }
    }

    /** O = 2 pairs × (A / P_B − B). */
    void backward(double[] gradient) {
        for (int s = 0; s < taxa; s++) {
            double alongAtLarge = 0;
            double alongNesting = 0;
            int cohort = cohorts.ofTaxon[s];
            for (int i = s * samples; i < (s + 1) * samples; i++, cohort += cohorts.perSample) {
                alongAtLarge += overlapGradient[cohort] * atLarge[i];
                alongNesting += overlapGradient[cohort] * nesting[i];
            }
            Prior.Point pairs = points[s];
            Prior.Point breeding = points[taxa + s];
            double perBreeder = 2 / breeding.value();
            gradient[s] = pairs.gradient() + pairs.slope() * (perBreeder * alongAtLarge - 2 * alongNesting);
            gradient[taxa + s] = breeding.gradient()
                    - breeding.slope() * pairs.value() * perBreeder / breeding.value() * alongAtLarge;
        }
    }
}
