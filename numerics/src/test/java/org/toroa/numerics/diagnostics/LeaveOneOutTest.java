package org.toroa.numerics.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeaveOneOutTest {
    /**
     * From R's loo 2.5.1, where the tail is 3 √n long:
     *
     * <pre>u &lt;- (1:4000 - 0.5) / 4000; loo::loo(outer(log(u), c(0.2, 0.6, 1.1)) - u, r_eff = rep(1, 3))$pointwise</pre>
     */
    @ParameterizedTest
    @CsvSource({
        "0.2, -0.711793587917, 0.023031540775, 0.614310056108",
        "0.6, -1.236092399130, 0.184501842462, 0.601479207514",
        "1.1, -2.867343384851, 1.475795639057, 1.055232156809"
    })
    void agreesWithR(double power, double elpd, double effectiveParameters, double paretoK) {
        LeaveOneOut loo = LeaveOneOut.of(IntStream.range(0, 4000)
                .mapToDouble(i -> (i + 0.5) / 4000)
                .map(u -> power * Math.log(u) - u)
                .toArray());
        assertThat(loo.elpd()).isCloseTo(elpd, within(1e-9));
        assertThat(loo.effectiveParameters()).isCloseTo(effectiveParameters, within(1e-9));
        assertThat(loo.paretoK()).isCloseTo(paretoK, within(1e-9));
    }

    @Test
    void withNoTailToFitKIsInfinite() {
        double[] constant = new double[400];
        Arrays.fill(constant, -2);
        assertThat(LeaveOneOut.of(constant)).isEqualTo(new LeaveOneOut(-2, 0, Double.POSITIVE_INFINITY));
        assertThat(LeaveOneOut.of(new double[] {-1, -2, -3, -4, -5, -6, -7, -8, -9, -10})
                        .isReliable())
                .isFalse();
    }
}
