package org.toroa.numerics.diagnostics;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.toroa.numerics.summary.Ordering;

/** Rank-normalised split R̂, and bulk and tail effective sample size (Vehtari and others 2021, section 4). */
// Commons Math has none of these, so DiagnosticsTest holds them to R's posterior package, to nine digits.
public final class MixingDiagnostics {
    private final int chains;
    private final int draws;
    private final int half;
    /** The normal score of every whole or half rank, which all parameters share. Index: 2 × (rank − 1). */
    private final double[] scores;

    public MixingDiagnostics(int chains, int draws) {
        this.chains = chains;
        this.draws = draws;
        half = draws / 2;
        int count = 2 * chains * half;
        scores = new double[2 * count - 1];
        NormalDistribution normal = NormalDistribution.of(0, 1);
        for (int i = 0; i < scores.length; i++) {
            scores[i] = normal.inverseCumulativeProbability((i / 2.0 + 1 - 0.375) / (count + 0.25));
        }
    }

    /** Takes the draws by chain, then iteration. */
    public Mixing of(String parameter, double[] values) {
        int[] order = Ordering.of(values);
        double[] split = split(values);
        SplitChains bulk = normalScores(split, split.length == values.length ? order : Ordering.of(split));
        double[] folded = distances(split, Ordering.quantile(values, order, 0.5));
        double rhat =
                Math.max(bulk.rhat(), normalScores(folded, Ordering.of(folded)).rhat());
        double tailEss = Math.min(
                atOrBelow(split, Ordering.quantile(values, order, 0.05)).effectiveSize(),
                atOrBelow(split, Ordering.quantile(values, order, 0.95)).effectiveSize());
        return new Mixing(parameter, rhat, bulk.effectiveSize(), tailEss);
    }

    /** Each chain becomes two; one of odd length loses its middle draw. */
    private double[] split(double[] values) {
        double[] split = new double[2 * chains * half];
        for (int c = 0; c < chains; c++) {
            System.arraycopy(values, c * draws, split, 2 * c * half, half);
            System.arraycopy(values, (c + 1) * draws - half, split, (2 * c + 1) * half, half);
        }
        return split;
    }

    /** Ties share their mean rank. */
    private SplitChains normalScores(double[] values, int[] order) {
        double[] normalised = new double[values.length];
        int first = 0;
        while (first < order.length) {
            int last = first;
            while (last + 1 < order.length && values[order[last + 1]] == values[order[first]]) {
                last++;
            }
            for (int i = first; i <= last; i++) {
                normalised[order[i]] = scores[first + last];
            }
            first = last + 1;
        }
        return new SplitChains(normalised, 2 * chains);
    }

    private static double[] distances(double[] values, double centre) {
        double[] distances = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            distances[i] = Math.abs(values[i] - centre);
        }
        return distances;
    }

    private SplitChains atOrBelow(double[] values, double limit) {
        double[] indicator = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            indicator[i] = values[i] <= limit ? 1 : 0;
        }
        return new SplitChains(indicator, 2 * chains);
    }
}
