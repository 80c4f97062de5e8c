package org.toroa.ingest.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SortedMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.toroa.models.finding.Place;
import org.toroa.models.grid.Grid;

class RegriddingTest {
    private static final Grid GRID = Maps.GRID;
    private static final OptionalDouble INFERRED = OptionalDouble.empty();

    @Test
    void aCoarseGridAcrossTheDatelineIsSplitByArea() {
        SortedMap<Integer, Double> birds = regrid(square(-70, 160, 10, 4), MapUnit.PER_CELL, INFERRED);
        assertThat(birds).hasSize(64);
        assertThat(birds.get(GRID.cell(-68, -178)))
                .isCloseTo(Maps.km2(-70, -65, 5) / Maps.km2(-70, -60, 10), within(1e-12));
        assertThat(Maps.total(birds)).isCloseTo(16, within(1e-12));
    }

    @Test
    void missingCellsAreAbsentAndDoNotHideTheSpacing() {
        List<double[]> points = square(-70, 0, 10, 6);
        points.removeIf(point -> point[0] == -45);
        assertThat(regrid(points, MapUnit.PER_CELL, INFERRED)).hasSize(120).doesNotContainKey(GRID.cell(-45, 5));
    }

    @Test
    void roundedCentresStillTileTheirCell() {
        List<double[]> points = square(-45, 170, 1 / 12.0, 60);
        points.replaceAll(point -> new double[] {Math.rint(100 * point[0]) / 100, Math.rint(100 * point[1]) / 100, 1});
        SortedMap<Integer, Double> birds = regrid(points, MapUnit.PER_KM2, INFERRED);
        assertThat(birds).containsOnlyKeys(GRID.cell(-44, 171));
        assertThat(Maps.total(birds)).isCloseTo(Maps.km2(-45, -40, 5), withinPercentage(1e-9));
    }

    @Test
    void fewPointsGoWholeUnlessTheirSizeIsGiven() {
        assertThat(regrid(square(-70, 160, 10, 3), MapUnit.PER_CELL, INFERRED))
                .hasSize(9)
                .containsEntry(GRID.cell(-65, 165), 1.0);
        assertThat(regrid(square(-70, 160, 10, 3), MapUnit.PER_CELL, OptionalDouble.of(10)))
                .hasSize(36);
    }

    @Test
    void irregularPointsAreSummedOrAveraged() {
        List<double[]> points = List.of(
                new double[] {-41, 171, 2}, new double[] {-43.7, 172.2, 4}, new double[] {-12, 30, 0}, new double[] {
                    3, 355, 1
                });
        assertThat(regrid(points, MapUnit.PER_CELL, INFERRED))
                .isEqualTo(Map.of(GRID.cell(-41, 171), 6.0, GRID.cell(-12, 30), 0.0, GRID.cell(3, -5), 1.0));
        assertThat(regrid(points, MapUnit.PER_KM2, INFERRED).get(GRID.cell(-41, 171)))
                .isCloseTo(3 * Maps.km2(-45, -40, 5), withinPercentage(1e-9));
    }

    @Test
    void pointsAlongALineFormNoGrid() {
        double[] line = {1, 2, 3, 4};
        List<double[]> points = square(0, 0, 1, 4);
        assertThat(Regridding.formGrid(line, line)).isFalse();
        assertThat(Regridding.formGrid(part(points, 0), part(points, 1))).isTrue();
    }

    @Test
    void overlappingCellsAreRefused() {
        List<double[]> points = square(0, 0, 1, 4);
        assertThatThrownBy(() -> regrid(points, MapUnit.PER_CELL, OptionalDouble.of(5)))
                .hasMessageContaining("cell_degrees");
        points.add(new double[] {0.5, -359.5, 1});
        assertThatThrownBy(() -> regrid(points, MapUnit.PER_CELL, INFERRED)).hasMessageContaining("given twice");
    }

    @Property(tries = 100, seed = "1")
    void anyGridConservesBirdsWhateverItsOrder(@ForAll long seed) {
        Random random = new Random(seed);
        double step = 0.05 + 8 * random.nextDouble();
        List<double[]> points = square(-90 + 90 * random.nextDouble(), -180 + 400 * random.nextDouble(), step, 8);
        SortedMap<Integer, Double> birds = regrid(points, MapUnit.PER_CELL, INFERRED);
        Collections.shuffle(points, random);
        assertThat(Maps.total(birds)).isCloseTo(64, within(1e-10));
        assertThat(regrid(points, MapUnit.PER_CELL, INFERRED)).isEqualTo(birds);
    }

    private static List<double[]> square(double south, double west, double step, int side) {
        List<double[]> points = new ArrayList<>();
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                points.add(new double[] {south + (row + 0.5) * step, west + (column + 0.5) * step, 1});
            }
        }
        return points;
    }

    private static SortedMap<Integer, Double> regrid(List<double[]> points, MapUnit unit, OptionalDouble size) {
        return Regridding.ofPoints(
                part(points, 0), part(points, 1), part(points, 2), unit, size, GRID, Place.file("map.csv"));
    }

    private static double[] part(List<double[]> points, int index) {
        return points.stream().mapToDouble(point -> point[index]).toArray();
    }
}
