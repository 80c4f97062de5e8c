package org.toroa.recapture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;
import org.toroa.testing.Stages;
import org.toroa.testing.Stages.Ran;

/** Other people's histories, against MARK, E-SURGE, R2ucare and independent fits. */
@EnabledIfEnvironmentVariable(named = "TOROA_PUBLIC_DATA", matches = ".+")
class RecapturePublicTest {
    private static final String CAUSES = """
            structure: {states: [alive, human, natural, dead],
              transitions: [%s],
              events: [{alive: {1: p, 0: rest}, human: {2: r, 0: rest}}]},
            """;

    private static final String MOVES =
            " psi12=psi_1_2 psi13=psi_1_3 psi21=psi_2_1 psi23=psi_2_3 psi31=psi_3_1 psi32=psi_3_2";
    private static final String MOVE_LOGITS =
            " b12=psi:1:2 b13=psi:1:3 b21=psi:2:1 b23=psi:2:3 b31=psi:3:1 b32=psi:3:2";
    private static final String BY_YEAR =
            "phi1=phi_1 phi2=phi_2 phi3=phi_3 phi4=phi_4 phi5=phi_5 phi6=phi_6 p2=p_2 p3=p_3 p4=p_4 p5=p_5 p6=p_6 p7=p_7 phi6*p7=phi_6*p_7";
    private static final String LOW_FIRST = "pi=pi_class1 phi1=phi_class1 phi2=phi_class2";
    private static final String HIGH_FIRST = "pi=pi_class2 phi1=phi_class2 phi2=phi_class1 p1=p_class2 p2=p_class1";

    /** A model's settings, and Toroa's name for each figure whose name differs. */
    private record Written(String settings, String names) {}

    private static final Map<String, Written> MODELS = Map.ofEntries(
            written("dipper_phi_p", "", ""),
            written("dipper255_phi_p", "", ""),
            written("dipper_phit_p", "parameters: {phi: time}", BY_YEAR),
            written("dipper_phi_pt", "parameters: {p: time}", BY_YEAR),
            written("dipper_phit_pt", "parameters: {phi: time, p: time}", BY_YEAR),
            written(
                    "dipper_flood",
                    "time_covariates: {flood: [0, 1, 1, 0, 0, 0]}, parameters: {phi: flood}",
                    "b0=phi:intercept b1=phi:flood"),
            written("dipper_sex", "groups: [male, female], parameters: {phi: group}", "phiM=phi_male phiF=phi_female"),
            written("dipper_trend", "parameters: {phi: trend}", "b0=phi:intercept b1=phi:trend"),
            written(
                    "dipper_age_boundary",
                    "parameters: {phi: age}",
                    "phia0=phi_age0 phia1=phi_age1 phia2=phi_age2 phia3=phi_age3 phia4=phi_age4 phia5=phi_age5"),
            written("dipper_2age", "parameters: {phi: age(0 1)}", "phi1=phi_age0 phi2=phi_age1plus"),
            written("capsid_phi_p", "", ""),
            written(
                    "geese_Ssite_p_psi",
                    "parameters: {phi: state}",
                    "S1=phi_1 S2=phi_2 S3=phi_3" + MOVES + MOVE_LOGITS),
            written("geese_S_p_psi", "", "S=phi" + MOVES + MOVE_LOGITS),
            written(
                    "geese_Ssite_psite_psi",
                    "parameters: {phi: state, p: state}",
                    "S1=phi_1 S2=phi_2 S3=phi_3 p1=p_1 p2=p_2 p3=p_3" + MOVES + MOVE_LOGITS),
            written(
                    "titis_uncertainty",
                    "structure: uncertain_state, parameters: {phi: state, p: state}",
                    "piNB=pi_1 phiNB=phi_1 phiB=phi_2 psiNBB=psi_1_2 psiBNB=psi_2_1 pNB=p_1 pB=p_2 dNB=delta_1 dB=delta_2"),
            written("mixture_homogeneous", "", ""),
            written(
                    "mixture_age_trend",
                    "groups: [all], age_at_marking: {all: 1}, parameters: {phi: age_trend}",
                    "b0=phi:intercept b1=phi:age_trend"),
            written("mixture_2class_survival", "structure: mixture", LOW_FIRST),
            written(
                    "mixture_2class_age",
                    "structure: mixture, groups: [all], age_at_marking: {all: 1}, parameters: {phi: 'class + class:age_trend'}",
                    "pi=pi_class2 i1=phi:class2 i2=phi:class1 s1=phi:class2:age_trend s2=phi:class1:age_trend"),
            written("wolf_phi_p", "", ""),
            written("wolf_2class_detection", "structure: mixture, parameters: {phi: constant, p: class}", HIGH_FIRST),
            written("wolf_2class_both", "structure: mixture, parameters: {p: class}", HIGH_FIRST),
            written("dupuis_global", "", "S=phi" + MOVES),
            written(
                    "roedeer_cause_redundant",
                    CAUSES.formatted(
                            "{alive: {alive: S, dying: rest}, human: dead, natural: dead}, {dying: {human: h, natural: rest}}"),
                    ""),
            written(
                    "roedeer_cause_age",
                    CAUSES.formatted("{alive: {human: h, natural: n, alive: rest}, human: dead, natural: dead}")
                            + "parameters: {r: fixed 1, p: age(1 2), h: age(0 1), n: [age if age 0-1, age_trend]}",
                    "pY=p_age1 pA=p_age2plus h0=h:age0 h1=h:age1plus n0=n:age0to1:age0 n1=n:age0to1:age1 slope=n:age_trend n2="),
            written(
                    "shelduck_live_dead",
                    "live_dead: true, group_by: sex, parameters: {phi: group, p: state}",
                    "SM=phi_Male SF=phi_Female pA=p_A pB=p_B pC=p_C"
                            + (MOVES + MOVE_LOGITS)
                                    .replaceAll("(?<=[_:])1", "A")
                                    .replaceAll("(?<=[_:])2", "B")
                                    .replaceAll("(?<=[_:])3", "C")),
            written(
                    "cormorant_recruitment",
                    "structure: recruitment, recode: {2: 1, 3: 1, 4: 2, 5: 2, 6: 2}, parameters: {phi: [constant if state prebreeder and age 0, constant], recruit: age(0 1 2 3)}",
                    "phi0=phi_age0_prebreeder phiB=phi k1=recruit_age0 k2=recruit_age1 k3=recruit_age2 k4plus=recruit_age3plus"));

    private static Map.Entry<String, Written> written(String model, String settings, String names) {
        return Map.entry(model, new Written(settings, names));
    }

    private static Path path(String file) {
        return Path.of(System.getenv("TOROA_PUBLIC_DATA"), "recapture", file);
    }

    private static JsonNode expected() throws IOException {
        return new ObjectMapper().readTree(path("expected.json").toFile());
    }

    private static Ran fit(String file, String settings) throws Exception {
        String name = file.substring(file.indexOf('/') + 1);
        return Stages.run(new Project(Map.of(
                "toroa.yaml",
                "{kind: recapture, histories: " + name + ", " + settings + "}",
                name,
                Files.readString(path(file)))));
    }

    static Stream<String> models() throws IOException {
        return expected().get("models").properties().stream()
                .map(Map.Entry::getKey)
                .filter(model -> !model.equals("dupuis_LOCAL_optimum"));
    }

    @ParameterizedTest
    @MethodSource("models")
    void reachesTheKnownFit(String model) throws Exception {
        JsonNode all = expected();
        JsonNode known = all.at("/models/" + model + "/independent_fit");
        Written written = MODELS.get(model);
        Ran fit = fit(
                all.at("/datasets/" + all.at("/models/" + model + "/data").asText() + "/file")
                        .asText(),
                written.settings());
        Csv row = fit.table("models.csv");
        assertThat(fit.result().convergenceProblems()).isEmpty();
        assertThat(row.value("minus_2_log_likelihood"))
                .isCloseTo(known.get("minus2logL").asDouble(), within(0.001));
        assertThat(row.value("parameters")).isEqualTo(known.get("n_parameters").asDouble());
        assertThat(row.value("rank") - row.value("on_boundary"))
                .isEqualTo(known.get("hessian_rank").asDouble());
        if (known.has("AICc_using_rank")) {
            assertThat(row.value("qaicc"))
                    .isCloseTo(known.get("AICc_using_rank").asDouble(), within(0.001));
        }
        Map<String, String> names = new HashMap<>();
        Arrays.stream(written.names().split(" "))
                .filter(pair -> !pair.isEmpty())
                .forEach(pair -> names.put(pair.split("=", -1)[0], pair.split("=", -1)[1]));
        known.get("estimates")
                .properties()
                .forEach(figure ->
                        compare(fit, names.getOrDefault(figure.getKey(), figure.getKey()), figure.getValue()));
    }

    private static void compare(Ran fit, String name, JsonNode known) {
        if (name.isEmpty()) {
            // That intercept is at age 2, and Toroa's at 0.
            Csv logits = fit.table("coefficients.csv");
            assertThat(logits.where("coefficient", "n:intercept").value("estimate")
                            + 2 * logits.where("coefficient", "n:age_trend").value("estimate"))
                    .isCloseTo(known.get("estimate").asDouble(), within(1e-4));
            return;
        }
        Csv row = name.contains(":")
                ? fit.table("coefficients.csv").where("coefficient", name)
                : fit.table("estimates.csv").where("parameter", name);
        assertThat(row.rows())
                .as("%s among %s", name, fit.table("estimates.csv"))
                .hasSize(1);
        String flag = known.path("flag").asText();
        if (!flag.startsWith("not")) {
            assertThat(row.value("estimate"))
                    .as(name)
                    .isCloseTo(known.get("estimate").asDouble(), within(1e-4));
        }
        if (flag.isEmpty()) {
            assertThat(row.value("se")).as(name).isCloseTo(known.get("se").asDouble(), withinPercentage(0.1));
        } else {
            assertThat(row.rows().get(0))
                    .containsEntry("se", "")
                    .containsEntry("note", flag.equals("boundary") ? flag : "not estimable");
        }
    }

    @Test
    void saysThatDupuisHasALocalOptimum() throws Exception {
        Ran fit = fit("local_optima/dupuis.csv", "");
        assertThat(Csv.number(fit.table("optima.csv").rows().get(1), "minus_2_log_likelihood"))
                .isCloseTo(
                        expected()
                                .at("/models/dupuis_LOCAL_optimum/independent_fit/minus2logL")
                                .asDouble(),
                        within(0.001));
        assertThat(fit.warnings()).contains("has local optima", "on a boundary");
    }

    @Test
    void namesTheDippersLastPair() throws Exception {
        Ran fit = fit("dipper/dipper.csv", "parameters: {phi: time, p: time}");
        assertThat(fit.table("models.csv").value("rank")).isEqualTo(11);
        assertThat(fit.warnings()).contains("phi_1986 and p_1987 cannot be told apart");
    }

    @ParameterizedTest
    @CsvSource({"dipper", "geese", "titis"})
    void filesOfTheSameHistoriesGiveTheSameFit(String data) throws Exception {
        JsonNode known = expected().at("/datasets/" + data);
        Ran first = fit(known.get("file").asText(), "starts: 1");
        for (JsonNode file : known.get("same_data_checked")) {
            Ran other = fit(file.asText(), "starts: 1");
            for (String column : List.of("minus_2_log_likelihood", "releases")) {
                assertThat(other.table("models.csv").value(column))
                        .as("%s", file)
                        .isCloseTo(first.table("models.csv").value(column), within(1e-6));
            }
            assertThat(other.table("estimates.csv").sum("se"))
                    .isCloseTo(first.table("estimates.csv").sum("se"), within(1e-6));
        }
    }

    @Test
    void tellsRecoveriesFromSitesWithoutBeingTold() throws Exception {
        Ran deer = fit("live_dead/roedeer.inp", "");
        assertThat(deer.warnings()).contains("taken as a dead recovery");
        assertThat(deer.table("models.csv").value("minus_2_log_likelihood"))
                .isCloseTo(
                        expected()
                                .at("/models/roedeer_cause_redundant/independent_fit/minus2logL")
                                .asDouble(),
                        within(0.001));
        assertThat(fit("live_dead/paradise_shelduck.csv", "starts: 1").warnings())
                .contains("taken as live-dead pairs");
    }

    /** R2ucare rounds each component to three places, and its mixtures stop short: 0.01 covers both. */
    @ParameterizedTest
    @CsvSource({
        "dipper/ed.inp:male,1",
        "dipper/ed.inp:female,2",
        "wolf/wolf.inp,''",
        "losses_on_capture/capsid.inp,''",
        "geese/geese.inp,''",
        "sooty_shearwater/sooty.inp,''"
    })
    void testsTheFitAsUcareDoes(String data, String group) throws Exception {
        Csv components = fit(data.split(":", -1)[0], "starts: 1")
                .table("fit-test-components.csv")
                .where("group", group);
        SoftAssertions softly = new SoftAssertions();
        expected().get("gof").get(data).get("run_here").properties().stream()
                .filter(test -> test.getValue().has("stat"))
                .forEach(test -> {
                    Csv own = test.getKey().equals("overall") ? components : components.where("test", test.getKey());
                    softly.assertThat(own.sum("statistic"))
                            .as(test.getKey())
                            .isCloseTo(test.getValue().get("stat").asDouble(), within(0.01));
                    softly.assertThat(own.sum("df"))
                            .as(test.getKey())
                            .isEqualTo(test.getValue().get("df").asDouble());
                    for (JsonNode part : test.getValue().path("components")) {
                        if (part.has("signed_test")) {
                            softly.assertThat(own.where(
                                                    "year",
                                                    part.get("component").asText())
                                            .sum("signed"))
                                    .as("%s", part)
                                    .isCloseTo(part.get("signed_test").asDouble(), within(0.025));
                        }
                    }
                });
        softly.assertAll();
    }
}
