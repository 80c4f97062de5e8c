package org.toroa.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.toroa.fit.sefra.SefraFit;
import org.toroa.models.finding.Findings;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.FleetSums;
import org.toroa.numerics.sampler.SamplerOptions;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;

/**
 * Simulation-based calibration (Talts and others 2018): where the truth is drawn from the prior, its rank among the
 * posterior's draws is uniform.
 *
 * <p>Each data set gives one rank to each family of quantities, from its members in turn, so a family's ranks are
 * independent.
 */
record Calibration(List<Trial> trials) {
    /** A proper prior, near the simulated example's catchability. */
    static final List<String> PROPER = List.of("model.log_q_mean=1.1", "model.log_q_sd=0.5");

    static final List<String> ALL_OPTIONS = List.of(
            "model.resolution=subgenus",
            "model.pi_by=family",
            "model.species_effects=true",
            "model.time_blocks=2023",
            "model.distribution=negative_binomial");

    /** There are 80 ranks: ten bins of 8, and 2 outside each end of a 95% interval. */
    private static final int DRAWS = 79;

    private static final int BINS = 10;
    private static final int OUTSIDE_EACH_END = 2;
    /** Ranks are uniform only among draws that are as good as independent. */
    private static final int THINNING = 4;

    /** One data set's ranks by family, and whether its fit warned of overdispersion. */
    record Trial(SortedMap<String, Integer> ranks, boolean overdispersed) {}

    static Calibration of(Example example, List<String> settings, Observers observers, Bug bug, int dataSets)
            throws IOException {
        Assessment fishing =
                example.assess(Stream.concat(PROPER.stream(), settings.stream()).toList());
        Random seeds = new Random(1);
        long[] each = LongStream.generate(seeds::nextLong).limit(dataSets).toArray();
        return new Calibration(IntStream.range(0, dataSets)
                .parallel()
                .mapToObj(i -> trial(fishing, observers, bug, i, new Draws(each[i])))
                .toList());
    }

    private static Trial trial(Assessment fishing, Observers observers, Bug bug, int number, Draws draws) {
        PriorDraw truth = new PriorDraw(fishing, draws);
        List<FleetSums> sums = fishing.sums().stream()
                .map(year -> bug.plant(year, observers.record(fishing, truth, year, draws)))
                .toList();
        Projection projection = fit(fishing, sums, new SamplerOptions(1, DRAWS, 150, number, 0.85, THINNING));
        SortedMap<String, Integer> ranks = new TreeMap<>();
        families(projection).forEach((family, members) -> {
            String name = List.copyOf(members.keySet()).get(number % members.size());
            double value = truth.of(name);
            double[] posterior = Objects.requireNonNull(members.get(name));
            int below =
                    (int) Arrays.stream(posterior).filter(draw -> draw < value).count();
            int tied =
                    (int) Arrays.stream(posterior).filter(draw -> draw == value).count();
            ranks.put(family, below + draws.below(tied + 1));
        });
        return new Trial(ranks, projection.checks().dispersion().showsOverdispersion());
    }

    /** Fits an assessment's model to other captures. */
    static Projection fit(Assessment fishing, List<FleetSums> sums, SamplerOptions sampler) {
        Settings given = fishing.settings();
        Settings settings = new Settings(
                given.name(),
                given.period(),
                false,
                given.grid(),
                given.model(),
                sampler,
                false,
                false,
                List.of(),
                List.of());
        Assessment simulated = new Assessment(
                settings,
                fishing.fisheryGroups(),
                fishing.taxa(),
                fishing.codes(),
                sums,
                new Findings(),
                new TreeMap<>());
        try {
            return Projection.of(
                    simulated, SefraFit.of(simulated, 1, done -> {}).posterior());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Draws by family, then name. */
    private static Map<String, Map<String, double[]>> families(Projection projection) {
        Map<String, Map<String, double[]>> families = new TreeMap<>();
        BiConsumer<String, double[]> add = (name, draws) -> families.computeIfAbsent(
                        name.replaceFirst("\\[.*", ""), family -> new LinkedHashMap<>())
                .put(name, draws);
        List<String> names = projection.posterior().parameters().names();
        for (int p = 0; p < names.size(); p++) {
            add.accept(names.get(p), projection.posterior().of(p));
        }
        projection
                .taxa()
                .forEach(risk -> add.accept("deaths[" + risk.taxon().code() + "]", risk.draws(Quantity.DEATHS)));
        return families;
    }

    Set<String> families() {
        return trials.get(0).ranks.keySet();
    }

    private IntStream ranks(String family) {
        return trials.stream().mapToInt(trial -> Objects.requireNonNull(trial.ranks.get(family)));
    }

    /** The p-value that a family's ranks are uniform: the smaller of two tests', doubled. */
    double uniformity(String family) {
        return Math.min(1, 2 * Math.min(evenBins(family), centreAndSpread(family)));
    }

    /** Pearson's test, which sees a departure of any shape. */
    private double evenBins(String family) {
        int[] counts = new int[BINS];
        ranks(family).forEach(rank -> counts[rank * BINS / (DRAWS + 1)]++);
        double expected = (double) trials.size() / BINS;
        return ChiSquaredDistribution.of(BINS - 1)
                .survivalProbability(Arrays.stream(counts)
                        .mapToDouble(count -> Math.pow(count - expected, 2) / expected)
                        .sum());
    }

    /** Neyman's smooth test, which is keener on a posterior that is shifted, too narrow or too wide. */
    private double centreAndSpread(String family) {
        double statistic = 0;
        for (int power : List.of(1, 2)) {
            IntToDoubleFunction score = rank -> Math.pow(rank - DRAWS / 2.0, power);
            double mean =
                    IntStream.rangeClosed(0, DRAWS).mapToDouble(score).average().orElseThrow();
            double variance = IntStream.rangeClosed(0, DRAWS)
                    .mapToDouble(score)
                    .map(x -> (x - mean) * (x - mean))
                    .average()
                    .orElseThrow();
            statistic += trials.size()
                    * Math.pow(ranks(family).mapToDouble(score).average().orElseThrow() - mean, 2)
                    / variance;
        }
        return ChiSquaredDistribution.of(2).survivalProbability(statistic);
    }

    /** The number of data sets whose 95% interval holds the truth. */
    int covered(String family) {
        return (int) ranks(family)
                .filter(rank -> rank >= OUTSIDE_EACH_END && rank <= DRAWS - OUTSIDE_EACH_END)
                .count();
    }

    int warned() {
        return (int) trials.stream().filter(Trial::overdispersed).count();
    }
}
