package org.toroa.projection.viability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.lifecycle.LifeCycle;
import org.toroa.models.lifecycle.StageMatrix;
import org.toroa.models.lifecycle.StageModel;

/** Published matrices, against R's popbio. */
@EnabledIfEnvironmentVariable(named = "TOROA_PUBLIC_DATA", matches = ".+")
class PublicMatricesTest {
    private static final List<String> HUDSONIA =
            List.of("hudsonia_A85", "hudsonia_A86", "hudsonia_A87", "hudsonia_A88");
    private final Findings findings = new Findings();

    private static Path file(String name) {
        return Path.of(System.getenv("TOROA_PUBLIC_DATA"), "matrices", name);
    }

    private static JsonNode expected(String name) throws IOException {
        return new ObjectMapper().readTree(file("expected.json").toFile()).get(name);
    }

    private static List<StageMatrix> read(List<String> names, String suffix) throws IOException {
        List<StageMatrix> matrices = new ArrayList<>();
        for (String name : names) {
            List<String[]> rows = Files.readAllLines(file(name + suffix)).stream()
                    .skip(1)
                    .map(line -> line.split(","))
                    .toList();
            matrices.add(new StageMatrix(
                    rows.stream().map(row -> row[0]).toList(),
                    rows.stream()
                            .map(row -> Arrays.stream(row)
                                    .skip(1)
                                    .map(Double::valueOf)
                                    .toList())
                            .toList(),
                    Place.file(name + suffix)));
        }
        return matrices;
    }

    private StageModel model(List<String> names) throws IOException {
        return Papers.model(StageMatrix.lifeCycle(
                read(names, "_A.csv"), read(names, "_F.csv"), LifeCycle.Years.RESAMPLED, findings));
    }

    private static List<Double> numbers(JsonNode array) {
        return IntStream.range(0, array.size())
                .mapToObj(i -> array.get(i).asDouble())
                .toList();
    }

    private static void matches(List<Double> found, JsonNode expected) {
        assertThat(found.stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(
                        numbers(expected).stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "killer_whale",
                "teasel",
                "desert_tortoise_med_high",
                "loggerhead",
                "imprimitive_7age",
                "hudsonia_A85",
                "hudsonia_A86",
                "hudsonia_A87",
                "hudsonia_A88"
            })
    void deterministic(String name) throws IOException {
        JsonNode expected = expected(name);
        Growth growth = Growth.of(model(List.of(name)), findings);
        StableState stable = growth.stable().orElseThrow();
        assertThat(growth.lambda()).isCloseTo(expected.get("lambda").asDouble(), within(1e-6));
        matches(stable.stages(), expected.get("stable_stage"));
        matches(stable.reproductiveValues(), expected.get("reproductive_value"));
        if (expected.has("published")) {
            matches(stable.reproductiveValues(), expected.at("/published/reproductive_value"));
        }
        for (int row = 0; row < stable.stages().size(); row++) {
            matches(
                    stable.sensitivities().get(row),
                    expected.get("sensitivities").get(row));
            matches(stable.elasticities().get(row), expected.get("elasticities").get(row));
        }
        assertThat(growth.generation().isEmpty()).isEqualTo(expected.get("R0").isNull());
        growth.generation().ifPresent(generation -> {
            assertThat(generation.netReproductiveRate())
                    .isCloseTo(expected.get("R0").asDouble(), within(1e-6));
            assertThat(generation.years())
                    .isCloseTo(expected.get("generation_time").asDouble(), within(1e-6));
        });
        assertThat(growth.dampingRatio().isEmpty())
                .isEqualTo(expected.get("damping_ratio").isNull());
        // popbio rounds both moduli to five decimals before it divides them.
        growth.dampingRatio()
                .ifPresent(
                        ratio -> assertThat(Math.rint(growth.lambda() * 1e5) / Math.rint(growth.lambda() / ratio * 1e5))
                                .isCloseTo(expected.get("damping_ratio").asDouble(), within(1e-6)));
    }

    @Test
    void aMatrixAloneHasNoGenerationTime() throws IOException {
        LifeCycle cycle = StageMatrix.lifeCycle(
                read(List.of("loggerhead"), "_A.csv"), List.of(), LifeCycle.Years.IN_ORDER, findings);
        Growth growth = Growth.of(Papers.model(cycle), findings);
        assertThat(growth.lambda())
                .isCloseTo(expected("loggerhead").get("lambda").asDouble(), within(1e-6));
        assertThat(growth.generation()).isEmpty();
        assertThat(findings.warnings().get(0).cause()).contains("does not fix the generation time");
    }

    @Test
    void growthInResampledYears() throws IOException, InterruptedException {
        JsonNode expected = expected("hudsonia_stochastic");
        StageModel model = model(HUDSONIA);
        assertThat(Growth.lambda(model, findings))
                .isCloseTo(expected.get("lambda_of_mean_matrix").asDouble(), within(1e-6));
        assertThat(SmallNoise.logGrowthRate(model, findings).orElseThrow())
                .isCloseTo(expected.get("log_lambda_s_tuljapurkar").asDouble(), within(1e-6));
        Plan plan = new Plan(1000, 250, new Plan.Stable(1000), Plan.Census.LAST_BIRD, false, 1, Papers.HERE);
        double rate = Projector.project(List.of(model), plan, 1, findings)
                .get(0)
                .growthRate()
                .mean();
        // Its interval is 1.96 standard errors each way, so the whole width is about four.
        List<Double> interval = numbers(expected.get("sim_ci95"));
        assertThat(Math.log(rate))
                .isCloseTo(expected.get("log_lambda_s_sim").asDouble(), within(interval.get(1) - interval.get(0)));
    }

    @Test
    void quasiExtinction() throws IOException, InterruptedException {
        JsonNode expected = expected("hudsonia_stochastic").get("quasi_extinction");
        for (JsonNode each : expected.get("cases")) {
            Plan.Census census = new Plan.Census(
                    numbers(each.get("weights")), each.get("threshold").asDouble(), true);
            Plan plan =
                    new Plan(50, 10_000, new Plan.ByStage(numbers(expected.get("n0"))), census, false, 1, Papers.HERE);
            Trajectories runs = Projector.project(List.of(model(HUDSONIA)), plan, 2, findings)
                    .get(0);
            for (int year = 1; year <= 50; year++) {
                double theirs = each.get("cdf").get(year - 1).asDouble();
                double pooled = (theirs + runs.extinctBy(year)) / 2;
                // Four standard errors of the difference between two samples of 10,000.
                assertThat(runs.extinctBy(year))
                        .isCloseTo(theirs, within(4 * Math.sqrt(2 * pooled * (1 - pooled) / 10_000)));
            }
        }
    }
}
