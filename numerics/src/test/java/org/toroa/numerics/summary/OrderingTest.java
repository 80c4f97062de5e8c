package org.toroa.numerics.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OrderingTest {
    @Property(seed = "1", tries = 200)
    void sortsAsTheJdkDoes(@ForAll long[] bits) {
        double[] values = Arrays.stream(bits)
                .mapToDouble(Double::longBitsToDouble)
                .filter(value -> !Double.isNaN(value))
                .toArray();
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        assertThat(Arrays.stream(Ordering.of(values))
                        .mapToDouble(i -> values[i])
                        .toArray())
                .isEqualTo(sorted);
    }
}
