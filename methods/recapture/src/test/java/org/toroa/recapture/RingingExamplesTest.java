package org.toroa.recapture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Figure;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;
import org.toroa.testing.Stages;
import org.toroa.testing.Stages.Ran;

/** The two examples, against the truths that they were simulated from. An estimate may be 3 standard errors off. */
class RingingExamplesTest {
    private static Project example(String name) {
        return Project.of(Project.ROOT.resolve("examples").resolve(name));
    }

    private static void assertRecovers(Csv row, double truth) {
        assertThat(row.value("estimate")).as("%s", row).isCloseTo(truth, within(3 * row.value("se")));
    }

    @Test
    void findsTheAlbatrossesHiddenClasses() throws Exception {
        Ran run = Stages.run(example("wandering-albatross"), "starts=1");
        assertThat(run.result().convergenceProblems()).isEmpty();
        Csv models = run.table("models.csv");
        assertThat(models.rows()).hasSize(4);
        for (String worse : List.of("model-1", "model-4")) {
            assertThat(models.where("model", worse).value("aic"))
                    .isGreaterThan(models.where("model", "model-2").value("aic") + 10);
        }
        Csv estimates = run.table("estimates.csv").where("model", "model-2");
        Map.of(
                        "phi_class1",
                        0.900,
                        "phi_class2",
                        0.949,
                        "pi_class1_1961",
                        0.87,
                        "beta_FB",
                        0.9221,
                        "beta_P_FB",
                        0.1717,
                        "gamma_P_SB",
                        0.5362)
                .forEach((name, truth) -> assertRecovers(estimates.where("parameter", name), truth));
        assertRecovers(run.table("coefficients.csv").where("model", "model-2").where("coefficient", "pi:trend"), -0.13);

        // Only with classes does the population fall and then recover.
        ToDoubleBiFunction<String, String> pairs = (scenario, year) -> run.table("trajectories.csv")
                .where("scenario", scenario)
                .where("year", year)
                .value("median");
        assertThat(pairs.applyAsDouble("baseline", "20"))
                .isLessThan(pairs.applyAsDouble("baseline", "0"))
                .isLessThan(pairs.applyAsDouble("baseline", "49"));
        assertThat(pairs.applyAsDouble("without heterogeneity", "49"))
                .isLessThan(pairs.applyAsDouble("without heterogeneity", "20"));

        List<Block> blocks = run.result().chapters().stream()
                .flatMap(chapter -> chapter.blocks().stream())
                .toList();
        assertThat(run.result().chapters())
                .extracting(Chapter::title)
                .contains("Models", "Estimates", "Tests of fit", "Projection");
        assertThat(blocks)
                .filteredOn(block ->
                        block instanceof Figure figure && figure.caption().startsWith("pi over time"))
                .hasSize(1);
    }

    @Test
    void takesShearwatersFromSightingsToViability() throws Exception {
        Ran run = Stages.run(example("balearic-shearwater-ringing"), "starts=1");
        assertThat(run.result().convergenceProblems()).isEmpty();
        assertThat(run.table("models.csv").where("analysis", "recruitment").sum("weight"))
                .isCloseTo(1, within(1e-12));
        Csv recruitment = run.table("estimates.csv").where("model", "recruitment-2");
        Map.of("r_age2", 0.030, "r_age3", 0.243, "r_age4plus", 0.431)
                .forEach((name, truth) -> assertRecovers(recruitment.where("parameter", name), truth));
        Csv global = run.table("estimates.csv").where("model", "global-1");
        Map.of("phi_age0to1_1997plus", 0.434, "phi_B_1997plus", 0.809, "bycatch", 0.455)
                .forEach((name, truth) -> assertRecovers(global.where("parameter", name), truth));

        double survival = global.where("parameter", "phi_B_1997plus").value("estimate");
        Csv rates = run.table("vital-rates.csv").where("rate", "S");
        assertThat(rates.where("scenario", "baseline").value("value")).isEqualTo(survival);
        assertThat(rates.where("scenario", "without bycatch").value("value"))
                .isCloseTo(
                        survival
                                + (1 - survival)
                                        * global.where("parameter", "bycatch").value("estimate"),
                        within(1e-12));
        // The growth rates of the true rates, with bycatch and without.
        Map.of("baseline", 0.8554, "without bycatch", 0.9871).forEach((scenario, truth) -> {
            Csv growth = run.row(scenario, "stochastic_lambda");
            assertThat(growth.value("value"))
                    .isCloseTo(truth, within(3 * (growth.value("upper") - growth.value("lower")) / 3.92));
        });
    }
}
