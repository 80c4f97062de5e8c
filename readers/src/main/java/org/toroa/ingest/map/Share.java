package org.toroa.ingest.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.toroa.models.grid.Ellipsoid;
import org.toroa.models.grid.Grid;

/**
 * The part of a pixel's span that lies in one row or column of the project's grid. A pixel's value times a row's weight
 * and a column's weight is its birds in that cell.
 *
 * @param degrees how much of the row or column it covers
 */
record Share(int index, double degrees, double weight) {
    /** An edge this near the grid's (110 m) is on it: rounded coordinates must not spill into the next cell. */
    private static final double SNAP_DEGREES = 1e-3;
    /** Nor does an edge move by more than this part of a pixel. */
    private static final double SNAP_PIXELS = 0.02;

    /** A pixel that is centred on a pole ends there. */
    static List<Share> ofRows(Span lat, MapUnit unit, Grid grid) {
        return split(
                new Span(Math.max(lat.low(), -90), Math.min(lat.high(), 90)),
                -90,
                grid.rows(),
                (south, north) -> Ellipsoid.zone(north) - Ellipsoid.zone(south),
                unit,
                grid);
    }

    static List<Share> ofColumns(Span lon, MapUnit unit, Grid grid) {
        return split(lon, -180, grid.columns(), (west, east) -> east - west, unit, grid);
    }

    private static List<Share> split(
            Span span, double origin, int count, DoubleBinaryOperator measure, MapUnit unit, Grid grid) {
        double size = grid.degrees();
        double tolerance = Math.min(SNAP_DEGREES, SNAP_PIXELS * span.width()) / size;
        double low = snap((span.low() - origin) / size, tolerance);
        double high = snap((span.high() - origin) / size, tolerance);
        List<Share> shares = new ArrayList<>();
        double total = 0;
        for (int i = (int) Math.floor(low); i < high; i++) {
            double from = origin + Math.max(low, i) * size;
            double to = origin + Math.min(high, i + 1) * size;
            // At a pole, a thin zone's area can round to nothing.
            double weight = Math.max(measure.applyAsDouble(from, to), Double.MIN_NORMAL);
            shares.add(new Share(Math.floorMod(i, count), to - from, weight));
            total += weight;
        }
        double divisor = unit == MapUnit.PER_CELL ? total : 1;
        shares.replaceAll(share -> new Share(share.index, share.degrees, share.weight / divisor));
        return shares;
    }

    private static double snap(double cells, double tolerance) {
        return Math.abs(cells - Math.rint(cells)) <= tolerance ? Math.rint(cells) : cells;
    }
}
