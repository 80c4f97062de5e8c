package org.toroa.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.lifecycle.VitalRate.Estimate;
import org.toroa.models.lifecycle.VitalRate.Formula;

class StageModelTest {
    private static final Place HERE = Place.row("toroa.yaml", 7);

    private static Estimate survival(double mean, double error, double yearly) {
        return new Estimate("S", Scale.PROBABILITY, List.of(mean), error, yearly, HERE);
    }

    private static Transition stay(String to, String expression) {
        return new Transition("adult", to, Transition.Part.SURVIVAL, expression, HERE);
    }

    private static StageModel model(List<Transition> transitions, VitalRate... rates) {
        LifeCycle cycle = new LifeCycle(List.of("adult", "old"), transitions, List.of(rates), HERE);
        return StageModel.of(cycle, Scenario.BASELINE, new Findings());
    }

    private static Worksheet sheet(String expression, double x) {
        return model(
                        List.of(stay("adult", "0.5 + y / 1024")),
                        new Formula("y", Scale.ANY, expression, HERE),
                        Estimate.fixed("x", Scale.ANY, x, HERE))
                .atMeans(0, new Findings());
    }

    /** The values are R's, at x = 0.25. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 - x - 2 * 3 / 4 / x;              -5.25
            -x^2 + 2^3^x^0;                     7.9375
            x^-x * (1 + .5e1);                  8.485281374238571
            exp(x) + log(x) + sqrt(x);          0.3977310555678508
            logit(x) + invlogit(x);             -0.5364357877823116
            min(x, 3 * x) + 2 * max(x, x * 3);  1.75
            min(1, 5 / N) * x;                  0.25
            x;                                  0.25
            """)
    void worksOutExpressionsAndTheirSlopes(String expression, double value) {
        Worksheet sheet = sheet(expression, 0.25);
        assertThat(sheet.rate("y")).isCloseTo(value, within(1e-12));
        double difference = (sheet(expression, 0.25 + 1e-6).rate("y")
                        - sheet(expression, 0.25 - 1e-6).rate("y"))
                / 2e-6;
        Map<String, Double> slopes = sheet.slopes(new double[][] {{1024, 0}, {0, 0}});
        assertThat(slopes.get("x")).isCloseTo(difference, within(1e-6));
        assertThat(slopes.get("y")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x *;       needs a number, a rate or ( at its end
            (x;        needs ")" at its end
            2 x;       needs +, -, *, / or ^ at "x"
            x(1 - x);  calls "x", which is no function
            min(x);    needs ","
            X;         There is no rate "X". Did you mean "x"?
            y + 1;     A circle of formulas leaves no value for "y"
            log(-x);   The rate "y" comes to no finite number
            """)
    void refusesABadExpression(String expression, String cause) {
        assertThatThrownBy(() -> sheet(expression, 0.25))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("toroa.yaml, row 7: ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1.2; 0;    0;    S;       The rate "S" is 1.2, but must be from 0 to 1
            0.9; 0.31; 0;    S;       "S" has a standard deviation of 0.31, which is too large for a beta distribution
            0.9; 0.25; 0.25; S;       Keep it under 0.3.
            0.9; -0.1; 0;    S;       negative
            0.9; 0;    0;    S * 1.2; The survival from "adult" to "adult" comes to 1.08
            0.9; 0;    0;    S - 1;   comes to -0.1
            """)
    void refusesAnImpossibleSurvival(double mean, double error, double yearly, String expression, String cause) {
        assertThatThrownBy(() -> model(List.of(stay("adult", expression)), survival(mean, error, yearly)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesFatesThatAddUpToOverOneInAnyYear() {
        Estimate byYear = new Estimate("S", Scale.PROBABILITY, List.of(0.1, 0.8, 0.1), 0, 0, HERE);
        assertThatThrownBy(() -> model(List.of(stay("adult", "S"), stay("old", "0.3")), byYear))
                .hasMessageContaining("The total survival of \"adult\" comes to 1.1 in year 2");
    }

    @Test
    void refusesUnknownAndRepeatedNames() {
        assertThatThrownBy(() -> model(List.of(stay("adlut", "1")))).hasMessageContaining("Did you mean \"adult\"?");
        assertThatThrownBy(() -> model(List.of(), survival(1, 0, 0), survival(1, 0, 0)))
                .hasMessageContaining("The rate \"S\" is given twice");
    }

    @Test
    void refusesAMatrixThatIsNotSquareOrHasASurvivalAboveOne() {
        List<String> stages = List.of("a", "b");
        StageMatrix wide = new StageMatrix(stages, List.of(List.of(0.0, 2.0)), Place.file("a.csv"));
        assertThatThrownBy(
                        () -> StageMatrix.lifeCycle(List.of(wide), List.of(), LifeCycle.Years.IN_ORDER, new Findings()))
                .hasMessageContaining("a.csv: The matrix is not square: it has 1 row and 2 columns.");
        StageMatrix whole = new StageMatrix(stages, List.of(List.of(0.0, 2.0), List.of(1.2, 0.0)), Place.file("a.csv"));
        StageMatrix young = new StageMatrix(stages, List.of(List.of(0.0, 2.0), List.of(0.0, 0.0)), Place.file("f.csv"));
        assertThatThrownBy(() ->
                        StageMatrix.lifeCycle(List.of(whole), List.of(young), LifeCycle.Years.IN_ORDER, new Findings()))
                .hasMessageContaining("from \"a\" to \"b\" is 1.2, which leaves a survival above 1");
    }

    @Test
    void factorsOnlyTrueCovariances() {
        List<String> rates = List.of("a", "b");
        assertThat(new Covariance(rates, List.of(List.of(4.0, 2.0), List.of(2.0, 1.0)), HERE)
                        .factor()
                        .orElseThrow())
                .isDeepEqualTo(new double[][] {{2, 0}, {1, 0}});
        assertThat(new Covariance(rates, List.of(List.of(4.0, 3.0), List.of(3.0, 1.0)), HERE).factor())
                .isEmpty();
        assertThat(new Covariance(rates, List.of(List.of(4.0, 0.0), List.of(1.0, 1.0)), HERE).factor())
                .isEmpty();
    }
}
