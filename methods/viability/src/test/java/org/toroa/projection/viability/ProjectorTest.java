package org.toroa.projection.viability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.lifecycle.Covariance;
import org.toroa.models.lifecycle.LifeCycle;
import org.toroa.models.lifecycle.Scale;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.lifecycle.VitalRate.Estimate;
import org.toroa.numerics.summary.Summary;

/** Tolerances are four Monte Carlo standard errors. */
class ProjectorTest {
    private static final int MANY = 20_000;

    private static List<Trajectories> project(
            int years, int count, double size, boolean chance, int threads, StageModel... models)
            throws InterruptedException {
        Plan plan = new Plan(years, count, new Plan.Stable(size), Plan.Census.LAST_BIRD, chance, 1, Papers.HERE);
        return Projector.project(List.of(models), plan, threads, new Findings());
    }

    private static Trajectories project(int years, double size, boolean chance, LifeCycle cycle)
            throws InterruptedException {
        return project(years, MANY, size, chance, 1, Papers.model(cycle)).get(0);
    }

    private static void hasMean(DoubleStream draws, double expected) {
        Summary summary = Summary.of(draws.toArray());
        assertThat(summary.mean()).isCloseTo(expected, within(4 * summary.sd() / Math.sqrt(MANY)));
    }

    /** Kolmogorov's statistic, at 200 quantiles, passes 2.3 / √n once in 20,000 times. */
    private static void follows(DoubleSupplier sampler, DoubleUnaryOperator cdf) {
        double[] draws = DoubleStream.generate(sampler).limit(100_000).sorted().toArray();
        for (int i = 250; i < draws.length; i += 500) {
            int upTo = i;
            while (upTo < draws.length && draws[upTo] == draws[i]) {
                upTo++;
            }
            assertThat((double) upTo / draws.length)
                    .isCloseTo(cdf.applyAsDouble(draws[i]), within(2.3 / Math.sqrt(draws.length)));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3", "12, 0.8", "25, 0.45", "400, 0.9", "100000, 0.02"})
    void drawsFollowTheirDistributions(int n, double p) {
        Counts counts = new Counts(1, "test");
        follows(() -> counts.binomial(n, p), k -> BinomialDistribution.of(n, p).cumulativeProbability((int) k));
        follows(() -> counts.poisson(n * p), k -> PoissonDistribution.of(n * p).cumulativeProbability((int) k));
        Variates variates = new Variates(1, "test");
        follows(() -> variates.beta(p, n), BetaDistribution.of(n * p, n * (1 - p))::cumulativeProbability);
    }

    @Test
    void fixedRatesGiveLambdaExactly() throws InterruptedException {
        Trajectories fixed = project(10, 100, false, Papers.cycle("a a S", Papers.chance("S", 0.5, 0, 0)));
        assertThat(fixed.sizes(10)).containsOnly(100.0 / 1024);
        assertThat(fixed.yearsToExtinction(0.5)).hasValue(7);
        assertThat(fixed.extinctBy(6)).isZero();
        assertThat(fixed.declineOf(0.8)).isEqualTo(1);
    }

    /** Two years of one trajectory share the error, so E[S₁S₂] = m² + se², while E[S₁²] has the yearly variance too. */
    @ParameterizedTest
    @ValueSource(strings = {"PROBABILITY", "POSITIVE"})
    void errorIsDrawnOnceAndVariationEachYear(Scale scale) throws InterruptedException {
        Trajectories drawn = project(
                2, 1, false, Papers.cycle("+a a S", new Estimate("S", scale, List.of(0.6), 0.2, 0.25, Papers.HERE)));
        hasMean(Arrays.stream(drawn.sizes(1)), 0.6);
        hasMean(Arrays.stream(drawn.sizes(1)).map(s -> (s - 0.6) * (s - 0.6)), 0.2 * 0.2 + 0.25 * 0.25);
        hasMean(Arrays.stream(drawn.sizes(2)), 0.6 * 0.6 + 0.2 * 0.2);
    }

    @Test
    void ratesEstimatedTogetherVaryTogether() throws InterruptedException {
        LifeCycle apart = Papers.cycle("+a a x * y", Papers.number("x", 1), Papers.number("y", 1));
        Covariance joint =
                new Covariance(List.of("x", "y"), List.of(List.of(0.04, -0.05), List.of(-0.05, 0.09)), Papers.HERE);
        LifeCycle cycle = new LifeCycle(
                apart.stages(), apart.transitions(), apart.rates(), List.of(joint), apart.years(), Papers.HERE);
        hasMean(
                Arrays.stream(project(1, 1, false, cycle).sizes(1)).map(size -> Math.pow(Math.log(size), 2)),
                0.04 + 0.09 - 0.1);
    }

    /** A branching process: q ← (1 − s + s q) exp(f (q − 1)) is the chance that one bird's line has ended. */
    @Test
    void chanceEndsLinesAsTheoryHasIt() throws InterruptedException {
        Trajectories few = project(15, 3, true, Papers.cycle("a a 0.7\n+a a 0.25"));
        double q = 0;
        for (int year = 0; year < 15; year++) {
            q = (0.3 + 0.7 * q) * Math.exp(0.25 * (q - 1));
        }
        assertThat(few.extinctBy(15)).isCloseTo(Math.pow(q, 3), within(4 * 0.5 / Math.sqrt(MANY)));
    }

    @Test
    void aBirdHasOneFate() throws InterruptedException {
        LifeCycle shuffled = Papers.cycle("a a 0.3\na b 0.7\nb a 0.6\nb b 0.4");
        assertThat(project(5, 101, true, shuffled).sizes(5)).containsOnly(101);
    }

    @Test
    void densityDependenceSettlesAtItsEquilibrium() throws InterruptedException {
        StageModel ricker = Papers.model(Papers.cycle("a a 0.8\n+a a 0.6 * exp(-N / 1000)"));
        assertThat(project(200, 2, 10, false, 1, ricker).get(0).size(200).mean())
                .isCloseTo(1000 * Math.log(3), within(1e-6));
    }

    @Test
    void threadsChangeNothingAndDyingOutGivesNoNaN() throws InterruptedException {
        StageModel model = Papers.model(Papers.balearicShearwater());
        List<Trajectories> one = project(150, 600, 50, true, 1, model, model);
        Trajectories three = project(150, 600, 50, true, 3, model).get(0);
        assertThat(three.sizes(10))
                .isEqualTo(one.get(0).sizes(10))
                .isEqualTo(one.get(1).sizes(10));
        assertThat(three.size(150)).isEqualTo(new Summary(0, 0, 0, 0, 0));
        assertThat(three.growthRate().mean()).isBetween(0.7, 0.95);
        assertThat(three.finalSizeOver(one.get(0))).isEqualTo(new Trajectories.Ratio(Optional.empty(), 600));
        assertThat(three.growthRateOver(one.get(0)).summary()).contains(new Summary(1, 0, 1, 1, 1));
    }

    @Test
    void scenariosShareTheirDraws() throws InterruptedException {
        LifeCycle cycle = Papers.cycle(
                "+a a k * S * f",
                Papers.number("k", 2),
                Papers.chance("S", 0.8, 0.1, 0.1),
                Papers.chance("f", 0.6, 0, 0.1));
        List<Trajectories> runs = project(
                20,
                1000,
                100,
                false,
                2,
                Papers.model(cycle),
                Papers.model(cycle, Papers.number("k", 2.2)),
                Papers.model(cycle, Papers.chance("f", 0.66, 0, 0.1)));
        Summary scaled = runs.get(1).finalSizeOver(runs.get(0)).summary().orElseThrow();
        assertThat(scaled.lower()).isCloseTo(Math.pow(1.1, 20), within(1e-9));
        assertThat(scaled.upper()).isCloseTo(Math.pow(1.1, 20), within(1e-9));
        // Separate draws of f alone would give this ratio a standard deviation of about 0.055.
        assertThat(runs.get(2)
                        .growthRateOver(runs.get(0))
                        .summary()
                        .orElseThrow()
                        .sd())
                .isLessThan(0.02);
    }

    @Test
    void refusesADrawThatIsNoProbability() {
        LifeCycle cycle = Papers.cycle("a a 1.1 * S", Papers.chance("S", 0.88, 0, 0.05));
        assertThatThrownBy(() -> project(5, 10, false, cycle))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("The survival from \"a\" to \"a\" comes to 1.0");
    }
}
