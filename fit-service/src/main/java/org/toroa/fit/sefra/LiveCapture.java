package org.toroa.fit.sefra;

import java.util.Arrays;
import org.toroa.models.project.Model;
import org.toroa.numerics.prior.Logistic;

/**
 * Ψ, the chance that a captured bird is alive (equation 12).
 *
 * <p>Where few birds are alive, or few have a known status, the intercept is vague and all logits move together. A
 * diagonal metric cannot follow that, so the coordinates x are stretched along that one direction:
 *
 * <pre>logit = centre + x + loading × Σ weight × x</pre>
 *
 * This is linear, so the posterior is the same whatever the loadings and weights are.
 */
final class LiveCapture {
    /** The report's flat prior leaves no posterior when every bird is dead. */
    private static final double INTERCEPT_SD = 5;
    /** Birds added alive and dead to the pooled count, for a guess that is finite when there are none of one kind. */
    private static final double POOLED_PSEUDO_COUNT = 0.05;

    /** By species group. */
    final double[] alive;
    /** 1 − Ψ, kept apart so that it does not round to zero. */
    final double[] dead;
    /** d log density / d logit Ψ, which the likelihood adds to. */
    final double[] logitGradient;

    private final int start;
    private final double[] logit;
    private final NestedEffects prior;
    private final double[] centre;
    /** Of each logit given the others, roughly. */
    private final double[] precision;

    private final double[] loading;
    private final double[] weight;

    LiveCapture(int start, int groupsPerFishery, Cohorts cohorts, RoughCaptures rough) {
        int fisheries = cohorts.fisheries.size();
        this.start = start;
        alive = new double[fisheries * groupsPerFishery];
        dead = new double[alive.length];
        logit = new double[alive.length];
        logitGradient = new double[alive.length];
        prior = new NestedEffects(fisheries, groupsPerFishery, new Model.Normal(0, INTERCEPT_SD));
        centre = new double[alive.length];
        precision = new double[alive.length];
        loading = new double[alive.length];
        weight = new double[alive.length];
        approximate(cohorts, rough);
        stretch(groupsPerFishery);
    }

    private void approximate(Cohorts cohorts, RoughCaptures rough) {
        double[] seenAlive = RoughCaptures.byGroup(rough.alive, cohorts.speciesGroup, alive.length);
        double[] seenDead = RoughCaptures.byGroup(rough.dead, cohorts.speciesGroup, alive.length);
        double allAlive = Arrays.stream(seenAlive).sum() + POOLED_PSEUDO_COUNT;
        double pooled = allAlive / (allAlive + Arrays.stream(seenDead).sum() + POOLED_PSEUDO_COUNT);
        for (int z = 0; z < alive.length; z++) {
            double known = seenAlive[z] + seenDead[z];
            // The prior holds a logit to about 1, as this many birds at the pooled share would.
            double priorBirds = 1 / (pooled * (1 - pooled));
            double share = (seenAlive[z] + priorBirds * pooled) / (known + priorBirds);
            centre[z] = Logistic.logit(share);
            precision[z] = 1 + known * share * (1 - share);
        }
    }

    /**
     * In a normal approximation the logits' covariance is diag(1 / precision) + V w wᵀ, where V is the intercept's
     * variance and w how far each logit follows it. The stretch is the square root of that rank-one part.
     */
    private void stretch(int groupsPerFishery) {
        double interceptPrecision = 1 / (INTERCEPT_SD * INTERCEPT_SD);
        double squaredLength = 0;
        for (int first = 0; first < alive.length; first += groupsPerFishery) {
            double ofFishery = Arrays.stream(precision, first, first + groupsPerFishery)
                    .map(ofGroup -> 1 - 1 / ofGroup)
                    .sum();
            interceptPrecision += ofFishery / (1 + ofFishery);
            for (int z = first; z < first + groupsPerFishery; z++) {
                loading[z] = 1 / (precision[z] * (1 + ofFishery));
                squaredLength += loading[z] * loading[z] * precision[z];
            }
        }
        double factor = (Math.sqrt(1 + squaredLength / interceptPrecision) - 1) / squaredLength;
        Arrays.setAll(weight, z -> factor * loading[z] * precision[z]);
    }

    int end() {
        return start + alive.length;
    }

    /** Returns the log prior. */
    double forward(double[] position) {
        double shared = 0;
        for (int z = 0; z < alive.length; z++) {
            shared += weight[z] * position[start + z];
        }
        for (int z = 0; z < alive.length; z++) {
            logit[z] = centre[z] + position[start + z] + loading[z] * shared;
            double odds = Math.exp(logit[z]);
            dead[z] = 1 / (1 + odds);
            alive[z] = odds * dead[z];
        }
        return prior.logDensity(logit, logitGradient);
    }

    void backward(double[] gradient) {
        double alongShared = 0;
        for (int z = 0; z < alive.length; z++) {
            alongShared += loading[z] * logitGradient[z];
        }
        for (int z = 0; z < alive.length; z++) {
            gradient[start + z] = logitGradient[z] + weight[z] * alongShared;
        }
    }

    void guess(double[] scale) {
        for (int z = 0; z < alive.length; z++) {
            scale[start + z] = 1 / Math.sqrt(precision[z]);
        }
    }
}
