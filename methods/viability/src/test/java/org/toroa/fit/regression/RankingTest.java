package org.toroa.fit.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toroa.fit.regression.Regression.Model;
import org.toroa.fit.regression.Regression.Row;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;

/** The figures are those of R's glm: see resources/regression/recipe.R. */
class RankingTest {
    private static final Place HERE = Place.file("toroa.yaml");
    private final Findings findings = new Findings();

    private static List<String[]> table(String name) throws IOException {
        try (InputStream in = RankingTest.class.getResourceAsStream("/regression/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(","))
                    .toList();
        }
    }

    private static double number(String[] cells, int column) {
        return Double.parseDouble(cells[column]);
    }

    private static Model model(String name, String... terms) {
        return new Model(name, List.of(terms), HERE);
    }

    private static void matchesR(List<Ranking> ranked) throws IOException {
        for (Ranking ranking : ranked) {
            Estimates fit = ranking.estimates();
            List<String[]> expected = table("expected.csv").stream()
                    .filter(row -> row[0].equals(fit.model()))
                    .toList();
            assertThat(fit.coefficients()).hasSameSizeAs(expected);
            for (int j = 0; j < expected.size(); j++) {
                assertThat(fit.coefficients().get(j).estimate())
                        .isCloseTo(number(expected.get(j), 2), withinPercentage(1e-4));
                assertThat(fit.coefficients().get(j).standardError())
                        .isCloseTo(number(expected.get(j), 3), withinPercentage(1e-4));
                assertThat(fit.covariance().get(j).get(0))
                        .isCloseTo(number(expected.get(j), 4), withinPercentage(1e-4));
            }
            String[] whole = expected.get(0);
            assertThat(fit.aic()).isCloseTo(number(whole, 5), within(1e-8));
            assertThat(fit.dispersion()).isCloseTo(number(whole, 6), within(1e-6));
            Estimates.Prediction at = fit.predict(
                    Map.of("landings", 0.0, "distance", 100.0, "year", 2002.0),
                    Map.of("year", "2002", "month", "11", "light", "day"),
                    HERE);
            assertThat(at.rate()).isCloseTo(number(whole, 7), withinPercentage(1e-4));
            assertThat(at.standardError()).isCloseTo(number(whole, 8), withinPercentage(1e-4));
        }
    }

    @Test
    void breedingSuccessMatchesR() throws IOException {
        List<Row> rows = table("seasons.csv").stream()
                .map(row -> new Row(
                        number(row, 3), number(row, 1), List.of(number(row, 2), number(row, 0)), List.of(), HERE))
                .toList();
        List<Model> models =
                List.of(model("constant"), model("discards", "landings"), model("trend", "landings", "year"));
        List<Ranking> ranked = Ranking.of(
                new Regression(Family.BINOMIAL, List.of("landings", "year"), List.of(), rows, models, HERE), findings);
        assertThat(ranked).hasSize(3);
        matchesR(ranked);
        assertThat(ranked.get(0).weight() / ranked.get(1).weight())
                .isCloseTo(Math.exp(ranked.get(1).deltaAic() / 2), withinPercentage(1e-8));
        assertThat(ranked.stream().mapToDouble(Ranking::weight).sum()).isCloseTo(1, within(1e-12));
    }

    @Test
    void capturesMatchR() throws IOException {
        List<Row> rows = table("sets.csv").stream()
                .map(row -> new Row(
                        number(row, 5), number(row, 0), List.of(number(row, 1)), List.of(row[2], row[3], row[4]), HERE))
                .toList();
        List<Model> models = List.of(
                model("mean"), model("distance", "distance"), model("full", "distance", "year", "month", "light"));
        List<Ranking> ranked = Ranking.of(
                new Regression(
                        Family.POISSON, List.of("distance"), List.of("year", "month", "light"), rows, models, HERE),
                findings);
        assertThat(ranked)
                .extracting(ranking -> ranking.estimates().model())
                .containsExactly("full", "distance", "mean");
        matchesR(ranked);
        assertThat(findings.warnings()).anyMatch(warning -> warning.cause().contains("\"mean\" leaves"));
        assertThatThrownBy(
                        () -> ranked.get(0).estimates().predict(Map.of("distance", 1.0), Map.of("year", "1999"), HERE))
                .hasMessageContaining("Give one of 2001, 2002, 2003 and 2004.");
    }

    /** Six rows: x is 1 to 6, z is 2x + 1, and the site is a, a, b, b, c, c. */
    private List<Ranking> small(Family family, String counts, String terms) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            rows.add(new Row(
                    counts.charAt(i) - '0',
                    4,
                    List.of(i + 1.0, 2 * i + 3.0),
                    List.of("aabbcc".substring(i, i + 1)),
                    Place.row("t.csv", i + 2)));
        }
        List<Model> models = List.of(model("constant"), model("m", terms.split(" ")));
        return Ranking.of(new Regression(family, List.of("x", "z"), List.of("site"), rows, models, HERE), findings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            BINOMIAL; 000444; x;    has separation
            BINOMIAL; 002444; x;    has separation: it can fit 5 rows exactly
            BINOMIAL; 121344; site; (the first is t.csv, row 6), so there is no finite estimate of "site=c".
            POISSON;  120034; site; no finite estimate of "site=b".
            POISSON;  121234; x z;  is collinear: "z" can be worked out from "x".
            """)
    void leavesOutAModelThatHasNoEstimate(Family family, String counts, String terms, String cause) {
        assertThat(small(family, counts, terms))
                .extracting(ranking -> ranking.estimates().model())
                .containsExactly("constant");
        assertThat(findings.warnings()).anyMatch(warning -> warning.cause().contains(cause));
    }

    @Test
    void fitsDataThatAreNearlySeparated() {
        assertThat(small(Family.BINOMIAL, "001344", "x").get(0).estimates().model())
                .isEqualTo("m");
    }

    @Test
    void refusesWhatCannotBeFitted() {
        assertThatThrownBy(() -> small(Family.POISSON, "000000", "x"))
                .hasMessageContaining("No model could be fitted.");
    }

    @Test
    void refusesMoreSuccessesThanTrials() {
        assertThatThrownBy(() -> small(Family.BINOMIAL, "115111", "x"))
                .hasMessageContaining("t.csv, row 4: There are 5 successes in 4 trials.");
    }
}
