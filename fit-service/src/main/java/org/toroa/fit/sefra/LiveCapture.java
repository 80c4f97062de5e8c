package org.toroa.fit.sefra;

import org.toroa.numerics.prior.Logistic;

/** Ψ, the chance that a captured bird is alive (equation 12). Its coordinates are its logits. */
final class LiveCapture {
    /** The report's flat prior leaves no posterior when every bird is dead. */
    private static final double INTERCEPT_SD = 5;

    /** By species group. */
    final double[] alive;
    /** 1 − Ψ, kept apart so that it does not round to zero. */
    final double[] dead;
    /** d log density / d logit Ψ, which the likelihood adds to. */
    final double[] logitGradient;

    private final int start;
    private final double[] logit;
    private final NestedEffects prior;

    LiveCapture(int start, int fisheries, int groupsPerFishery) {
        this.start = start;
        alive = new double[fisheries * groupsPerFishery];
        dead = new double[alive.length];
        logit = new double[alive.length];
        logitGradient = new double[alive.length];
        prior = new NestedEffects(fisheries, groupsPerFishery, INTERCEPT_SD);
    }

    int end() {
        return start + alive.length;
    }

    /** Returns the log prior. */
    double forward(double[] position) {
        for (int z = 0; z < alive.length; z++) {
            logit[z] = position[start + z];
            double odds = Math.exp(logit[z]);
            dead[z] = 1 / (1 + odds);
            alive[z] = odds * dead[z];
        }
        return prior.logDensity(logit, logitGradient);
    }

    void backward(double[] gradient) {
        System.arraycopy(logitGradient, 0, gradient, start, alive.length);
    }

    void guess(Cohorts cohorts, RoughCaptures rough, double[] centre, double[] scale) {
        double[] seenAlive = RoughCaptures.byGroup(rough.alive, cohorts.speciesGroup, alive.length);
        double[] seenDead = RoughCaptures.byGroup(rough.dead, cohorts.speciesGroup, alive.length);
        for (int z = 0; z < alive.length; z++) {
            double known = seenAlive[z] + seenDead[z];
            double share = (seenAlive[z] + 0.5) / (known + 1);
            centre[start + z] = Logistic.logit(share);
            scale[start + z] = 1 / Math.sqrt(known * share * (1 - share) + 1);
        }
    }
}
