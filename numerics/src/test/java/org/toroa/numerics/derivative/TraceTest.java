package org.toroa.numerics.derivative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TraceTest {
    @Test
    void givesTheDerivativesOfAClosedForm() {
        Trace trace = new Trace();
        Real[] in = trace.start(new double[] {2, 3, 5});
        Real power = in[0].pow(in[1]);
        Real result = power.times(in[0].log()).plus(in[1].exp().over(in[0]), 4).minus(in[1].complement());

        double ln2 = Math.log(2);
        assertThat(result.value()).isCloseTo(8 * ln2 + 2 * Math.exp(3) + 2, within(1e-12));
        assertThat(trace.gradient(result))
                .containsExactly(
                        new double[] {12 * ln2 + 4 - Math.exp(3), 8 * ln2 * ln2 + 2 * Math.exp(3) + 1, 0},
                        within(1e-12));
        assertThat(trace.gradient(power)).containsExactly(new double[] {12, 8 * ln2, 0}, within(1e-12));
        assertThat(trace.gradient(in[1].min(in[2]))).containsExactly(0, 1, 0);
        assertThat(trace.gradient(Real.of(7).exp())).containsExactly(0, 0, 0);
    }
}
