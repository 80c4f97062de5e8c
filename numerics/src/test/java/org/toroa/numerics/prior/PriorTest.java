package org.toroa.numerics.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each family against the distribution function that Commons Statistics gives for it. */
class PriorTest {
    static Stream<Arguments> families() {
        NormalDistribution logit = NormalDistribution.of(Math.log(9), 0.05 / 0.09);
        return Stream.of(
                family(new LogNormal(1.42, 0.186), LogNormalDistribution.of(Math.log(1.42) - 0.186 * 0.093, 0.186)),
                Arguments.of(new LogitNormal(0.9, 0.05), (DoubleUnaryOperator)
                        p -> logit.cumulativeProbability(Math.log(p / (1 - p)))),
                family(new Beta(0.4, 17.5), BetaDistribution.of(7, 10.5)),
                family(new Weibull(9.25, 1710), WeibullDistribution.of(9.25, 1710)),
                family(new Gamma(4, 0.01), GammaDistribution.of(4, 100)),
                family(new Uniform(0.93, 0.97), UniformContinuousDistribution.of(0.93, 0.97)),
                family(new TruncatedNormal(0.9, 0.2, true), TruncatedNormalDistribution.of(0.9, 0.2, 0, 1)),
                family(
                        new TruncatedNormal(100, 80, false),
                        TruncatedNormalDistribution.of(100, 80, 0, Double.POSITIVE_INFINITY)));
    }

    private static Arguments family(Prior prior, ContinuousDistribution reference) {
        return Arguments.of(prior, (DoubleUnaryOperator) reference::cumulativeProbability);
    }

    private static Prior.Point at(Prior prior, double coordinate) {
        Prior.Point point = new Prior.Point();
        prior.evaluate(coordinate, point);
        return point;
    }

    @ParameterizedTest
    @MethodSource("families")
    void theCoordinateHasTheRightDistribution(Prior prior, DoubleUnaryOperator cdf) {
        double step = 1e-3;
        double[] mass = new double[40_000];
        Arrays.setAll(
                mass,
                i -> Math.exp(at(prior, -20 + (i + 0.5) * step).logDensity()
                        - at(prior, 0).logDensity()));
        double total = Arrays.stream(mass).sum();
        for (int coordinate = -2; coordinate <= 2; coordinate++) {
            double below = Arrays.stream(mass, 0, (coordinate + 20) * 1000).sum() / total;
            assertThat(below).isCloseTo(cdf.applyAsDouble(at(prior, coordinate).value()), within(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    void derivativesMatchFiniteDifferences(Prior prior) {
        double h = 1e-5;
        for (double coordinate : new double[] {-3, -0.4, 0, 1.7}) {
            Prior.Point here = at(prior, coordinate);
            Prior.Point below = at(prior, coordinate - h);
            Prior.Point above = at(prior, coordinate + h);
            assertThat((above.value() - below.value()) / (2 * h) / here.slope()).isCloseTo(1, within(1e-6));
            assertThat((above.logDensity() - below.logDensity()) / (2 * h)).isCloseTo(here.gradient(), within(1e-6));
        }
    }

    /** Kolmogorov–Smirnov: a right sampler passes 2.3 / √n once in 20,000 times. */
    @ParameterizedTest
    @MethodSource("families")
    void directDrawsHaveTheRightDistribution(Prior prior, DoubleUnaryOperator cdf) {
        double[] draws = prior.draws(1, "test", 40_000);
        Arrays.sort(draws);
        double distance = 0;
        for (int i = 0; i < draws.length; i++) {
            distance = Math.max(distance, Math.abs(cdf.applyAsDouble(draws[i]) - (i + 0.5) / draws.length));
        }
        assertThat(distance).isLessThan(2.3 / Math.sqrt(draws.length));
    }
}
