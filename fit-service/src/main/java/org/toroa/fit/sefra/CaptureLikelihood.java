package org.toroa.fit.sefra;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toroa.models.fishing.Tally;

/**
 * Poisson captures under each code (equations 18 and 21), and a binomial for those alive among birds of known status.
 *
 * <p>With E = E_alive + E_dead, the two together are
 *
 * <pre>unknown × log E + alive × log E_alive + dead × log E_dead − E</pre>
 *
 * Under another likelihood of the counts, the Poisson's caught × log E − E is left out of that.
 */
final class CaptureLikelihood {
    private final int levels;
    private final Cohorts cohorts;
    private final Populations populations;
    private final Identification identification;
    private final Catchability catchability;
    private final LiveCapture liveCapture;
    private final @Nullable Counts otherCounts;
    /** All by sample, then code. The first is the weight of log E: the birds of unknown status, under the Poisson. */
    private final double[] unknown;

    private final double[] alive;
    private final double[] dead;
    private final double[] expectedAlive;
    private final double[] expectedDead;
    private final double[] countGradient;
    private final double[] aliveGradient;
    private final double[] deadGradient;

    CaptureLikelihood(
            @Nullable Counts otherCounts,
            Cohorts cohorts,
            Populations populations,
            Identification identification,
            Catchability catchability,
            LiveCapture liveCapture) {
        this.cohorts = cohorts;
        this.populations = populations;
        this.identification = identification;
        this.catchability = catchability;
        this.liveCapture = liveCapture;
        this.otherCounts = otherCounts;
        levels = cohorts.levels;
        List<Tally> captures = cohorts.captures;
        unknown = captures.stream()
                .mapToDouble(birds -> (otherCounts == null ? birds.caught() : 0) - birds.ofKnownStatus())
                .toArray();
        alive = captures.stream().mapToDouble(Tally::alive).toArray();
        dead = captures.stream().mapToDouble(Tally::dead).toArray();
        expectedAlive = new double[alive.length];
        expectedDead = new double[alive.length];
        countGradient = new double[alive.length];
        Arrays.fill(countGradient, -1);
        aliveGradient = new double[alive.length];
        deadGradient = new double[alive.length];
    }

    /** Returns the log likelihood. */
    double forward() {
        expect();
        return count() + compare();
    }

    private double count() {
        if (otherCounts != null) {
            for (int k = 0; k < alive.length; k++) {
                countGradient[k] = expectedAlive[k] + expectedDead[k];
            }
            return otherCounts.logLikelihood(countGradient);
        }
        double expected = 0;
        for (int k = 0; k < alive.length; k++) {
            expected += expectedAlive[k] + expectedDead[k];
        }
        return -expected;
    }

    private void expect() {
        Arrays.fill(expectedAlive, 0);
        Arrays.fill(expectedDead, 0);
        for (int c = 0; c < cohorts.count; c++) {
            int group = cohorts.speciesGroup[c];
            double captures = catchability.q[cohorts.catchability[c]] * populations.overlap[c];
            double capturesAlive = captures * liveCapture.alive[group];
            double capturesDead = captures * liveCapture.dead[group];
            for (int r = 0; r < levels; r++) {
                int code = cohorts.code[c * levels + r];
                double share = identification.pi[cohorts.piGroup[c] * levels + r];
                expectedAlive[code] += capturesAlive * share;
                expectedDead[code] += capturesDead * share;
            }
        }
    }

    /** A count of zero is skipped: it needs no logarithm, and its expectation may be zero too. */
    private double compare() {
        double logLikelihood = 0;
        for (int k = 0; k < alive.length; k++) {
            double expected = expectedAlive[k] + expectedDead[k];
            double shared = countGradient[k];
            if (unknown[k] != 0) {
                logLikelihood += unknown[k] * Math.log(expected);
                shared += unknown[k] / expected;
            }
            aliveGradient[k] = shared;
            deadGradient[k] = shared;
            if (alive[k] > 0) {
                logLikelihood += alive[k] * Math.log(expectedAlive[k]);
                aliveGradient[k] += alive[k] / expectedAlive[k];
            }
            if (dead[k] > 0) {
                logLikelihood += dead[k] * Math.log(expectedDead[k]);
                deadGradient[k] += dead[k] / expectedDead[k];
            }
        }
        return logLikelihood;
    }

    void backward() {
        Arrays.fill(identification.piGradient, 0);
        for (int c = 0; c < cohorts.count; c++) {
            int group = cohorts.speciesGroup[c];
            double q = catchability.q[cohorts.catchability[c]];
            double captures = q * populations.overlap[c];
            double pAlive = liveCapture.alive[group];
            double pDead = liveCapture.dead[group];
            double alongAlive = 0;
            double alongDead = 0;
            for (int r = 0; r < levels; r++) {
                int code = cohorts.code[c * levels + r];
                int slot = cohorts.piGroup[c] * levels + r;
                alongAlive += identification.pi[slot] * aliveGradient[code];
                alongDead += identification.pi[slot] * deadGradient[code];
                identification.piGradient[slot] +=
                        captures * (pAlive * aliveGradient[code] + pDead * deadGradient[code]);
            }
            double alongCaptures = pAlive * alongAlive + pDead * alongDead;
            populations.overlapGradient[c] = alongCaptures * q;
            catchability.logGradient[cohorts.catchability[c]] += alongCaptures * captures;
            liveCapture.logitGradient[group] += captures * pAlive * pDead * (alongAlive - alongDead);
        }
    }
}
