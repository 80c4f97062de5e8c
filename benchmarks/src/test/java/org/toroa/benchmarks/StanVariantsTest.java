package org.toroa.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toroa.fit.sefra.SefraFit;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Posterior;
import org.toroa.numerics.diagnostics.Mixing;
import org.toroa.numerics.diagnostics.MixingDiagnostics;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.check.CrossValidation;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;

/** Every variant of the model against Stan, and PSIS-LOO against R's loo. The fixtures' README has their recipe. */
class StanVariantsTest {
    private static final Path FIXTURES = Path.of("src/test/resources/stan");
    /** In reference standard deviations, or four Monte Carlo errors where that is more. */
    private static final Map<String, Double> TOLERANCES =
            Map.of("mean", 0.12, "median", 0.12, "lower", 0.45, "upper", 0.45);
    /** Of a sound Toroa failing any comparison of any variant. */
    private static final double FALSE_ALARM = 0.00025;

    private static final int DRAWS = 10_000;

    /** Of the comparisons so far, worked out from their Monte Carlo errors. */
    private static double falseAlarms;

    @AfterAll
    static void aFalseAlarmIsAsRareAsStated() {
        assertThat(falseAlarms).isLessThan(FALSE_ALARM);
    }

    private static List<Map<String, String>> read(String name) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(FIXTURES.resolve(name + ".csv"))) {
            return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    static List<String> variants() throws IOException {
        return read("variants").stream().map(row -> row.get("name")).toList();
    }

    private static Assessment assess(String name) throws IOException {
        Map<String, String> variant = read("variants").stream()
                .filter(row -> row.get("name").equals(name))
                .findFirst()
                .orElseThrow();
        return new Example(
                        Path.of("../examples", variant.get("example")),
                        List.of(variant.get("unobserved").split(" ", -1)))
                .assess(List.of((variant.get("settings") + "; sampler.draws=" + DRAWS).split("; ", -1)));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void agreesWithStan(String name) throws Exception {
        Assessment assessment = assess(name);
        SefraFit fit = SefraFit.of(assessment, 2, done -> {});
        assertThat(fit.sampling().convergence().problems()).isEmpty();
        Map<String, double[]> ours = draws(assessment, fit.posterior());
        MixingDiagnostics diagnostics = new MixingDiagnostics(4, DRAWS);
        List<Map<String, String>> reference = read(name);
        assertThat(reference).hasSizeGreaterThan(40);
        List<Gap> gaps = reference.parallelStream()
                .flatMap(stan -> gaps(stan, ours.get(stan.get("table") + " " + stan.get("key")), diagnostics))
                .toList();
        assertThat(gaps)
                .filteredOn(gap -> !(Math.abs(gap.size) <= gap.tolerance))
                .isEmpty();
        falseAlarms += gaps.stream().mapToDouble(Gap::falseAlarm).sum();
        System.out.printf(
                Locale.ROOT,
                "%s: the largest of %d gaps is %.0f%% of its tolerance%n",
                name,
                gaps.size(),
                100
                        * gaps.stream()
                                .mapToDouble(gap -> Math.abs(gap.size) / gap.tolerance)
                                .max()
                                .orElseThrow());
    }

    /** Toroa's figure less Stan's, with the Monte Carlo error of that difference. */
    private record Gap(String figure, double size, double error, double tolerance) {
        double falseAlarm() {
            return 2 * NormalDistribution.of(0, 1).survivalProbability(tolerance / error);
        }
    }

    private static Stream<Gap> gaps(Map<String, String> stan, double[] draws, MixingDiagnostics diagnostics) {
        assertThat(draws).as(stan.get("key")).isNotNull();
        Summary summary = Summary.of(draws);
        Mixing mixing = diagnostics.of("", draws);
        Map<String, Double> figures = Map.of(
                "mean", summary.mean(), "median", summary.median(), "lower", summary.lower(), "upper", summary.upper());
        return figures.keySet().stream().map(column -> {
            // Toroa's error is Stan's, scaled by their effective draws.
            double ratio = column.equals("mean")
                    ? number(stan, "bulk_ess") / mixing.bulkEss()
                    : number(stan, "tail_ess") / mixing.tailEss();
            double error = number(stan, "mcse_" + column) * Math.sqrt(1 + ratio);
            return new Gap(
                    column + " of " + stan.get("table") + " " + stan.get("key"),
                    figures.get(column) - number(stan, column),
                    error,
                    Math.max(TOLERANCES.get(column) * number(stan, "sd"), 4 * error));
        });
    }

    /** By the table and key that the fixtures give them. */
    private static Map<String, double[]> draws(Assessment assessment, Posterior posterior) {
        Map<String, double[]> draws = new HashMap<>();
        List<String> names = posterior.parameters().names();
        for (int p = 0; p < names.size(); p++) {
            String name = names.get(p)
                    .replaceFirst("^q\\[(.*)]", "catchability $1")
                    .replaceFirst("^psi\\[(.*)]", "live-capture $1");
            draws.put(
                    posterior.parameters().dispersions().contains(name) ? "dispersion " + name : name, posterior.of(p));
        }
        for (TaxonRisk risk : Projection.risks(assessment, posterior)) {
            for (Quantity quantity : Quantity.values()) {
                draws.put("risk " + risk.taxon().code() + "," + quantity, risk.draws(quantity));
            }
        }
        return draws;
    }

    /** R works out its own pointwise likelihood from the draws, so this checks Toroa's too. */
    @ParameterizedTest
    @ValueSource(strings = {"negative-binomial", "cumulative"})
    void looIsThatOfROnTheSameDraws(String name) throws IOException {
        Assessment assessment = assess(name);
        Parameters parameters = new Parameters(assessment);
        List<Map<String, String>> rows = read(name + "-draws");
        double[][] draws = parameters.names().stream()
                .map(column ->
                        rows.stream().mapToDouble(row -> number(row, column)).toArray())
                .toArray(double[][]::new);
        CrossValidation loo = CrossValidation.of(assessment, new Posterior(parameters, draws));

        Map<String, Map<String, String>> expected = new HashMap<>();
        read(name + "-loo").forEach(row -> expected.put(row.get("key"), row));
        assertThat(loo.points()).hasSize(expected.size() - 2).allSatisfy(point -> {
            CrossValidation.Datum datum = point.datum();
            Map<String, String> row = expected.get(datum.fisheryGroup()
                    + (assessment.model().byYear() ? "," + datum.years() : "") + "," + datum.code());
            assertThat(point.estimate().elpd()).isCloseTo(number(row, "elpd_loo"), within(1e-7));
            assertThat(point.estimate().effectiveParameters()).isCloseTo(number(row, "p_loo"), within(1e-7));
            assertThat(point.estimate().paretoK()).isCloseTo(number(row, "pareto_k"), within(1e-7));
        });
        assertThat(loo.elpd()).isCloseTo(number(expected.get("total"), "elpd_loo"), within(1e-6));
        assertThat(loo.error()).isCloseTo(number(expected.get("se"), "elpd_loo"), within(1e-6));
    }
}
