package org.toroa.numerics.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Against closed forms, within 4.5 Monte Carlo standard errors. */
class SamplerTest {
    private static final SamplerOptions LONG = new SamplerOptions(4, 50_000, 200, 1, 0.8);

    private static void assertMean(Sampled sampled, ToDoubleFunction<double[]> quantity, double expected) {
        Sampled.Mean mean = sampled.mean(quantity);
        assertThat(mean.value()).isCloseTo(expected, within(4.5 * mean.error()));
        assertThat(mean.error()).isLessThan(0.02);
    }

    /** Standard deviations of 0.001 and 1000, correlated at 0.9. */
    private static double correlatedNormal(double[] x, double[] gradient) {
        double a = x[0] * 1e3;
        double b = x[1] / 1e3;
        gradient[0] = -(a - 0.9 * b) / 0.19 * 1e3;
        gradient[1] = -(b - 0.9 * a) / 0.19 / 1e3;
        return -(a * a - 1.8 * a * b + b * b) / 0.38;
    }

    @Test
    void findsTheMomentsOfABadlyScaledNormal() throws InterruptedException {
        Sampled sampled = Sampled.of(2, SamplerTest::correlatedNormal, LONG, 2);
        assertMean(sampled, x -> x[0] * 1e3, 0);
        assertMean(sampled, x -> x[0] * x[0] * 1e6, 1);
        assertMean(sampled, x -> x[1] * x[1] / 1e6, 1);
        assertMean(sampled, x -> x[0] * x[1], 0.9);
        assertThat(sampled.divergences()).isZero();
    }

    /** A skewed target with long steps shows a wrongly weighted tree, which a normal can hide. */
    @Test
    void findsTheMomentsOfTheLogOfAGamma() throws InterruptedException {
        Sampled sampled = Sampled.of(
                1,
                (x, gradient) -> {
                    gradient[0] = 3 - Math.exp(x[0]);
                    return 3 * x[0] - Math.exp(x[0]);
                },
                new SamplerOptions(4, 50_000, 200, 1, 0.7),
                2);
        assertMean(sampled, x -> Math.exp(x[0]), 3);
        assertMean(sampled, x -> x[0], 1.5 - 0.5772156649);
        assertMean(sampled, x -> Math.exp(x[0]) < 1 ? 1 : 0, 1 - 2.5 / Math.E);
    }

    @Test
    void drawsDependOnTheSeedAndNotOnThreads() throws InterruptedException {
        double[] onOne = draws(1, 1);
        assertThat(draws(1, 3)).isEqualTo(onOne);
        assertThat(draws(2, 1)).isNotEqualTo(onOne);
        assertThat(onOne[0]).as("the chains differ").isNotEqualTo(onOne[100]);
    }

    private static double[] draws(long seed, int threads) throws InterruptedException {
        return Sampled.of(2, SamplerTest::correlatedNormal, new SamplerOptions(4, 100, 100, seed, 0.8), threads)
                .draws(x -> x[0]);
    }

    @Test
    void aStepOntoAnUndefinedDensityIsADivergenceAndNeverADraw() throws InterruptedException {
        Sampled sampled = Sampled.of(
                1,
                (x, gradient) -> {
                    gradient[0] = -x[0];
                    return x[0] > 1 ? Double.NaN : -0.5 * x[0] * x[0];
                },
                SamplerOptions.DEFAULT,
                2);
        assertThat(sampled.divergences()).isPositive();
        assertThat(sampled.mean(x -> x[0] > 1 ? 1 : 0).value()).isZero();
    }

    @Test
    void aDensityThatIsNowhereDefinedFailsWithTheReason() {
        assertThatThrownBy(() -> Sampled.of(1, (x, gradient) -> Double.NaN, SamplerOptions.DEFAULT, 2))
                .hasMessageContaining("starting points");
    }
}
