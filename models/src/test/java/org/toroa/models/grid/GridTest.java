package org.toroa.models.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
    @ParameterizedTest
    @CsvSource({
        "5, -41.2, 174.8, -42.5, 172.5",
        "5, -40, 175, -37.5, 177.5",
        "5, 0, 0, 2.5, 2.5",
        "5, -0.0001, -0.0001, -2.5, -2.5",
        "5, -40, 180, -37.5, -177.5",
        "5, -40, -180, -37.5, -177.5",
        "5, -40, 187, -37.5, -172.5",
        "5, -40, 360, -37.5, 2.5",
        "5, 90, 0, 87.5, 2.5",
        "5, -90, 0, -87.5, 2.5",
        "0.1, -40.3, 0.3, -40.25, 0.35"
    })
    void aPointOnAnEdgeGoesNorthAndEast(double degrees, double lat, double lon, double centreLat, double centreLon) {
        Grid grid = new Grid(degrees);
        assertThat(grid.lat(grid.cell(lat, lon))).isEqualTo(centreLat);
        assertThat(grid.lon(grid.cell(lat, lon))).isEqualTo(centreLon);
    }

    @Test
    void cellsAddUpToTheSurfaceOfTheEllipsoid() {
        assertThat(IntStream.range(0, 72 * 36)
                        .mapToDouble(Grid.DEFAULT::areaKm2)
                        .sum())
                .isCloseTo(510_065_621.724, within(0.01));
    }

    /** The area element is M N cos φ, with M and N the ellipsoid's two radii of curvature. */
    @Test
    void aCellsAreaIsTheIntegralOfTheAreaElement() {
        double a = 6378.137;
        double e2 = 0.00669437999014;
        double area = 0;
        for (int i = 0; i < 5000; i++) {
            double lat = Math.toRadians(-45 + (i + 0.5) / 1000);
            double w2 = 1 - e2 * Math.sin(lat) * Math.sin(lat);
            area += a * a * (1 - e2) / (w2 * w2) * Math.cos(lat) * Math.toRadians(0.001) * Math.toRadians(5);
        }
        assertThat(Grid.DEFAULT.areaKm2(Grid.DEFAULT.cell(-42.5, 0))).isCloseTo(area, withinPercentage(1e-7));
    }
}
