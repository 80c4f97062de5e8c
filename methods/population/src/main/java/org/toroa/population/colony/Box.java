package org.toroa.population.colony;

import java.util.function.IntPredicate;
import org.toroa.models.grid.Grid;
import org.toroa.models.study.DataRow;

/** The cells whose centres lie within four limits, or on them. So a box may be given by its edges or, as in Table S1.3, by centres. */
record Box(Grid grid, double south, double north, double west, double east) implements IntPredicate {
    private static final double ROUNDING = 1e-9;

    /** The latitudes may come in either order. Longitudes run eastward from the western one, across the dateline if need be. */
    static Box read(DataRow row, Grid grid) {
        double one = row.number("south", -90, 90);
        double other = row.number("north", -90, 90);
        return new Box(
                grid,
                Math.min(one, other),
                Math.max(one, other),
                row.number("west", -180, 360),
                row.number("east", -180, 360));
    }

    @Override
    public boolean test(int cell) {
        double lat = grid.lat(cell);
        return lat >= south - ROUNDING
                && lat <= north + ROUNDING
                && eastOfWest(grid.lon(cell) + ROUNDING) <= width() + 2 * ROUNDING;
    }

    double width() {
        return east - west >= 360 ? 360 : eastOfWest(east);
    }

    private double eastOfWest(double lon) {
        return ((lon - west) % 360 + 360) % 360;
    }
}
