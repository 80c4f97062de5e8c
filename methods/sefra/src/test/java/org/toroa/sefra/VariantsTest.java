package org.toroa.sefra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.toroa.models.finding.BadInputException;
import org.toroa.testing.Assessed;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;
import org.toroa.testing.Slow;

/** Sensitivity runs, time blocks and unobserved fleets, through the packaged services. All the data is simulated. */
class VariantsTest {
    private static final Project OCEAN = Project.of(Project.ROOT.resolve("examples/southern-ocean"));

    private static void assertDeathsAddUp(Assessed run) {
        for (Map<String, String> risk :
                run.table("risk").where("quantity", "deaths").rows()) {
            for (String table : List.of("deaths-by-fishery", "deaths-by-cell", "deaths-by-cell-and-month")) {
                assertThat(run.table(table)
                                .where("species", risk.get("species"))
                                .sum("mean"))
                        .as(table)
                        .isCloseTo(Csv.number(risk, "mean"), withinPercentage(1e-6));
            }
        }
    }

    @Test
    void variantsStandSideBySideAndNoneIsDropped() throws IOException {
        Assessed run = Sefra.assess(OCEAN.appending("toroa.yaml", """
                variants:
                  yearly: {model: {by_year: true}}
                  clustered: {model: {distribution: negative_binomial}}
                  pooled pi: {model: {pi_by: all}}
                  late: {first_year: 2022, model: {catchability_by: family, phi: 0.5}}
                  one-year: {first_year: 2023, model: {distribution: negative_binomial}}
                  hasty: {sampler: {draws: 20, warmup: 0}}
                  vast: {sampler: {draws: 30000}, model: {time_blocks: [2022, 2023], resolution: subgenus, species_effects: true}}
                """));
        Csv runs = run.table("model-comparison");
        assertThat(runs.rows())
                .extracting(row -> String.join(" | ", row.get("variant"), row.get("status"), row.get("compared_with")))
                .containsExactly(
                        "base | converged | NA",
                        "yearly | converged | NA",
                        "clustered | converged | yearly",
                        "pooled pi | converged | base",
                        "late | converged | NA",
                        "one-year | failed | NA",
                        "hasty | not_converged | NA",
                        "vast | failed | NA");
        assertThat(runs.where("variant", "late").rows().get(0))
                .containsEntry("changes", "first_year=2022; model.catchability_by=family; model.phi=0.5");
        assertThat(String.join("\n", run.warnings()))
                .contains(
                        "Variant one-year failed: No fishery group was observed in two years",
                        "Variant hasty: The fit did not converge",
                        "Variant vast failed: 4 chains of 30,000 draws");

        Csv sensitivity = run.table("sensitivity");
        assertThat(sensitivity.where("variant", "one-year").rows())
                .hasSize(55)
                .allMatch(row -> row.get("median").equals("NA"));
        assertSameFigures(sensitivity.where("variant", "base"), run.table("risk"));
        Assessed alone = Sefra.assess(OCEAN, "first_year=2022", "model.catchability_by=family", "model.phi=0.5");
        assertSameFigures(sensitivity.where("variant", "late"), alone.table("risk"));

        Document report = Jsoup.parse(run.out().resolve("report.html"));
        assertThat(report.select("[id^=sensitivity-deaths] th").eachText())
                .contains("base", "late", "one-year (failed)", "hasty (not converged)");
        assertThat(report.select("#sensitivity-relative_mortality tbody tr")).hasSize(5);
    }

    private static void assertSameFigures(Csv variant, Csv risk) {
        assertThat(variant.rows())
                .zipSatisfy(risk.rows(), (ours, theirs) -> assertThat(ours).containsAllEntriesOf(theirs));
    }

    @Test
    void anUnobservedFleetIsFlaggedAndShiftsNoOther() throws IOException {
        Project project = OCEAN.without("effort-observed-delta.tsv").without("captures-delta.tsv");
        Assessed without = Sefra.assess(project.without("effort-total-delta.tsv"));
        Assessed run = Sefra.assess(project);
        for (String table : List.of("catchability", "live-capture", "identification", "deaths-by-fishery")) {
            assertSameFigures(run.table(table).where("basis", "observed"), without.table(table));
            assertThat(run.table(table).where("fishery_group", "Delta").rows())
                    .isNotEmpty()
                    .allMatch(row -> row.get("basis").startsWith("unobserved"));
        }
        Csv delta = run.table("deaths-by-fishery").where("fishery_group", "Delta");
        assertThat(delta.rows()).allMatch(row -> Csv.number(row, "lower") > 0);
        assertThat(run.table("risk").where("quantity", "unobserved_deaths").sum("mean"))
                .isCloseTo(delta.sum("mean"), withinPercentage(1e-6));
        assertThat(run.table("deaths-by-cell").sum("mean_unobserved"))
                .isCloseTo(delta.sum("mean"), withinPercentage(1e-6));
        assertThat(run.table("annual-captures-fit")).isEqualTo(without.table("annual-captures-fit"));
        assertDeathsAddUp(run);
        assertThat(run.warnings()).singleElement().asString().contains("\"Delta\" is unobserved in 2021 to 2023");
        assertThat(Files.readString(run.out().resolve("run.json")))
                .contains("\"basis\" : \"unobserved: spread among observed fleets\"");
        assertThat(Jsoup.parse(run.out().resolve("report.html"))
                        .select("#risk th")
                        .eachText())
                .contains("Deaths from unobserved fishing");
    }

    @Test
    void aTimeBlockWithNoObserversTakesItsProxysCatchabilityForThatBlock() throws IOException {
        Project project = OCEAN.replacing("effort-observed-delta.tsv", "^Delta\t2023.*\n", "")
                .replacing("captures-delta.tsv", "^Delta\t2023.*\n", "");
        Assessed run = Sefra.assess(
                project,
                "model.time_blocks=[2021, 2023]",
                "model.fleets.Delta.proxy=Bravo",
                "model.species_effects=true",
                "model.fleets.Delta.cryptic_multiplier=3");
        Csv q = run.table("catchability").where("species", "TWD");
        Csv delta = q.where("fishery_group", "Delta");
        assertThat(delta.rows())
                .extracting(row -> row.get("period") + " " + row.get("basis"))
                .containsExactly("2021-2022 observed", "2023 unobserved: proxy Bravo");
        assertThat(delta.where("period", "2023").value("median"))
                .isEqualTo(q.where("fishery_group", "Bravo")
                        .where("period", "2023")
                        .value("median"));
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("\"Bravo\", is not used in 2021"));
        assertThat(run.table("live-capture").where("basis", "observed").rows()).hasSize(30);
        assertThat(run.table("deaths-by-fishery")
                        .where("fishery_group", "Delta")
                        .rows())
                .allMatch(row -> row.get("basis").equals("unobserved: proxy Bravo in 2023"));
        assertThat(run.table("dispersion")
                        .where("parameter", "species_effect_sd")
                        .value("median"))
                .isPositive();
        assertDeathsAddUp(run);
    }

    /** Delta's captures are made to swing from year to year, as those of a fleet that meets a few flocks do. */
    @Test
    @Slow
    void overdispersionIsWarnedOfUntilItIsModelled() throws IOException {
        Project project = OCEAN.appending(
                "captures-delta.tsv",
                "Delta\t2021\tTWD\tdead\t90\nDelta\t2022\tPCW\tdead\t40\nDelta\t2023\tDIP\tdead\t50");
        assertThat(Sefra.assess(project).warnings())
                .singleElement()
                .asString()
                .contains("The captures are overdispersed");
        Assessed modelled = Sefra.assess(project, "model.distribution=negative_binomial");
        assertThat(modelled.warnings()).isEmpty();
        assertThat(modelled.table("loo").sum("count"))
                .isEqualTo(modelled.table("annual-captures-fit").sum("observed_in_period"));
        assertDeathsAddUp(modelled);
    }

    static Stream<Arguments> whatCannotBeFitted() {
        Project small = Project.gridded();
        Project dated = small.with("captures.csv", "fishery_group,year,code,n_captures\nA,2020,DIW,30\nA,2021,DIW,9\n");
        return Stream.of(
                Arguments.of(
                        small,
                        "model.time_blocks=2021",
                        "captures.csv, row 2: This row has no year, so it spans the period in toroa.yaml, which model.time_blocks splits."),
                Arguments.of(small, "variants.early.last_year=2020", "which variant early changes."),
                Arguments.of(
                        small,
                        "model.distribution=negative_binomial",
                        "\"A\" gave captures or observed fishing with no year"),
                Arguments.of(
                        dated.appending("toroa.yaml", "model: {time_blocks: [2021]}"),
                        "model.distribution=negative_binomial",
                        "observed in two years of one time block"),
                Arguments.of(
                        dated.replacing("effort-observed.csv", "^A,2021.*\n", ""),
                        "model.time_blocks=2021",
                        "has no observed overlap with any species of that code in 2021."),
                Arguments.of(
                        small,
                        "model.species_effects=true",
                        "Species effects cannot be told from those of fishery groups"),
                Arguments.of(small, "model.species_groups.Royal=DIPP", "\"DIPP\", which is not a known species"),
                Arguments.of(
                        small, "model.fleets.B.cryptic_multiplier=2", "model.fleets names \"B\", which has no fishing"),
                Arguments.of(
                        small.appending("effort-total.csv", "B,2020,1,-41,176,60"),
                        "model.fleets.A.proxy=B",
                        "\"B\", which has no observed fishing"),
                Arguments.of(
                        OCEAN.replacing(
                                "capture-codes.csv", "^ALZ,.*", "ALZ,Some,family,DIW TWD DSB\nALY,Others,family,DIP"),
                        "model.likelihood=cumulative",
                        "DIZ has species under both ALY and ALZ"));
    }

    @ParameterizedTest
    @MethodSource("whatCannotBeFitted")
    void aModelThatCannotBeFittedIsRefusedWithTheReason(Project project, String setting, String reason) {
        assertThatThrownBy(() -> Sefra.assess(project, setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
