package org.toroa.projection.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class MaximumGrowthTest {
    /** With λ = 1.05 and S = 0.95 an adult breeds for 9.5 years, and the generation time must be 1 / log λ. */
    @Test
    void matchesACaseWorkedBackward() {
        assertThat(MaximumGrowth.rMax(1 / Math.log(1.05) - 9.5, 0.95)).isCloseTo(Math.log(1.05), within(1e-12));
    }

    @Property(seed = "1")
    void solvesEquation25(
            @ForAll @DoubleRange(min = 0.1, max = 40) double age,
            @ForAll @DoubleRange(min = 0.0001, max = 0.9999) @Scale(4) double survival) {
        double r = MaximumGrowth.rMax(age, survival);
        assertThat(r * (age + survival / (Math.exp(r) - survival))).isCloseTo(1, within(1e-9));
    }
}
