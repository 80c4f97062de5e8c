package org.toroa.fit.sefra;

import java.util.Arrays;

/** q, recovered from the expected captures at the finest resolution: q = those / Σ overlap × π_finest (equation 10). */
final class Catchability {
    /** By block, then catchability group. */
    final double[] q;
    /** d log density / d log q, which the likelihood adds to. */
    final double[] logGradient;

    private final double[] log;
    private final double[] identifiedOverlap;
    private final int levels;
    private final Cohorts cohorts;
    private final Populations populations;
    private final FinestCaptures finest;
    private final Identification identification;
    private final Effects prior;

    Catchability(
            Effects prior,
            Cohorts cohorts,
            Populations populations,
            FinestCaptures finest,
            Identification identification) {
        this.prior = prior;
        levels = cohorts.levels;
        this.cohorts = cohorts;
        this.populations = populations;
        this.finest = finest;
        this.identification = identification;
        q = new double[finest.log.length];
        log = new double[q.length];
        logGradient = new double[q.length];
        identifiedOverlap = new double[q.length];
    }

    /** Returns the log prior (equation 11). */
    double forward() {
        Arrays.fill(identifiedOverlap, 0);
        for (int c = 0; c < cohorts.count; c++) {
            identifiedOverlap[cohorts.catchability[c]] +=
                    populations.overlap[c] * identification.pi[cohorts.piGroup[c] * levels];
        }
        for (int z = 0; z < q.length; z++) {
            double divisor = finest.overlaps[z] ? identifiedOverlap[z] : 1;
            q[z] = finest.expected[z] / divisor;
            log[z] = finest.log[z] - Math.log(divisor);
        }
        return prior.logDensity(log, logGradient);
    }

    void backward() {
        System.arraycopy(logGradient, 0, finest.logGradient, 0, q.length);
        for (int c = 0; c < cohorts.count; c++) {
            int group = cohorts.catchability[c];
            if (finest.overlaps[group]) {
                int finestPi = cohorts.piGroup[c] * levels;
                double alongDivisor = -logGradient[group] / identifiedOverlap[group];
                populations.overlapGradient[c] += alongDivisor * identification.pi[finestPi];
                identification.piGradient[finestPi] += alongDivisor * populations.overlap[c];
            }
        }
    }
}
