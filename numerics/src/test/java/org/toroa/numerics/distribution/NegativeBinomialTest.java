package org.toroa.numerics.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NegativeBinomialTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 9, 10, 11, 40, 5000})
    void agreesWithTheLibraryAndTendsToThePoisson(int count) {
        NegativeBinomial ours = new NegativeBinomial();
        for (int size : new int[] {1, 3, 200}) {
            assertThat(ours.logKernel(count, 2.5 * size, 2.5) - LogGamma.value(count + 1))
                    .isCloseTo(PascalDistribution.of(size, 1 / 3.5).logProbability(count), within(1e-9));
        }
        assertThat(ours.logKernel(count, count + 2, 1e-12) - LogGamma.value(count + 1))
                .isCloseTo(PoissonDistribution.of(count + 2).logProbability(count), within(1e-9));
    }
}
