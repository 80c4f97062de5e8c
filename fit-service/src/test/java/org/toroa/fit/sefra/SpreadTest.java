package org.toroa.fit.sefra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.toroa.numerics.random.RandomStream;

class SpreadTest {
    private static double[] newFleet(List<Integer> rows) {
        double[][] draws = {{0.3, -1}, {1.5, 0.2}, {-0.7, 2}, {0.1, 0.4}, new double[2], new double[2]};
        new Spread(draws, rows, 2, 2, value -> value).draw(new RandomStream(1, "new"), value -> value, draws, 4);
        return draws[4];
    }

    @Test
    void timeBlocksThatRepeatTwoFleetsSayNoMoreThanTheTwoDo() {
        assertThat(newFleet(List.of(0, 0, 0, 2, 2, 2))).containsExactly(newFleet(List.of(0, 2)), within(1e-12));
    }
}
