package org.toroa.projection.viability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toroa.models.finding.Findings;
import org.toroa.models.lifecycle.LifeCycle;
import org.toroa.models.lifecycle.Scenario;
import org.toroa.models.lifecycle.StageModel;

class PapersTest {
    private final Findings findings = new Findings();

    /** Table 2's rates. λ is from an independent eigenanalysis; the table's λs is printed, and lies within 0.02. */
    @ParameterizedTest
    @CsvSource({
        "0.809, 0.013, 0.434, 0.665, 0.134, 0.8554, 0.856",
        "0.809, 0.013, 0.434, 0.433, 0.137, 0.8412, 0.848",
        "0.896, 0.013, 0.691, 0.433, 0.137, 0.9614, 0.951",
        "0.896, 0.013, 0.691, 0.665, 0.134, 0.9871, 0.972",
        "0.917, 0.014, 0.853, 0.433, 0.137, 1.0065, 1.006",
        "0.917, 0.014, 0.853, 0.665, 0.134, 1.0391, 1.044"
    })
    void balearicScenarios(
            double adult, double error, double young, double success, double sd, double lambda, double printed)
            throws InterruptedException {
        StageModel model = Papers.model(
                Papers.balearicShearwater(),
                Papers.chance("S", adult, error, 0),
                Papers.chance("S1", young, 0.043, 0),
                Papers.chance("f", success, 0, sd));
        assertThat(Growth.lambda(model, findings)).isCloseTo(lambda, within(5e-5));
        assertThat(project(model).growthRate().mean()).isCloseTo(printed, within(0.02));
    }

    private Trajectories project(StageModel model) throws InterruptedException {
        Plan plan = new Plan(100, 1000, new Plan.Stable(11_890), Plan.Census.LAST_BIRD, false, 1, Papers.HERE);
        return Projector.project(List.of(model), plan, 1, findings).get(0);
    }

    @Test
    void balearicShearwaterToday() throws InterruptedException {
        StageModel model = Papers.model(Papers.balearicShearwater());
        Growth growth = Growth.of(model, findings);
        assertThat(growth.generation().orElseThrow().years()).isCloseTo(12.8, within(0.05));
        assertThat(growth.stable().orElseThrow().stages().get(5)).isCloseTo(0.573, within(0.005));
        assertThat(Math.log(11_890) / -Math.log(growth.lambda())).isCloseTo(60, within(0.5));
        assertThat(project(model).yearsToExtinction(0.5).orElseThrow()).isBetween(60, 62);
    }

    @Test
    void survivalWithoutBycatch() {
        Scenario spared = new Scenario(
                "no bycatch",
                List.of(),
                List.of(
                        new Scenario.Spared("S", "0.455", Papers.HERE),
                        new Scenario.Spared("S1", "0.455", Papers.HERE)));
        StageModel model = StageModel.of(Papers.balearicShearwater(), spared, findings);
        assertThat(model.atMeans(0, findings).rate("S")).isCloseTo(0.896, within(0.001));
        assertThat(model.atMeans(0, findings).rate("S1")).isCloseTo(0.691, within(0.001));
    }

    @Test
    void balearicRemoval() {
        BiologicalRemoval derived = BiologicalRemoval.of(
                new BiologicalRemoval.Inputs(0.917, 4.83, 23_780, 0.03, 0.1, Papers.HERE), findings);
        assertThat(derived.maximumLambda()).isCloseTo(1.1022, within(5e-5));
        assertThat(derived.minimumSize()).isCloseTo(23_188, within(0.5));
        assertThat(derived.birdsPerYear()).isCloseTo(118.5, within(0.05));
        // This is 102. The paper prints 100, and a λmax of 1.101 that its own formula does not give.
        BiologicalRemoval given =
                BiologicalRemoval.of(new BiologicalRemoval.Inputs(0.917, 4.83, 19_965, 0, 0.1, Papers.HERE), findings);
        assertThat(given.birdsPerYear()).isCloseTo(0.1022 / 2 * 19_965 * 0.1, within(0.05));
        assertThat(BiologicalRemoval.ageAtFirstBreeding(3, List.of(0.030, 0.243, 0.431), Papers.HERE, findings))
                .isCloseTo(5.12, within(0.005));
        assertThatThrownBy(() ->
                        BiologicalRemoval.of(new BiologicalRemoval.Inputs(1.1, 5, 1, 0, 0.1, Papers.HERE), findings))
                .hasMessageContaining("The adult survival is 1.1.");
    }

    @Test
    void sensitivitiesToRatesAreTheSlopesOfLambda() {
        LifeCycle cycle = Papers.fleshFootedShearwater();
        List<StableState.RateEffect> effects =
                Growth.of(Papers.model(cycle), findings).stable().orElseThrow().rates();
        assertThat(effects).hasSameSizeAs(cycle.rates());
        for (StableState.RateEffect effect : effects) {
            double up =
                    Growth.lambda(Papers.model(cycle, Papers.number(effect.rate(), effect.value() * 1.0001)), findings);
            double down =
                    Growth.lambda(Papers.model(cycle, Papers.number(effect.rate(), effect.value() * 0.9999)), findings);
            assertThat(effect.sensitivity() * effect.value()).isCloseTo((up - down) / 0.0002, within(1e-7));
            assertThat(effect.elasticity()).isCloseTo(Math.log(up / down) / 0.0002, within(1e-7));
        }
    }

    @Test
    void albatrossPairsFollowEachYearsMatrix() throws InterruptedException {
        List<Double> survivals = List.of(0.9085, 0.92, 0.9463);
        StageModel model = Papers.model(Papers.wanderingAlbatross(survivals));
        List<Double> breeders = model.cycle().stages().stream()
                .map(stage -> List.of("SB", "FB").contains(stage) ? 1.0 : 0.0)
                .toList();
        Plan.Census census = new Plan.Census(breeders, 1, false);
        Trajectories pairs = Projector.project(
                        List.of(model),
                        new Plan(3, 2, new Plan.Stable(500), census, false, 1, Papers.HERE),
                        1,
                        findings)
                .get(0);
        double[] weights = breeders.stream().mapToDouble(Double::doubleValue).toArray();
        double[] birds = Growth.of(model, findings).stable().orElseThrow().stages().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double scale = 500 / Spectrum.dot(weights, birds);
        for (int year = 0; year < 3; year++) {
            double[] before = birds;
            double[][] matrix = Papers.model(Papers.wanderingAlbatross(List.of(survivals.get(year))))
                    .atMeans(0, findings)
                    .matrix(part -> true);
            birds = Arrays.stream(matrix)
                    .mapToDouble(row -> Spectrum.dot(row, before))
                    .toArray();
            assertThat(pairs.size(year + 1).mean()).isCloseTo(scale * Spectrum.dot(weights, birds), within(1e-9));
        }
        assertThatThrownBy(() -> Projector.project(
                        List.of(model),
                        new Plan(4, 2, new Plan.Stable(500), census, false, 1, Papers.HERE),
                        1,
                        findings))
                .hasMessageContaining("Rates are given for 3 years, and the projection is of 4.");
    }
}
