package org.toroa.population.simulated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toroa.models.method.Work;
import org.toroa.models.population.Category;
import org.toroa.models.population.History;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Series;
import org.toroa.numerics.derivative.Real;
import org.toroa.population.colony.PopulationAssembly;
import org.toroa.testing.Project;
import org.toroa.testing.Stages;
import org.toroa.testing.Stages.Ran;

/** From its files on, Toroa's model gives what the plain one does. */
class AgreementTest {
    private static void agree(Real toroa, double plain) {
        assertThat(toroa.value()).isCloseTo(plain, within(1e-9 * plain));
    }

    /** With one year of climate to draw from, the future is certain, and is the plain model's last five years. */
    @Test
    void onTheFuture() throws IOException, InterruptedException {
        SmallColony small = new SmallColony(6, false);
        PaperWorld world = small.world;
        for (int y = 15; y < SmallColony.YEARS; y++) {
            world.returnRates()[y] = world.usualReturn();
            world.covariates()[0][y] = world.covariates()[0][14] + 0.5;
            world.covariates()[1][y] = world.covariates()[1][14] - 0.1 * (y - 14);
            for (int month = 0; month < 12; month++) {
                double[][] hooks = world.effort()[0];
                int step = 12 * 14 + month;
                hooks[12 * y + month] = IntStream.range(0, world.cells())
                        .mapToDouble(h -> 3 * (hooks[step - 12][h] + hooks[step][h]) / 2)
                        .toArray();
                world.effort()[1][12 * y + month] = world.effort()[1][12 * 4 + month];
            }
        }
        PaperModel plain = new PaperModel(
                world,
                new PaperModel.Values(
                        300, 0.7, 0.045, 2.5, 0.8, new double[] {2e-8, 1.5e-6}, new double[] {0.4, -0.3}, 0, 0));
        small.withSettings("""
                model: {fixed: {unfished_pairs: 300, unfished_success: 0.7, adult_mortality: 0.045, gamma: 2.5, kappa: 0.8,
                  "q[Hooks]": 2e-8, "q[Nets]": 1.5e-6, "theta[ice]": 0.4, "theta[wind]": -0.3}}
                scenarios:
                  all: {effort_times: {Hooks: 3}, effort_as_in: {Nets: 2004}, climate_shift: {ice: 0.5}, climate_trend: {wind: -0.1}}""");
        Ran ran = Stages.run(
                new Project(small.files),
                "last_year=2014",
                "future.years=5",
                "future.effort_years=2",
                "future.climate_years=1");
        Table courses = Table.of(ran, "trajectories.csv");
        assertThat(courses.numbers("pairs", "all").limit(5).toArray())
                .containsExactly(Arrays.copyOfRange(plain.pairs, 15, 20), within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"6, none", "11, inherited", "12, at_birth"})
    void onASmallColony(int season, String type) throws IOException {
        SmallColony small = new SmallColony(season, type.equals("inherited"))
                .withSettings("model: {susceptible_type: " + type + "}");
        PaperModel plain = new PaperModel(
                small.world,
                new PaperModel.Values(
                        300,
                        0.7,
                        0.045,
                        2.5,
                        0.8,
                        new double[] {2e-8, 1.5e-6},
                        new double[] {0.4, -0.3},
                        type.equals("none") ? 0 : 0.35,
                        3));

        Work work = small.assembled();
        PopulationModel model = new PopulationModel(
                work.get(PopulationAssembly.COLONY),
                work.get(PopulationAssembly.ANALYSIS).base());
        Real[] values = Real.of(new double[] {300, 0.7, 0.045, 2.5, 0.8, 2e-8, 1.5e-6, 0.4, -0.3, 0.35, 3, 1});
        History history = History.withDeaths(model, model.unfished(values), model.drivers(values));

        assertThat(plain.pairs[SmallColony.YEARS - 1]).as("fishing matters").isLessThan(270);
        for (int y = 0; y < SmallColony.YEARS; y++) {
            int year = SmallColony.FIRST_YEAR + y;
            agree(history.expected(Series.BREEDING_PAIRS, year), plain.pairs[y]);
            agree(history.expected(Series.CHICKS_FLEDGED, year), plain.fledged[y]);
            agree(history.expected(Series.ADULT_SURVIVAL, year), plain.adultSurvival[y]);
            if (y + 4 <= SmallColony.YEARS) {
                agree(history.expected(Series.JUVENILE_SURVIVAL, year), plain.juvenileSurvival[y]);
            }
            for (Category category : Category.values()) {
                agree(history.deaths(0, year, category), plain.deaths[0][y][category.index()]);
                agree(history.deaths(1, year, category), plain.deaths[1][y][category.index()]);
            }
        }
        // November 2003 to February 2005, either side of the dateline; and January to June 2010, west of it.
        agree(history.expectedRate(0), plain.rate(0, 35, 50, cell -> cell != 2));
        agree(history.expectedRate(1), plain.rate(1, 109, 114, cell -> cell != 1));
    }
}
