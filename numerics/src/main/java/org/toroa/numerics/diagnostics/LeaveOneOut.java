package org.toroa.numerics.diagnostics;

import java.util.Arrays;
import org.toroa.numerics.summary.Ordering;
import org.toroa.numerics.summary.Summary;

/**
 * How well one observation is predicted from the others, by Pareto-smoothed importance sampling (Vehtari, Gelman and
 * Gabry 2017). It follows R's {@code loo}, with a relative efficiency of 1.
 *
 * @param elpd the log predictive density of the observation, were it left out
 * @param effectiveParameters how much better it is predicted when it is left in
 * @param paretoK infinite where it cannot be estimated
 */
public record LeaveOneOut(double elpd, double effectiveParameters, double paretoK) {
    /** Above this k, the estimate cannot be relied on. */
    public static final double RELIABLE_K = 0.7;

    private static final int FEWEST_IN_TAIL = 5;

    /** Takes the observation's log likelihood in each posterior draw. */
    public static LeaveOneOut of(double[] logLikelihood) {
        int draws = logLikelihood.length;
        // The importance ratios are 1 / likelihood, so their upper tail is the likelihood's lower.
        int[] order = Ordering.of(logLikelihood);
        double least = logLikelihood[order[0]];
        double most = logLikelihood[order[draws - 1]];
        int length = (int) Math.ceil(Math.min(0.2 * draws, 3 * Math.sqrt(draws)));
        double cutoff = Math.exp(least - logLikelihood[order[length]]);
        double[] excesses = new double[length];
        Arrays.setAll(excesses, i -> Math.exp(least - logLikelihood[order[length - 1 - i]]) - cutoff);
        GeneralisedPareto tail = length < FEWEST_IN_TAIL ? GeneralisedPareto.UNKNOWN : GeneralisedPareto.fit(excesses);

        double weights = 0;
        double weighted = 0;
        double likelihood = 0;
        for (int rank = 0; rank < draws; rank++) {
            double log = logLikelihood[order[rank]];
            likelihood += Math.exp(log - most);
            if (rank < length && Double.isFinite(tail.shape())) {
                double smoothed = Math.min(1, cutoff + tail.quantile((length - rank - 0.5) / length));
                weights += smoothed;
                weighted += Math.exp(Math.log(smoothed) + log - least);
            } else {
                weights += Math.exp(least - log);
                weighted += 1;
            }
        }
        double elpd = least + Math.log(weighted / weights);
        return new LeaveOneOut(elpd, most + Math.log(likelihood / draws) - elpd, tail.shape());
    }

    public boolean isReliable() {
        return paretoK <= RELIABLE_K;
    }

    /** The standard error of a sum of pointwise figures. */
    public static double errorOfSum(double[] pointwise) {
        return Math.sqrt(pointwise.length) * Summary.of(pointwise).sd();
    }
}
