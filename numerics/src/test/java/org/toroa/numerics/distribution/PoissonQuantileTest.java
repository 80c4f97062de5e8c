package org.toroa.numerics.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonQuantileTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.3, 4, 29.99, 30, 75, 1234.5, 1e6})
    void invertsTheLibrarysDistribution(double mean) {
        PoissonDistribution poisson = PoissonDistribution.of(mean);
        int wrong = 0;
        for (int i = 0; i < 2000; i++) {
            double share = (i + 0.5) / 2000;
            double count = PoissonQuantile.of(mean, NormalDistribution.of(0, 1).inverseCumulativeProbability(share));
            int exact = poisson.inverseCumulativeProbability(share);
            assertThat(count).isCloseTo(exact, within(1.0));
            wrong += count == exact ? 0 : 1;
        }
        assertThat(wrong).isLessThanOrEqualTo(mean < 30 ? 0 : 2);
    }

    @Test
    void noMeanGivesNoBirdInAnyTail() {
        assertThat(PoissonQuantile.of(0, 9)).isZero();
        assertThat(PoissonQuantile.of(5, 9)).isBetween(30.0, 50.0);
        assertThat(PoissonQuantile.of(30, -9)).isZero();
    }
}
