package org.toroa.recapture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.toroa.recapture.Ringed.deviance;
import static org.toroa.recapture.Ringed.estimate;
import static org.toroa.recapture.Ringed.fit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;
import org.toroa.testing.RingedBirds;
import org.toroa.testing.Stages;
import org.toroa.testing.Stages.Ran;

/** The model language, against closed forms and against other ways to write the same model. */
class RecaptureModelsTest {
    private static final List<String> BIRDS = RingedBirds.simulate(700, 7, bird -> 0.8, 0.6);

    private static final String KNOWN_FATES = """
            structure:
              states: [alive, hooked, other, dead]
              transitions: [{alive: {hooked: h, other: n, alive: rest}, hooked: dead, other: dead}]
              events: [{alive: 1, hooked: 2, other: 3}]
            """;

    private static void assertSame(Ran one, String name, Ran other, String otherName) {
        assertThat(deviance(one)).isCloseTo(deviance(other), within(1e-6));
        for (String column : List.of("estimate", "se")) {
            assertThat(estimate(one, name).value(column))
                    .isCloseTo(estimate(other, otherName).value(column), within(1e-6));
        }
    }

    /** Of 100 birds, 64 last two years. Yearly survival is the root of that, and 3 deaths in 4 are by hook. */
    @Test
    void scalesSurvivalAndEachCauseToTheInterval() throws Exception {
        Ran fit = Stages.run(Ringed.project("fates.inp", "11 64;\n12 27;\n13 9;\n", KNOWN_FATES + "intervals: [2]"));
        assertThat(deviance(fit))
                .isCloseTo(-2 * (64 * Math.log(0.64) + 27 * Math.log(0.27) + 9 * Math.log(0.09)), within(1e-8));
        assertThat(estimate(fit, "h").value("estimate")).isCloseTo(0.15, within(1e-7));
        double ofSurvival = 0.64 * 0.36 / 100 / (4 * 0.64);
        double ofShare = 0.75 * 0.25 / 36;
        assertThat(estimate(fit, "h").value("se"))
                .isCloseTo(Math.sqrt(0.75 * 0.75 * ofSurvival + 0.2 * 0.2 * ofShare), within(1e-7));
    }

    @Test
    void sharesWhatAFixedCellLeaves() throws Exception {
        Ran fit = Stages.run(
                Ringed.project("fates.inp", "11 64;\n12 27;\n13 9;\n", KNOWN_FATES + "parameters: {n: fixed 0.2}"));
        double share = 27.0 / 91;
        assertThat(estimate(fit, "h").value("estimate")).isCloseTo(0.8 * share, within(1e-7));
        assertThat(estimate(fit, "h").value("se")).isCloseTo(0.8 * Math.sqrt(share * (1 - share) / 91), within(1e-7));
    }

    @Test
    void aMissedYearIsALongInterval() throws Exception {
        List<String> birds =
                BIRDS.stream().filter(history -> history.indexOf('1') != 3).toList();
        Function<String, List<String>> with = event -> birds.stream()
                .map(history -> history.substring(0, 3) + event + history.substring(4))
                .toList();
        Ran longer = fit(with.apply(""), "intervals: [1, 1, 2, 1, 1]");
        assertSame(fit(with.apply("."), ""), "phi", longer, "phi");
        assertSame(fit(with.apply("0"), "missed_years: 1984\nfirst_year: 1981"), "phi", longer, "phi");
        assertSame(fit(with.apply("0"), "parameters: {p: fixed 0 if year 4}"), "phi", longer, "phi");
        String columns = with.apply("").stream()
                .map(history -> String.join(",", history.split("")))
                .collect(Collectors.joining("\n"));
        assertSame(
                Stages.run(Ringed.project("birds.csv", "1981,1982,1983,1985,1986,1987\n" + columns, "")),
                "phi",
                longer,
                "phi");

        Ran looked = fit(with.apply("0"), "parameters: {p: time}");
        assertThat(looked.warnings()).contains("No bird was seen alive in occasion 4", "missed_years: [4]");
        assertThat(estimate(looked, "p_4").rows().get(0)).containsEntry("note", "boundary");
    }

    @Test
    void transienceIsLowerSurvivalInTheFirstYear() throws Exception {
        List<String> birds = RingedBirds.simulate(700, 7, bird -> bird % 3 == 0 ? 0 : 0.8, 0.6);
        Ran byAge = fit(birds, "parameters: {phi: age(0 1)}");
        Ran transience = fit(birds, "structure: transience");
        assertSame(transience, "phi", byAge, "phi_age1plus");
        assertThat(estimate(transience, "tau").value("estimate"))
                .isCloseTo(
                        1
                                - estimate(byAge, "phi_age0").value("estimate")
                                        / estimate(byAge, "phi_age1plus").value("estimate"),
                        within(1e-6));
        assertThat(transience.table("fit-tests.csv").where("test", "3.SR").value("signed"))
                .isGreaterThan(3);
    }

    /** The states are those of Pradel and Sanz-Aguilar (2012). */
    @Test
    void trapDependenceIsAModelOfAwareness() throws Exception {
        Ran states = fit(BIRDS, """
                structure:
                  states: [aware, unaware, dead]
                  transitions:
                    - {aware: {aware: phi, dead: rest}, unaware: {unaware: phi, dead: rest}}
                    - {aware: {aware: again, unaware: rest}, unaware: {aware: p, unaware: rest}}
                  events: [{aware: 1}]
                """);
        Ran trap = fit(BIRDS, "structure: trap_dependence");
        assertSame(trap, "p_seen", states, "again");
        assertSame(trap, "p_unseen", states, "p");
    }

    /** If every breeder is seen, a sabbatical is just a year of not being seen. */
    @Test
    void sabbaticalsAreUnseenYears() throws Exception {
        assertSame(
                fit(BIRDS, "structure: sabbatical\nparameters: {p: fixed 1}"),
                "resume_1",
                fit(BIRDS, "structure: trap_dependence"),
                "p_unseen");
    }

    private static Project withTraits(String formula) {
        StringBuilder rows = new StringBuilder("ch,sex,mass\n");
        for (int bird = 0; bird < BIRDS.size(); bird++) {
            rows.append(BIRDS.get(bird)).append(bird % 2 == 0 ? ",f,9000\n" : ",m,9010\n");
        }
        return Ringed.project(
                "birds.csv",
                rows.toString(),
                "time_covariates: {wet: [0, 0, 0, 1, 1, 1]}\nparameters: {phi: '" + formula + "'}");
    }

    @Test
    void aCovariateWithTwoValuesIsAFactor() throws Exception {
        Ran byMass = Stages.run(withTraits("mass"));
        Ran bySex = Stages.run(withTraits("sex"));
        assertSame(byMass, "p", bySex, "p");
        double female =
                bySex.table("coefficients.csv").where("coefficient", "phi:f").value("estimate");
        double male =
                bySex.table("coefficients.csv").where("coefficient", "phi:m").value("estimate");
        assertThat(byMass.table("coefficients.csv")
                        .where("coefficient", "phi:mass")
                        .value("estimate"))
                .isCloseTo((male - female) / 10, within(1e-7));
        assertThat(estimate(byMass, "phi").value("estimate"))
                .as("at the mean mass")
                .isCloseTo(1 / (1 + Math.exp(-(male + female) / 2)), within(1e-7));
        assertSame(Stages.run(withTraits("wet * mass")), "p", Stages.run(withTraits("period(4) * sex")), "p");
    }

    @ParameterizedTest
    @CsvSource({
        "time + sex,8",
        "time * sex,13",
        "trend + trend^2,4",
        "sex * trend,5",
        "sex:trend,4",
        "cohort,7",
        "time + wet,7",
        "age(0 2) + factor(mass),4"
    })
    void hasAsManyCoefficientsAsTheFormulaSpans(String formula, int coefficients) throws Exception {
        Csv model = Stages.run(withTraits(formula), "starts=1").table("models.csv");
        assertThat(model.value("parameters")).isEqualTo(coefficients);
        assertThat(model.value("rank")).isEqualTo(coefficients);
    }

    @Test
    void classesKeepTheirOrderWhateverTheSeed() throws Exception {
        List<String> birds = RingedBirds.simulate(3000, 12, bird -> bird % 5 == 0 ? 0.95 : 0.5, 0.8);
        // With its levels the other way round, the first start has class 1 as the better survivor.
        for (String levels : List.of("[1, 2]", "[2, 1]")) {
            Ran fit = fit(birds, "structure: mixture\nindices: {class: " + levels + "}\nseed: " + levels.charAt(1));
            Csv low = estimate(fit, "phi_class" + levels.charAt(1));
            assertThat(low.value("estimate")).isCloseTo(0.5, within(3 * low.value("se")));
            Csv share = estimate(fit, "pi_class" + levels.charAt(1));
            assertThat(share.value("estimate")).isCloseTo(0.8, within(3 * share.value("se")));
        }
    }

    @Test
    void weighsAndAveragesWithTheInflationFactor() throws Exception {
        Ran plain = fit(BIRDS, "");
        Ran fit = fit(BIRDS, "c_hat: 2\nmodels: {constant: {}, trend: {phi: trend}}");
        assertThat(estimate(fit, "phi").value("se"))
                .isCloseTo(Math.sqrt(2) * estimate(plain, "phi").value("se"), within(1e-9));
        long releases = BIRDS.stream()
                .mapToLong(history -> history.substring(0, 6)
                        .chars()
                        .filter(event -> event == '1')
                        .count())
                .sum();
        Csv models = fit.table("models.csv");
        assertThat(models.where("model", "constant").value("qaicc"))
                .isCloseTo(deviance(plain) / 2 + 4 + 12.0 / (releases - 3), within(1e-8));
        double weight = 1
                / (1
                        + Math.exp((models.where("model", "constant").value("qaicc")
                                        - models.where("model", "trend").value("qaicc"))
                                / 2));
        assertThat(models.where("model", "constant").value("weight")).isCloseTo(weight, within(1e-12));
        Csv steady = estimate(fit, "phi");
        Csv yearly = estimate(fit, "phi_6");
        double apart = steady.value("estimate") - yearly.value("estimate");
        Csv average = fit.table("averages.csv").where("parameter", "phi_6");
        assertThat(average.value("estimate")).isCloseTo(yearly.value("estimate") + weight * apart, within(1e-12));
        double variance = weight * Math.pow(steady.value("se"), 2)
                + (1 - weight) * Math.pow(yearly.value("se"), 2)
                + weight * (1 - weight) * apart * apart;
        assertThat(average.value("se")).isCloseTo(Math.sqrt(variance), within(1e-12));
    }

    @Test
    void takesTheInflationFactorFromTheTests() throws Exception {
        Ran fit = fit(RingedBirds.simulate(700, 7, bird -> bird % 3 == 0 ? 0 : 0.8, 0.6), "c_hat: tests");
        assertThat(fit.table("models.csv").value("c_hat"))
                .isGreaterThan(1.5)
                .isEqualTo(fit.table("fit-tests.csv").where("test", "total").value("c_hat"));
    }

    /** With one stage, lambda is phi × p. Its interval must have the covariance of the two, which the product's own has. */
    @Test
    void drawsVitalRatesWithTheirCovariance() throws Exception {
        Ran fit = fit(RingedBirds.simulate(9000, 3, bird -> 0.6, 0.5), """
                models: {plain: {}}
                estimated_rates: {seen: plain.p}
                stages: [adult]
                survival: {adult: {adult: phi * seen}}
                projection: {start: 1000, years: 1, trajectories: 20000}
                """);
        double phi = estimate(fit, "phi").value("estimate");
        double p = estimate(fit, "p").value("estimate");
        assertThat(fit.row("baseline", "lambda").value("value")).isCloseTo(phi * p, within(1e-12));
        Ran product = fit(RingedBirds.simulate(9000, 3, bird -> 0.6, 0.5), """
                structure:
                  states: [seen, missed, dead]
                  transitions: [{seen: {seen: both, missed: unseen, dead: rest}, missed: {seen: both, missed: unseen, dead: rest}}]
                  events: [{seen: 1}]
                """);
        double se = estimate(product, "both").value("se");
        assertThat(Math.hypot(
                        p * estimate(fit, "phi").value("se"),
                        phi * estimate(fit, "p").value("se")))
                .as("if independent")
                .isGreaterThan(2 * se);
        // An sd of 20,000 draws is within 0.5%, and the product's curvature adds a little.
        assertThat(fit.table("trajectories.csv").where("year", "1").value("sd") / 1000)
                .isCloseTo(se, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            parameters: {phi: tiem}                               | Did you mean "time"?
            parameters: {S: time}                                 | has no parameter "S"
            parameters: {p: 1}                                    | could be a value or a formula
            parameters: {p: Time}                                 | could mean a trend or a factor
            parameters: {p: group}                                | group_by
            parameters: {p: fixed 0}                              | gives no chance to the event "1"
            parameters: {p: fixed 2}                              | fixes no probability
            parameters: {p: fixed other.p}                        | names no model or analysis
            parameters: {p: time if state living}                 | There are alive
            parameters: {p: age(3 1)}                             | classes that do not rise
            time_covariates: {x: [1, 2]}; parameters: {phi: x}    | needs a covariate for the year
            parameters: {p: [time, fixed 0 if year 4]}            | can never apply
            structure: {states: a, transitions: {a: a}, events: {a: {1: p, 0: rest}}, parameters: {q: time}} | has no parameter "q"
            structure: cjz                                        | cjs
            structure: {states: [a, dead], transitions: {a: {a: phi}}, events: {a: 1}} | does not add up to 1
            structure: {states: [a, dead], transitions: {a: {a: phi, ded: rest}}, events: {a: 1}} | Did you mean "dead"?
            structure: {states: [a, b], transitions: {a: {b: x, a: rest}}, events: {a: 1, b: 1}} | Give their shares under initial
            structure: {states: [$kind], transitions: {a: a}, events: {a: 1}} | names no index
            intervals: [1, 2]                                     | Give 6
            missed_years: 1984                                    | first_year
            missed_years: 3                                       | is seen again in 3
            c_hat: 0.5                                            | from 1 to 1000
            models: {average: {}}                                 | cannot name this model
            analyses: {late: {years: 1990-1995}}                  | No bird is marked
            parameters: {phi: time, p: time}; stages: a; survival: {a: {a: phi_6}} | phi_6 cannot be estimated
            estimated_rates: {S: phi_3}; stages: a; survival: {a: {a: S}} | has no estimate "phi_3"
            """)
    void refuses(String settings, String message) {
        assertThat(Stages.refusal(
                        Ringed.project("birds.csv", "ch\n" + String.join("\n", BIRDS), settings.replace("; ", "\n"))))
                .contains(message);
    }
}
