package org.toroa.sefra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toroa.testing.Assessed;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;

/** The CCSBT example against Stan's fit of the same tables, and against the published report. */
class AgreementTest {
    private static final Path ANSWERS = Path.of("src/test/resources/ccsbt-2025");
    /** In reference standard deviations, for 16,000 draws against 32,000. */
    private static final Map<String, Double> TOLERANCES =
            Map.of("mean", 0.12, "median", 0.12, "lower", 0.45, "upper", 0.45);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void agreesWithStanAndWithTable19(int seed) throws IOException {
        Assessed run = Sefra.assess(Project.ccsbt(), "sampler.draws=4000", "sampler.seed=" + seed);
        assertThat(run.result().getConvergenceProblemsList()).isEmpty();
        assertThat(run.warnings()).isEmpty();
        assertAgrees(run, "risk", 100);
        assertAgrees(run, "catchability", 32);
        assertAgrees(run, "live-capture", 32);
        assertAgrees(run, "annual-captures-fit", 56);
        assertDeathsInside(run, "risk");
        assertThat(run.table("annual-captures-fit").sum("observed_in_period")).isEqualTo(9815);
    }

    @Test
    void piByFamilyAgreesWithTable20() throws IOException {
        Assessed run = Sefra.assess(Project.ccsbt(), "model.pi_by=family");
        assertThat(run.result().getConvergenceProblemsList()).isEmpty();
        assertDeathsInside(run, "risk-family-pi");
    }

    private static void assertAgrees(Assessed run, String table, int rows) {
        Csv reference = Csv.read(ANSWERS.resolve("stan/" + table + ".csv"));
        Csv ours = run.table(table);
        List<String> keys = reference.header().subList(0, 2);
        assertThat(reference.rows()).hasSize(rows);
        SoftAssertions.assertSoftly(softly -> {
            for (Map<String, String> stan : reference.rows()) {
                Csv row = ours.where(keys.get(0), stan.get(keys.get(0))).where(keys.get(1), stan.get(keys.get(1)));
                TOLERANCES.forEach((column, tolerance) -> softly.assertThat(row.value(column))
                        .as("%s of %s", column, stan)
                        .isCloseTo(Csv.number(stan, column), within(tolerance * Csv.number(stan, "sd"))));
            }
        });
    }

    private static void assertDeathsInside(Assessed run, String table) {
        Csv published = Csv.read(ANSWERS.resolve("published/" + table + ".csv")).where("quantity", "deaths");
        assertThat(published.rows())
                .hasSize(25)
                .allSatisfy(
                        row -> assertThat(run.risk(row.get("species"), "deaths").value("median"))
                                .isBetween(Csv.number(row, "lower"), Csv.number(row, "upper")));
    }
}
