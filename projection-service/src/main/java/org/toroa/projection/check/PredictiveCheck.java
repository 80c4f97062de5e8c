package org.toroa.projection.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Posterior;
import org.toroa.models.sefra.Sample;
import org.toroa.numerics.random.RandomStream;

/**
 * One statistic of the observed captures, beside the same of captures simulated from the posterior. Counts are by code,
 * and by year where the records have years.
 *
 * @param fisheryGroup empty for all together
 * @param observed the mean over draws; {@code replicated} likewise
 * @param pValue the share of draws in which the simulated captures gave at least as much as the observed
 */
public record PredictiveCheck(
        String fisheryGroup, Statistic statistic, double observed, double replicated, double pValue) {
    public enum Statistic {
        /**
         * Σ (√count − √share)², where a year's share is of its block's birds under that code. So it sees only scatter
         * between years, and not a strained prior. With no years, its p-value is NaN.
         */
        DISPERSION,
        /** Σ (√count − √expected)², which small expectations cannot blow up as they do χ². */
        MISFIT,
        /** The number of counts that are zero. */
        ZEROS,
        /** All birds caught. */
        TOTAL
    }

    /** Enough to tell a p-value of 0.01, at a small share of the fit's cost. */
    private static final int DRAWS = 500;

    private static final double SUSPECT_P = 0.01;

    /** Both by statistic, then draw. */
    private static final class Values {
        final double[][] observed;
        final double[][] replicated;

        Values(int draws) {
            observed = new double[Statistic.values().length][draws];
            replicated = new double[observed.length][draws];
        }
    }

    /** Those of all fishery groups together come first. */
    static List<PredictiveCheck> all(Assessment assessment, Posterior whole) {
        Posterior posterior = whole.thinned(DRAWS);
        List<Sample> samples = Sample.finest(assessment, posterior.parameters());
        List<Integer> fisheries = posterior.parameters().observedFisheries();
        List<Values> byFishery = fisheries.parallelStream()
                .map(f -> simulate(assessment, posterior, f, samples))
                .toList();
        Values together = new Values(posterior.size());
        List<PredictiveCheck> checks = new ArrayList<>();
        for (int i = 0; i < fisheries.size(); i++) {
            addAll(byFishery.get(i).observed, together.observed);
            addAll(byFishery.get(i).replicated, together.replicated);
            checks.addAll(compare(assessment.fisheryGroups().get(fisheries.get(i)), byFishery.get(i)));
        }
        checks.addAll(0, compare("", together));
        return checks;
    }

    private static Values simulate(Assessment assessment, Posterior posterior, int fishery, List<Sample> samples) {
        RandomStream random = new RandomStream(
                assessment.settings().sampler().seed(),
                "check " + assessment.fisheryGroups().get(fishery));
        Values values = new Values(posterior.size());
        for (FleetBlock block : posterior.parameters().blocks(fishery)) {
            List<Sample> years = samples.stream()
                    .filter(sample -> sample.block().index() == block.index())
                    .toList();
            List<ExpectedCaptures> expected = years.stream()
                    .map(year -> new ExpectedCaptures(year, posterior))
                    .toList();
            for (int k = 0; k < assessment.codes().size(); k++) {
                int code = k;
                double[] counts = years.stream()
                        .mapToDouble(year -> year.sums().captures().get(code).caught())
                        .toArray();
                addCode(counts, expected, code, random, values);
            }
        }
        return values;
    }

    private static void addCode(
            double[] counts, List<ExpectedCaptures> expected, int code, RandomStream random, Values values) {
        double[] means = new double[counts.length];
        double[] replicated = new double[counts.length];
        for (int i = 0; i < values.observed[0].length; i++) {
            for (int y = 0; y < counts.length; y++) {
                means[y] = expected.get(y).caught[code][i];
                replicated[y] =
                        random.negativeBinomial(means[y], expected.get(y).excess(means[y], i));
            }
            add(counts, means, values.observed, i);
            add(replicated, means, values.replicated, i);
        }
    }

    /** In the order of {@link Statistic}. A year that met none of the code's species is no count. */
    private static void add(double[] counts, double[] means, double[][] statistics, int draw) {
        double caught = 0;
        double expected = 0;
        for (int y = 0; y < counts.length; y++) {
            caught += means[y] > 0 ? counts[y] : 0;
            expected += means[y];
        }
        for (int y = 0; y < counts.length; y++) {
            if (means[y] > 0) {
                statistics[0][draw] += squaredGap(counts[y], caught * (means[y] / expected));
                statistics[1][draw] += squaredGap(counts[y], means[y]);
                statistics[2][draw] += counts[y] == 0 ? 1 : 0;
            }
        }
        statistics[3][draw] += caught;
    }

    private static double squaredGap(double count, double mean) {
        double gap = Math.sqrt(count) - Math.sqrt(mean);
        return gap * gap;
    }

    private static void addAll(double[][] part, double[][] sum) {
        for (int j = 0; j < sum.length; j++) {
            for (int i = 0; i < sum[j].length; i++) {
                sum[j][i] += part[j][i];
            }
        }
    }

    private static List<PredictiveCheck> compare(String fisheryGroup, Values values) {
        List<PredictiveCheck> checks = new ArrayList<>();
        for (Statistic statistic : Statistic.values()) {
            double[] observed = values.observed[checks.size()];
            double[] replicated = values.replicated[checks.size()];
            long reached = IntStream.range(0, observed.length)
                    .filter(i -> replicated[i] >= observed[i])
                    .count();
            boolean untestable = statistic == Statistic.DISPERSION && mean(observed) + mean(replicated) == 0;
            checks.add(new PredictiveCheck(
                    fisheryGroup,
                    statistic,
                    mean(observed),
                    mean(replicated),
                    untestable ? Double.NaN : (double) reached / observed.length));
        }
        return checks;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).sum() / values.length;
    }

    public boolean showsOverdispersion() {
        return statistic == Statistic.DISPERSION && pValue < SUSPECT_P;
    }
}
