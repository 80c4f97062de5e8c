package org.toroa.projection.viability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toroa.models.finding.Findings;
import org.toroa.models.lifecycle.Scenario;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.numerics.random.RandomStream;

class GrowthTest {
    private final Findings findings = new Findings();

    private Growth growth(String lines) {
        return Growth.of(Papers.model(Papers.cycle(lines)), findings);
    }

    /** Breeding once, at age n: λⁿ = R₀. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 12, 40})
    void aPopulationThatCycles(int ages) {
        StringBuilder lines = new StringBuilder();
        IntStream.range(1, ages).forEach(age -> lines.append("a" + age + " a" + (age + 1) + " 0.5\n"));
        Growth growth = growth(lines + "+a" + ages + " a1 3 * 2^" + (ages - 1));
        assertThat(growth.lambda()).isCloseTo(Math.pow(3, 1.0 / ages), within(1e-12));
        assertThat(growth.generation().orElseThrow().years()).isCloseTo(ages, within(1e-8));
        assertThat(growth.dampingRatio()).isEmpty();
    }

    @Test
    void aStageThatOutlastsTheBreeders() {
        Growth growth = growth("adult adult 0.5\n+adult adult 0.2\nadult old 0.1\nold old 0.9");
        assertThat(growth.lambda()).isCloseTo(0.9, within(1e-12));
        assertThat(growth.stable().orElseThrow().stages()).containsExactly(0.0, 1.0);
        assertThat(growth.stable().orElseThrow().reproductiveValues().get(1)).isCloseTo(2, within(1e-12));
        assertThat(growth.generation()).isEmpty();
        assertThat(findings.warnings().get(0).cause()).contains("only the survival of old");
    }

    @ParameterizedTest
    @CsvSource({"'a a 0.9;b b 0.9', 0.9", "'a a 0.9;a b 0.1;b b 0.9', 0.9", "'a b 0.5', 0"})
    void noSingleStableState(String lines, double lambda) {
        Growth growth = growth(lines.replace(';', '\n'));
        assertThat(growth.lambda()).isEqualTo(lambda);
        assertThat(growth.stable()).isEmpty();
        assertThat(findings.warnings()).hasSize(1);
    }

    /** At λ = 1 it is the mean age of mothers, α + s / (1 − s). */
    @Test
    void generationTimeOfAStationaryPopulation() {
        Growth growth = growth("young adult 0.5\nadult adult 0.9\n+adult young 0.2");
        assertThat(growth.generation().orElseThrow().years()).isCloseTo(2 + 9, within(1e-8));
    }

    /** Sparing half the deaths of 0.8 ± 0.02 leaves 0.9 ± 0.01. */
    @Test
    void smallNoiseInOneStage() {
        Scenario spared = new Scenario("spared", List.of(), List.of(new Scenario.Spared("S", "0.5", Papers.HERE)));
        StageModel model = StageModel.of(Papers.cycle("a a S", Papers.chance("S", 0.8, 0, 0.02)), spared, findings);
        assertThat(SmallNoise.logGrowthRate(model, findings).orElseThrow())
                .isCloseTo(Math.log(0.9) - 0.0001 / (2 * 0.81), within(1e-12));
    }

    @Property(seed = "1", tries = 300)
    void eigenvectorsOfAnySparseMatrix(@ForAll long seed) {
        RandomStream random = new RandomStream(seed, "matrix");
        int size = 1 + (int) (random.uniform() * 12);
        double[][] matrix = new double[size][size];
        for (double[] row : matrix) {
            Arrays.setAll(row, j -> random.uniform() < 0.2 ? Math.exp(3 * random.normal()) : 0);
        }
        Spectrum spectrum = new Spectrum(matrix);
        double lambda = spectrum.lambda();
        assertThat(spectrum.isSimple()).isEqualTo(lambda > 0);
        if (lambda > 0) {
            assertThat(spectrum.secondModulus()).isLessThan(lambda * (1 + 1e-9));
            double[] w = spectrum.stableStages();
            double[] v = spectrum.reproductiveValues();
            for (int i = 0; i < size; i++) {
                int stage = i;
                double[] column =
                        Arrays.stream(matrix).mapToDouble(row -> row[stage]).toArray();
                assertThat(Spectrum.dot(matrix[i], w)).isCloseTo(lambda * w[i], within(1e-9 * lambda));
                assertThat(Spectrum.dot(column, v))
                        .isCloseTo(
                                lambda * v[i],
                                within(1e-9 * lambda * Arrays.stream(v).sum()));
            }
        }
    }
}
