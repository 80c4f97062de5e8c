package org.toroa.numerics.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

class OrderingTest {
    /** One far value leaves the first two digits unable to tell the rest apart. */
    @Property(seed = "2", tries = 50)
    void aTightClusterWithTiesKeepsItsOrder(@ForAll @Size(max = 400) byte[] steps) {
        double[] values = IntStream.rangeClosed(0, steps.length)
                .mapToDouble(i -> i == steps.length ? -1e300 : 1 + steps[i] * 1e-15)
                .toArray();
        assertThat(Arrays.stream(Ordering.of(values)).boxed().toList())
                .isEqualTo(IntStream.range(0, values.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> values[i]))
                        .toList());
    }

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
