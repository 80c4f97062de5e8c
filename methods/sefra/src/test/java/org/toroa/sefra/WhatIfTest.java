package org.toroa.sefra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toroa.models.finding.Findings;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.study.Node;
import org.toroa.numerics.summary.Summary;
import org.toroa.platform.stage.InTurn;
import org.toroa.projection.outlook.Outlook;
import org.toroa.projection.output.Consequences;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;
import org.toroa.projection.whatif.CellRanking;
import org.toroa.projection.whatif.Reach;
import org.toroa.projection.whatif.TaxonChange;
import org.toroa.projection.whatif.TotalFishing;
import org.toroa.projection.whatif.WhatIf;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;
import org.toroa.testing.Stages;

/** What-ifs and viability on the simulated Southern Ocean. */
class WhatIfTest {
    private static final Project OCEAN = Project.of(Project.ROOT.resolve("examples/southern-ocean"))
            .appending("toroa.yaml", "sampler: {draws: 400}");
    private static Consequences fitted;
    private static TotalFishing fishing;

    private static Consequences fit(List<Records> files) throws InterruptedException {
        InTurn steps = Stages.prepared(files);
        steps.fit(done -> {});
        return Consequences.of(steps.work());
    }

    @BeforeAll
    static void fit() throws Exception {
        fitted = fit(Stages.read(OCEAN));
        fishing = new TotalFishing(fitted.projection(), fitted.cube());
    }

    private static Node settings(String yaml) throws IOException {
        return Settings.among(Stages.read(
                        new Project(Map.of("toroa.yaml", "kind: sefra\nfirst_year: 2021\nlast_year: 2023\n" + yaml))))
                .orElseThrow()
                .own();
    }

    private static WhatIf whatIf(String yaml, Reach reach) throws IOException {
        return WhatIf.of(settings("what_if: {it: " + yaml + "}").at("what_if").at("it"), fishing, reach);
    }

    private static WhatIf whatIf(String yaml) throws IOException {
        return whatIf(yaml, Reach.ALL);
    }

    private static Projection fullRun(UnaryOperator<Effort> changeTotal) throws Exception {
        List<Records> files = Stages.read(OCEAN);
        files.forEach(file ->
                file.effort().replaceAll(row -> row.coverage() == Coverage.TOTAL ? changeTotal.apply(row) : row));
        return fit(files).projection();
    }

    private static Effort times(Effort row, double factor) {
        return new Effort(
                row.place(),
                row.coverage(),
                row.stratum(),
                row.unit(),
                Math.round(row.microhooks() * factor),
                row.vessels(),
                row.statedVessels());
    }

    private static void assertSame(WhatIf whatIf, Projection full) {
        for (TaxonChange taxon : whatIf.taxa()) {
            TaxonRisk risk = full.taxa().get(fitted.projection().taxa().indexOf(taxon.before()));
            assertThat(taxon.deaths()).isEqualTo(risk.summary(Quantity.DEATHS));
            assertThat(taxon.relativeMortality()).isEqualTo(risk.summary(Quantity.RELATIVE_MORTALITY));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{scale_effort: {Alpha: 1}, scale_catchability: {Bravo: 1}}",
                "{close: {cells: {lat: 60, lon: 0}, effort: displace}}"
            })
    void oneThatChangesNothingChangesNoFigure(String yaml) throws Exception {
        WhatIf same = whatIf(yaml);
        assertSame(same, fitted.projection());
        assertThat(same.taxa())
                .hasSize(5)
                .allMatch(taxon -> taxon.changeInDeaths().equals(new Summary(0, 0, 0, 0, 0)));
    }

    @Test
    void aClosureAcrossTheDatelineEqualsAFullRunWithoutThatEffort() throws Exception {
        WhatIf closed = whatIf("""
                {scale_effort: {Bravo: 2}, close: {months: [1, 2, 3, 4, 5, 6], polygon:
                  [{lat: -50, lon: 170}, {lat: -50, lon: 190}, {lat: -35, lon: 190}, {lat: -35, lon: 170}]}}""");
        Grid grid = fitted.cube().grid();
        assertSame(closed, fullRun(row -> {
            Stratum at = row.stratum();
            boolean inside = at.month() <= 6
                    && Math.abs(grid.lon(at.cell())) > 170
                    && grid.lat(at.cell()) > -50
                    && grid.lat(at.cell()) < -35;
            return times(row, inside ? 0 : at.fisheryGroup().equals("Bravo") ? 2 : 1);
        }));
        assertThat(closed.effort()).anyMatch(fleet -> fleet.closed() > 0);
    }

    @Test
    void halvingCatchabilityIsHalvingEffortAndNeverAddsADeath() throws Exception {
        WhatIf mitigated = whatIf("{scale_catchability: {Delta: 0.5}}");
        assertSame(
                mitigated,
                fullRun(row -> times(row, row.stratum().fisheryGroup().equals("Delta") ? 0.5 : 1)));
        assertThat(mitigated.taxa()).allMatch(taxon -> taxon.changeInDeaths().upper() <= 0);
        assertThat(mitigated.effort()).allMatch(fleet -> fleet.after() == fleet.before());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "months: [1, 2, 3]",
                "polygon: [{lat: -45, lon: 172}, {lat: -45, lon: 181}, {lat: -38, lon: 181}, {lat: -38, lon: 172}]"
            })
    void displacedEffortIsConserved(String closure) throws Exception {
        WhatIf moved = whatIf("{close: {effort: displace, " + closure + "}}");
        assertThat(moved.effort())
                .anyMatch(fleet -> fleet.displaced() > 0)
                .allSatisfy(
                        fleet -> assertThat(fleet.after()).isCloseTo(fleet.before(), within(1e-9 * fleet.before())));
        assertThat(moved.taxa().get(0).deaths().mean())
                .isGreaterThan(whatIf("{close: {" + closure + "}}")
                        .taxa()
                        .get(0)
                        .deaths()
                        .mean());
    }

    @Test
    void theRankingAddsUpAndItsCutIsTheLeastThatIsEnough() throws Exception {
        TaxonRisk worst = fitted.projection().ranked().get(0);
        double threshold = worst.summary(Quantity.RELATIVE_MORTALITY).median() / 2;
        CellRanking ranking = whatIf("{rank: {species: " + worst.taxon().code() + ", threshold: " + threshold + "}}")
                .ranking()
                .orElseThrow();
        assertThat(ranking.ranked().stream()
                        .mapToDouble(CellRanking.Ranked::relativeMortality)
                        .sum())
                .isCloseTo(worst.summary(Quantity.RELATIVE_MORTALITY).mean(), within(1e-9));
        assertThat(ranking.ranked()).isSortedAccordingTo(Comparator.comparingDouble(cell -> -cell.perThousandHooks()));
        assertThat(ranking.cut().orElseThrow().evenShare()).isCloseTo(0.5, within(0.02));

        int count = ranking.cut().orElseThrow().closed().orElseThrow();
        for (int closed : List.of(count - 1, count)) {
            Projection full = fullRun(row -> times(
                    row,
                    ranking.ranked().stream()
                                    .limit(closed)
                                    .anyMatch(cell ->
                                            cell.month() == row.stratum().month()
                                                    && fitted.cube().grid().cell(cell.lat(), cell.lon())
                                                            == row.stratum().cell())
                            ? 0
                            : 1));
            assertThat(full.taxa()
                                    .get(fitted.projection().taxa().indexOf(worst))
                                    .summary(Quantity.RELATIVE_MORTALITY)
                                    .median()
                            <= threshold)
                    .isEqualTo(closed == count);
        }
    }

    @Test
    void othersReleasedCellsCloseOnlyAsTheReleaseSumsThem() throws Exception {
        Set<Integer> all =
                fitted.cube().effort().stream().map(row -> row.stratum().cell()).collect(Collectors.toSet());
        Reach reader = new Reach(group -> false, all);
        String world =
                "polygon: [{lat: -90, lon: -180}, {lat: -90, lon: 180}, {lat: 90, lon: 180}, {lat: 90, lon: -180}]";
        assertThat(whatIf("{close: {" + world + "}}", reader).taxa())
                .allMatch(taxon -> taxon.deaths().upper() == 0);
        String cell = "{close: {cells: {lat: -42.5, lon: 177.5}}}";
        TaxonChange exact = whatIf(cell).taxa().get(0);
        TaxonChange pooled = whatIf(cell, reader).taxa().get(0);
        double share = exact.changeInDeaths().mean()
                / exact.before().summary(Quantity.DEATHS).mean();
        // Counts are whole, and of three years.
        assertThat(pooled.changeInDeaths().mean())
                .isNegative()
                .isCloseTo(exact.changeInDeaths().mean(), within(1.0 / 3));
        assertThat(pooled.deaths().upper())
                .isCloseTo(exact.before().summary(Quantity.DEATHS).upper() * (1 + share), withinPercentage(2));
        for (String finer : List.of("months: 1", "fishery_groups: Bravo", "effort: displace")) {
            assertSame(whatIf("{close: {" + world + ", " + finer + "}}", reader), fitted.projection());
        }
        WhatIf scaled = whatIf("{scale_effort: {Bravo: 1}, rank: {species: DIW}, close: {" + world + "}}", reader);
        assertSame(scaled, fitted.projection());
        assertThat(scaled.ranking().orElseThrow().ranked()).isEmpty();
        assertThat(scaled.effort()).isEmpty();
        assertThat(whatIf("{rank: {species: DIW}}", reader)
                        .ranking()
                        .orElseThrow()
                        .ranked())
                .isNotEmpty()
                .allMatch(ranked -> ranked.month() == 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {scale_effort: {Brvo: 0.5}}                                           | Did you mean "Bravo"?
            {close: {months: [1,2,3,4,5,6,7,8,9,10,11,12], effort: displace}}     | nowhere to go
            {close: {effort: remove}}                                             | Give cells, a polygon or months
            {close: {polygon: [{lat: 0, lon: 170}, {lat: 0, lon: -170}, {lat: 9, lon: 170}]}} | write 190 for -170
            {close: {polygon: [{lat: 0, lon: 170}, {lat: 0, lon: 180}, {lat: 0, lon: -180}, {lat: 9, lon: -180}, {lat: 9, lon: 180}]}} | write 190
            {rank: {species: XYZ}}                                                | is not assessed
            """)
    void refusals(String yaml, String message) {
        assertThatThrownBy(() -> whatIf(yaml)).hasMessageContaining(message);
    }

    private static Csv outlook(String yaml, String taxon) throws Exception {
        Projection projection = fitted.projection();
        Assessment given = projection.assessment();
        Settings settings = Settings.among(Stages.read(new Project(Map.of(
                        "toroa.yaml", OCEAN.files().get("toroa.yaml").replaceFirst("(?s)fishery_groups.*", yaml)))))
                .orElseThrow();
        Assessment with = new Assessment(
                settings,
                given.fisheryGroups(),
                given.taxa(),
                given.codes(),
                given.sums(),
                new Findings(),
                given.inputSha256());
        return Csv.of(Outlook.of(Projection.of(with, projection.posterior()))
                        .table()
                        .toBytes())
                .where("population", taxon);
    }

    private static double value(Csv table, String scenario, String quantity) {
        return table.where("scenario", scenario).where("quantity", quantity).value("value");
    }

    @Test
    void bothBaselinesFollowFromTheDraws() throws Exception {
        TaxonRisk risk = fitted.projection().ranked().get(0);
        double[] ratios = new double[fitted.projection().posterior().size()];
        Arrays.setAll(
                ratios,
                i -> Math.pow(
                        1 - risk.draws(Quantity.DEATHS)[i] / risk.draws(Quantity.N_ADULTS)[i],
                        3 / risk.draws(Quantity.R_MAX)[i]));
        Csv table = outlook("", risk.taxon().code());
        assertThat(value(table, "stable_with_deaths", "final_size_ratio"))
                .isCloseTo(Summary.of(ratios).median(), within(1e-12));
        assertThat(value(table, "stable_with_deaths", "decline_50"))
                .isEqualTo((double) Arrays.stream(ratios)
                                .filter(ratio -> ratio <= 0.5)
                                .count()
                        / ratios.length);
        assertThat(value(table, "stable_without_deaths", "lambda")).isEqualTo(1);
        assertThat(value(table, "growth_at_r_max_without_deaths", "lambda"))
                .isCloseTo(Math.exp(risk.summary(Quantity.R_MAX).median()), within(1e-6));
        assertThat(table.rows().get(0).get("note")).contains("Only the assessed fisheries are counted");
    }

    /** One stage: λ = S + 0.25, and the generation is log(0.25 / 0.3) / log(0.95) = 3.55 years, so three take 11. */
    @Test
    void ownRatesHaveTheDeathsAddedBack() throws Exception {
        TaxonRisk risk = fitted.projection().ranked().get(0);
        Csv table = outlook(
                "viability: {" + risk.taxon().code()
                        + ": {stages: a, rates: {S: 0.7}, survival: {a: {a: S}}, births: {a: {a: 0.25}}, deaths_in: S}}",
                risk.taxon().code());
        double[] ratios = new double[fitted.projection().posterior().size()];
        Arrays.setAll(
                ratios,
                i -> Math.pow(
                        0.95
                                / (0.25
                                        + Math.min(
                                                1,
                                                0.7
                                                        / (1
                                                                - risk.draws(Quantity.DEATHS)[i]
                                                                        / risk.draws(Quantity.N_ADULTS)[i]))),
                        11));
        assertThat(value(table, "own_rates_with_deaths", "relative_final_size"))
                .isCloseTo(Math.pow(0.95, 11), within(1e-12));
        assertThat(value(table, "own_rates_with_deaths", "final_size_ratio"))
                .isCloseTo(Summary.of(ratios).median(), within(1e-12))
                .isLessThan(1);
        assertThat(List.of(30, 50).stream().map(percent -> value(table, "own_rates_with_deaths", "decline_" + percent)))
                .containsExactly(1.0, 0.0);
        assertThat(table.where("scenario", "stable_with_deaths").rows()).isEmpty();
    }
}
