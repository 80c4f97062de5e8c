package org.toroa.projection.footprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.toroa.models.grid.Grid;

class CellSumsTest {
    @Test
    void aCellThatLacksOneTaxonsMapStaysMarkedWhenItIsSummed() {
        CellSums sums = new CellSums();
        sums.add(1, 2);
        sums.add(1, Double.NaN);
        sums.add(2, Double.NaN);
        sums.add(30, 5);
        CellSums all = new CellSums();
        all.addAll(sums);
        assertThat(all.byCell(1)).isEqualTo(Map.of(1, 2.0, 2, Double.NaN, 30, 5.0));
        assertThat(all.incomplete()).containsExactly(1);
        assertThat(all.coarsened(Grid.DEFAULT, new Grid(10)).incomplete()).containsExactly(0);
    }
}
