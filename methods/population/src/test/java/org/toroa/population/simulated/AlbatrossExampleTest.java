package org.toroa.population.simulated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.toroa.projection.document.Figure;
import org.toroa.testing.Project;
import org.toroa.testing.Stages;
import org.toroa.testing.Stages.Ran;

/** The example through all four stages. To be quick it has one start, and only the two sets of covariates that its runs have. */
class AlbatrossExampleTest {
    private static final SimulatedColony COLONY = new SimulatedColony();
    private static Ran ran;

    @BeforeAll
    static void run() throws IOException, InterruptedException {
        SortedMap<String, String> files = AlbatrossExample.files(COLONY);
        files.compute(
                "toroa.yaml",
                (name, text) -> text.replace("covariate_sets: all", "covariate_sets: [[], [sst_incubation]]"));
        ran = Stages.run(new Project(files), "search.starts=1", "search.profile=false");
    }

    private static Table table(String file) {
        return Table.of(ran, file);
    }

    @Test
    void theSimulatorMakesTheFilesOfTheExample() {
        Path folder = Path.of(System.getProperty("toroa.root"), "examples/black-browed-albatross");
        AlbatrossExample.files(COLONY)
                .forEach((name, text) ->
                        assertThat(folder.resolve(name)).content().isEqualTo(text));
        assertThat(folder.resolve("truth/truth.csv")).content().isEqualTo(AlbatrossExample.truth(COLONY));
    }

    /** With 12 parameters, a right fit misses one by over three standard errors about once in thirty colonies. */
    @Test
    void recoversTheTruth() {
        assertThat(ran.result().convergenceProblems()).isEmpty();
        Table estimates = table("estimates.csv");
        SimulatedColony.parameters()
                .forEach((name, truth) -> assertThat(estimates.number("estimate", "base", name))
                        .as(name)
                        .isCloseTo(truth, within(3 * estimates.number("se", "base", name))));
        assertThat(estimates.number("se", "base", "q[Illegal]")).isLessThan(0.25 * 1.57e-8);
    }

    @Test
    void attributesTheDeclineToTheIllegalFleet() {
        Table causes = table("attribution.csv");
        for (String other : List.of("Japanese", "Pelagic", "Demersal", "Trawl", "the climate effect")) {
            assertThat(causes.number("lower", "Illegal", "pair_years_lost"))
                    .isGreaterThan(causes.number("upper", other, "pair_years_lost"));
        }
        assertThat(ran.result().summary()).anyMatch(words -> words.contains("Illegal cost it most"));
        double deaths = causes.number("value", "Illegal", "deaths");
        assertThat(table("deaths-by-fleet.csv").numbers("deaths", "Illegal").sum())
                .isCloseTo(deaths, within(1e-6));
        assertThat(table("deaths-by-category.csv").numbers("deaths", "Illegal").sum())
                .isCloseTo(deaths, within(1e-6));
        Table courses = table("trajectories.csv");
        assertThat(courses.numbers("pairs", "without Illegal").sum()
                        - courses.numbers("pairs", "fitted").sum())
                .isCloseTo(causes.number("value", "Illegal", "pair_years_lost"), within(1e-6));
    }

    @Test
    void isWorseWithoutTheIllegalFleetOrTheSeasTemperature() {
        Table runs = table("sensitivity.csv");
        assertThat(runs.number("ix Ix no illegal", "colony")).isGreaterThan(runs.number("viii Ix", "colony") + 5);
        assertThat(runs.number("ii no illegal", "data_set"))
                .isEqualTo(runs.number("vi no illegal rate", "data_set"))
                .isNotEqualTo(runs.number("i null", "data_set"));
        assertThat(runs.number("ii no illegal", "aic")).isGreaterThan(runs.number("vi no illegal rate", "aic") + 10);
        assertThat(table("covariate-sets.csv").number("weight", "covariates: sst_incubation"))
                .isGreaterThan(0.99);
    }

    /** The patterns of Table S3.1, to its three digits. */
    @Test
    void theSensitivityRunsBehaveAsInThePaper() {
        Table runs = table("sensitivity.csv");
        assertThat(runs.columns()).hasSize(12);
        double illegal = runs.number("i null", "q[Illegal]");
        Map.of("iv twice illegal", 0.5, "v half illegal", 2.0, "vi no illegal rate", 1.0, "vii larger multiplier", 1.0)
                .forEach((run, factor) -> {
                    assertThat(runs.number(run, "q[Illegal]") / illegal)
                            .as(run)
                            .isCloseTo(factor, within(0.005 * factor));
                    assertThat(runs.number(run, "colony"))
                            .as(run)
                            .isCloseTo(runs.number("i null", "colony"), within(0.005));
                });
        assertThat(runs.number("ii no illegal", "q[Illegal]")).isNaN();
        assertThat(runs.number("ii no illegal", "q[Japanese]")).isEqualTo(runs.number("ii no illegal", "q[Pelagic]"));
        assertThat(runs.number("iii no illegal Japan apart", "q[Japanese]"))
                .isNotEqualTo(runs.number("iii no illegal Japan apart", "q[Pelagic]"));
        assertThat(runs.number("x unobserved bycatch", "q[Trawl]")).isGreaterThan(3 * runs.number("base", "q[Trawl]"));
    }

    @Test
    void theFuturesAreInTheOrderOfTheirCauses() {
        Table futures = table("viability.csv");
        ToDoubleFunction<String> pairs =
                scenario -> futures.number("value", "Black-browed albatross (simulated)", scenario, "final_pairs");
        assertThat(List.of("illegal fishing returns", "colder sea", "current", "no fishing"))
                .isSortedAccordingTo(Comparator.comparingDouble(pairs));

        assertThat(futures.number("upper", "Black-browed albatross (simulated)", "illegal fishing returns", "lambda"))
                .isLessThan(1);
        assertThat(futures.number("upper", "Black-browed albatross (simulated)", "no fishing", "deaths"))
                .isZero();
    }

    @Test
    void theReportHasEachSeriesAgainstItsFitAndDeathsByFleet() {
        Map<String, Figure> figures = ran.result().chapters().stream()
                .flatMap(chapter -> chapter.blocks().stream())
                .filter(Figure.class::isInstance)
                .map(Figure.class::cast)
                .collect(Collectors.toMap(Figure::id, figure -> figure));
        Map.of(
                        "fit-breeding-pairs",
                        30,
                        "fit-chicks-fledged",
                        30,
                        "fit-adult-survival",
                        32,
                        "fit-juvenile-survival",
                        36)
                .forEach((id, observed) -> {
                    assertThat(figures.get(id).series())
                            .extracting(Figure.Series::name)
                            .containsExactly("fitted", "observed");
                    assertThat(figures.get(id).series().get(1).points()).hasSize(observed);
                });
        assertThat(figures.get("deaths-by-fleet").series())
                .hasSize(5)
                .allMatch(fleet -> fleet.points().size() == 62);
        assertThat(ran.files().keySet())
                .filteredOn(file -> !List.of("inputs.csv", "raised-effort.csv").contains(file))
                .allSatisfy(file ->
                        assertThat(table(file).columns()).doesNotContain("lat", "lon", "south", "west", "effort"));
    }
}
