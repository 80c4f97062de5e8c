package org.toroa.ingest.map;

import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.toroa.models.finding.BadInputException;

/** Checks the rings of a file's polygons, and makes whole those that jump across the dateline. */
final class Rings {
    /** In degrees of longitude. A longer edge is taken as a jump; one from 180 to this could go either way round. */
    private static final double PLAIN_JUMP = 270;
    /** In degrees: how far rounding may carry a vertex past a pole or off the dateline. */
    private static final double ROUNDING = 1e-6;

    private static final String SPLIT = "Split the polygon at the dateline, or add vertices along its long edges.";

    private final MapInput input;
    private long vertices;
    private boolean warned;

    Rings(MapInput input) {
        this.input = input;
    }

    /** To be called before the vertices are stored. */
    void count(long more) {
        vertices += more;
        if (vertices > MapLimits.VERTICES) {
            throw input.fault(
                    String.format(
                            Locale.ROOT,
                            "The map has more than %,d vertices, the most that Toroa reads.",
                            MapLimits.VERTICES),
                    "Simplify it: ogr2ogr -simplify 0.01.");
        }
    }

    LinearRing ring(Coordinate[] points) {
        for (Coordinate point : points) {
            if (!(Math.abs(point.y) <= 90 + ROUNDING && point.x >= -360 && point.x <= 540)) {
                throw input.fault(
                        "A vertex has longitude " + point.x + " and latitude " + point.y
                                + ", which is not on the globe.",
                        "The map may be in metres, or have its axes swapped. " + MapInput.REPROJECT);
            }
            point.y = Math.max(-90, Math.min(90, point.y));
        }
        if (points.length < 4 || !points[0].equals2D(points[points.length - 1])) {
            throw input.fault(
                    "A polygon's ring has fewer than four points, or does not end where it starts.",
                    "Close the ring by repeating its first point.");
        }
        if (jumps(points)) {
            unwrap(points);
        }
        return Range.GEOMETRY.createLinearRing(points);
    }

    private boolean jumps(Coordinate[] points) {
        int edges = points.length - 1;
        boolean jumps = false;
        boolean doubtful = false;
        for (int i = 0; i < edges; i++) {
            Coordinate from = points[i];
            Coordinate to = points[i + 1];
            double length = Math.abs(to.x - from.x);
            if (length <= 180 || (Math.abs(from.y) == 90 && from.y == to.y)) {
                continue;
            }
            if (Math.abs(length - 360) < ROUNDING) {
                // A band round the globe turns along the dateline here; a ring that crosses it carries on.
                jumps |= Math.abs(points[(i + edges - 1) % edges].x - from.x) > ROUNDING
                        && Math.abs(points[(i + 2) % edges].x - to.x) > ROUNDING;
            } else if (onSeam(from) || onSeam(to)) {
                doubtful |= length >= PLAIN_JUMP;
            } else if (length >= PLAIN_JUMP) {
                jumps = true;
            } else {
                throw eitherWay();
            }
        }
        if (doubtful && !jumps) {
            throw eitherWay();
        }
        return jumps;
    }

    private void unwrap(Coordinate[] points) {
        double previous = points[0].x;
        double shift = 0;
        for (Coordinate point : points) {
            shift -= Math.abs(point.x - previous) > 180 ? 360 * Math.rint((point.x - previous) / 360) : 0;
            previous = point.x;
            point.x += shift;
            if (Math.abs(point.x) > 720) {
                throw input.damaged("a ring winds round the globe more than once");
            }
        }
        if (shift != 0) {
            throw input.fault(
                    "A ring goes right round the globe, so it is unclear which side of it is the range.",
                    "Close it along the dateline, from 180 degrees west to 180 degrees east.");
        }
        if (!warned) {
            warned = true;
            input.warn(
                    "A polygon's longitude jumps by 270 degrees or more. That edge is read as going the short way round.",
                    "To be sure: " + SPLIT);
        }
    }

    private BadInputException eitherWay() {
        return input.fault(
                "A polygon has an edge that spans more than 180 degrees of longitude, and could go either way round.",
                SPLIT);
    }

    private static boolean onSeam(Coordinate point) {
        return Math.abs(Math.IEEEremainder(point.x, 180)) < ROUNDING;
    }
}
