package org.toroa.ingest.map;

import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.toroa.models.grid.Ellipsoid;
import org.toroa.models.grid.Grid;

/**
 * The area on WGS84 that polygons have in each cell, by Green's theorem. A piece of an edge adds or takes away all the
 * area to its south: part of its own cell, and a strip of every cell below. Edges are straight in latitude and longitude.
 */
// Clipping to each cell with JTS takes over 20 times as long on 5,000 vertices, and gives areas in square degrees.
final class CellAreas {
    /** Five-point Gauss–Legendre quadrature on [−1, 1]. */
    private static final double[] NODES = {
        -0.906179845938664, -0.538469310105683, 0, 0.538469310105683, 0.906179845938664
    };

    private static final double[] WEIGHTS = {
        0.236926885056189, 0.478628670499366, 0.568888888888889, 0.478628670499366, 0.236926885056189
    };
    /** As a part of a cell: less is what rounding leaves where edges cancel. */
    private static final double NOISE = 1e-11;

    private final double degrees;
    private final int rows;
    private final int columns;
    private final double[] zones;
    /** In km², between the edges in a cell and its southern side. */
    private final double[] own;
    /** In degrees of longitude, signed: the width that the edges in a cell pass on to those below. */
    private final double[] passed;

    CellAreas(Grid grid) {
        degrees = grid.degrees();
        rows = grid.rows();
        columns = grid.columns();
        zones = IntStream.rangeClosed(0, rows)
                .mapToDouble(row -> Ellipsoid.zone(row * grid.degrees() - 90))
                .toArray();
        own = new double[rows * columns];
        passed = new double[rows * columns];
    }

    /** The polygon lies between 180°W and 180°E, and overlaps no other. */
    void add(Polygon polygon) {
        addRing(polygon.getExteriorRing().getCoordinates(), 1);
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            addRing(polygon.getInteriorRingN(i).getCoordinates(), -1);
        }
    }

    /** By cell. */
    double[] km2() {
        double[] km2 = new double[own.length];
        for (int column = 0; column < columns; column++) {
            double width = 0;
            for (int row = rows - 1; row >= 0; row--) {
                int cell = row * columns + column;
                double zone = zones[row + 1] - zones[row];
                double area = own[cell] + width * zone;
                km2[cell] = area > NOISE * degrees * zone ? area : 0;
                width += passed[cell];
            }
        }
        return km2;
    }

    private void addRing(Coordinate[] ring, double sign) {
        // JTS's signed area is positive for a clockwise ring, whose northern edges run east.
        double clockwise = sign * Math.signum(Area.ofRingSigned(ring));
        for (int i = 1; i < ring.length; i++) {
            if (ring[i - 1].x < ring[i].x) {
                addEdge(ring[i - 1], ring[i], clockwise);
            } else if (ring[i - 1].x > ring[i].x) {
                addEdge(ring[i], ring[i - 1], -clockwise);
            }
        }
    }

    private void addEdge(Coordinate west, Coordinate east, double sign) {
        double run = east.x - west.x;
        double rise = east.y - west.y;
        for (int column = column(west.x); column <= column(east.x); column++) {
            double from = Math.max(west.x, column * degrees - 180);
            double to = Math.min(east.x, (column + 1) * degrees - 180);
            if (to > from) {
                Span lat = Span.between(west.y + rise * ((from - west.x) / run), west.y + rise * ((to - west.x) / run));
                addWithinColumn(column, lat, sign * (to - from));
            }
        }
    }

    private void addWithinColumn(int column, Span lat, double width) {
        int first = row(lat.low());
        int last = row(lat.high());
        double low = lat.low();
        for (int row = first; row <= last; row++) {
            double high = row == last ? lat.high() : Math.max(low, Math.min(lat.high(), (row + 1) * degrees - 90));
            double part = first == last ? width : width * ((high - low) / lat.width());
            own[row * columns + column] += part * meanAbove(zones[row], new Span(low, high));
            passed[row * columns + column] += part;
            low = high;
        }
    }

    private static double meanAbove(double base, Span lat) {
        double sum = 0;
        for (int i = 0; i < NODES.length; i++) {
            sum += WEIGHTS[i] * (Ellipsoid.zone(lat.centre() + NODES[i] * lat.width() / 2) - base);
        }
        return sum / 2;
    }

    private int row(double lat) {
        return Math.max(0, Math.min(rows - 1, (int) Math.floor((lat + 90) / degrees)));
    }

    private int column(double lon) {
        return Math.max(0, Math.min(columns - 1, (int) Math.floor((lon + 180) / degrees)));
    }
}
