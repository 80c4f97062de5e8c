package org.toroa.population.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.fishing.EffortUnit;
import org.toroa.models.population.BycatchRate;
import org.toroa.models.population.Category;
import org.toroa.models.population.ColonyData;
import org.toroa.models.population.Covariate;
import org.toroa.models.population.Estimate;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.FleetOverlap;
import org.toroa.models.population.History;
import org.toroa.models.population.LifeHistory;
import org.toroa.models.population.ModelChoice;
import org.toroa.models.population.ModelChoice.SusceptibleType;
import org.toroa.models.population.Observation;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.ReturnRates;
import org.toroa.models.population.Search;
import org.toroa.models.population.Seasons;
import org.toroa.models.population.Series;
import org.toroa.numerics.derivative.Real;
import org.toroa.numerics.derivative.Trace;

class ModelFitTest {
    private static final Seasons SEASONS = new Seasons(1990, 2014, 11, 5);
    private static final ReturnRates RETURNING = new ReturnRates(0.7, 0.9);
    private static final LifeHistory LIFE = new LifeHistory(List.of(0.0, 0.0, 0.1, 0.4, 0.8), 4, RETURNING);
    private static final Search ONE_START = new Search(1, 1, false);

    /** Two fleets, of which only Early has a bycatch rate, and a colony that Late has thinned. */
    private static ColonyData colony(Random random) {
        List<Observation> seen = new ArrayList<>();
        for (int y = 2; y < SEASONS.years(); y++) {
            double pairs = 500 - 15 * Math.max(0, Math.min(y, 18) - 10);
            seen.add(new Observation(
                    Series.BREEDING_PAIRS, 1990 + y, pairs + 12 * random.nextGaussian(), y == 5 ? 20 : 0));
            seen.add(new Observation(Series.CHICKS_FLEDGED, 1990 + y, 0.6 * pairs + 15 * random.nextGaussian(), 0));
            seen.add(new Observation(
                    Series.ADULT_SURVIVAL,
                    1990 + y,
                    (y > 9 && y < 18 ? 88 : 92) / 100.0 + random.nextInt(3) / 100.0,
                    0));
        }
        seen.add(new Observation(Series.JUVENILE_SURVIVAL, 1995, 0.5, 0.1));
        FleetOverlap early = fleet("Early", 0, 12, random);
        double[][] inBox = Arrays.stream(early.overlap(), 30, 40)
                .map(month ->
                        Arrays.stream(month).map(overlap -> overlap / 5000).toArray())
                .toArray(double[][]::new);
        return new ColonyData(
                SEASONS,
                LIFE,
                Collections.nCopies(SEASONS.years(), RETURNING),
                List.of(early, fleet("Late", 10, 18, random)),
                List.of(new Covariate(
                        "sst", random.doubles(SEASONS.years(), -1, 1).boxed().toList(), 0, 1)),
                seen,
                List.of(new BycatchRate("rates.csv, row 2", "Early", 30, inBox, 0.5, 0.1, 0.01)));
    }

    private static FleetOverlap fleet(String name, int from, int to, Random random) {
        double[][] overlap = new double[SEASONS.months()][Category.SLOTS];
        for (int step = 12 * from; step < 12 * to; step++) {
            overlap[step] = random.doubles(Category.SLOTS, 0, 1e5).toArray();
        }
        return new FleetOverlap(name, EffortUnit.HOOKS, overlap);
    }

    private static ModelChoice choice(
            SusceptibleType type, Map<String, Double> effortTimes, Map<String, Double> fixed) {
        return new ModelChoice(
                "test",
                List.of("sst"),
                type,
                new ModelChoice.Fleets(List.of(), Map.of(), effortTimes, List.of(), Map.of(), Map.of()),
                ModelChoice.Weights.PAPER,
                fixed);
    }

    private static FittedModel fit(Map<String, Double> effortTimes, Map<String, Double> fixed, Search search)
            throws InterruptedException {
        return ModelFit.of(
                new PopulationModel(colony(new Random(1)), choice(SusceptibleType.NONE, effortTimes, fixed)),
                search,
                1);
    }

    @Property(tries = 12, seed = "1")
    void theDerivativesAgreeWithFiniteDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        PopulationModel model = new PopulationModel(
                colony(random), choice(List.of(SusceptibleType.values()).get(random.nextInt(3)), Map.of(), Map.of()));
        List<Axis> axes = FirstGuess.axes(model);
        Surface surface = new Surface(
                model,
                axes,
                FirstGuess.values(model, axes),
                IntStream.range(0, axes.size()).toArray(),
                new Trace());
        double[] at = Arrays.stream(surface.start())
                .map(x -> x + random.nextDouble(-0.2, 0.2))
                .toArray();
        double[] exact = new double[at.length];
        assertThat(surface.evaluate(at, exact)).isFinite();

        double step = 1e-6;
        for (int i = 0; i < at.length; i++) {
            double[] moved = at.clone();
            moved[i] += step;
            double above = surface.evaluate(moved, new double[at.length]);
            moved[i] -= 2 * step;
            double below = surface.evaluate(moved, new double[at.length]);
            assertThat(exact[i])
                    .as(model.parameters().get(i).name())
                    .isNotZero()
                    .isCloseTo((above - below) / (2 * step), within(1e-5 * (1 + Math.abs(exact[i]))));
        }
    }

    @Test
    void theLikelihoodIsThatOfTheLibrarysDistributions() {
        PopulationModel model =
                new PopulationModel(colony(new Random(1)), choice(SusceptibleType.NONE, Map.of(), Map.of()));
        Real[] values = Real.of(new double[] {510, 0.6, 0.06, 2, 1, 1e-8, 5e-8, 0.2, 14, 17});
        History history = History.of(model, model.unfished(values), model.drivers(values));
        double[] expected = new double[Series.values().length];
        for (Observation seen : model.data().observations()) {
            double fitted = history.expected(seen.series(), seen.year()).value();
            // An se of 0.1 at a half is that of 25 birds, of which 12.5 lived.
            expected[seen.series().index()] -= switch (seen.series()) {
                case BREEDING_PAIRS ->
                    NormalDistribution.of(fitted, seen.se() > 0 ? 20 : 14).logDensity(seen.value());
                case CHICKS_FLEDGED -> NormalDistribution.of(fitted, 17).logDensity(seen.value());
                case ADULT_SURVIVAL ->
                    BinomialDistribution.of(100, fitted).logProbability((int) Math.round(100 * seen.value()));
                case JUVENILE_SURVIVAL -> BetaDistribution.of(13.5, 13.5).logDensity(fitted) - Math.log(26);
            };
        }
        Likelihood likelihood = new Likelihood(model, values);
        assertThat(likelihood.ofSeries().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(expected, within(1e-9));
        assertThat(likelihood.ofBycatch())
                .isCloseTo(
                        -NormalDistribution.of(history.expectedRate(0).value(), 0.001)
                                .logDensity(0.005),
                        within(1e-9));
    }

    @Test
    void doublingTheEffortOfAFleetWithNoRateHalvesItsCatchability() throws InterruptedException {
        FittedModel given = fit(Map.of(), Map.of(), ONE_START);
        FittedModel doubled = fit(Map.of("Late", 2.0), Map.of(), ONE_START);
        assertThat(given.estimate("q[Late]").lower()).isPositive();
        assertThat(doubled.estimate("q[Late]").value()
                        / given.estimate("q[Late]").value())
                .isCloseTo(0.5, within(1e-9));
        assertThat(doubled.negativeLogLikelihood()).isCloseTo(given.negativeLogLikelihood(), within(1e-9));

        // A rate is per hook, so for a fleet that has one, more effort is not just another unit.
        FittedModel observed = fit(Map.of("Early", 2.0), Map.of(), ONE_START);
        assertThat(observed.negativeLogLikelihood()).isNotCloseTo(given.negativeLogLikelihood(), within(0.1));
    }

    @Test
    void aProfileIntervalEndsWhereTheFitIsWorseByHalfOfChiSquared() throws InterruptedException {
        FittedModel best = fit(Map.of(), Map.of(), new Search(2, 1, true));
        Estimate late = best.estimate("q[Late]");
        assertThat(late.basis()).isEqualTo(Estimate.Basis.PROFILE);
        for (double end : new double[] {late.lower(), late.upper()}) {
            FittedModel held = fit(Map.of(), Map.of("q[Late]", end), new Search(2, 1, false));
            assertThat(held.negativeLogLikelihood() - best.negativeLogLikelihood())
                    .isCloseTo(3.8415 / 2, within(0.025));
            assertThat(held.freeParameters()).isEqualTo(best.freeParameters() - 1);
        }
    }

    @Test
    void refusesValuesThatAllowNoEquilibrium() {
        assertThatThrownBy(() -> fit(Map.of(), Map.of("adult_mortality", 0.5), ONE_START))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no unfished equilibrium");
    }
}
