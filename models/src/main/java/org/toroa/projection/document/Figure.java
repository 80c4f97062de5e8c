package org.toroa.projection.document;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.toroa.numerics.summary.Summary;

/**
 * A chart, as data.
 *
 * @param id unique in its report, and fit for the name of a file: lower-case letters, digits and hyphens
 */
public record Figure(String id, String caption, Axis x, Axis y, List<Series> series) implements Block {
    /** {@code label} has the unit. {@code references} are values that get a dashed line, such as λ = 1. */
    public record Axis(String label, Spacing spacing, List<Double> references) {
        public static Axis linear(String label, Double... references) {
            return new Axis(label, Spacing.LINEAR, List.of(references));
        }

        public static Axis log(String label, Double... references) {
            return new Axis(label, Spacing.LOG, List.of(references));
        }

        /** Logarithmic above 1, with a place for zero. */
        public static Axis counts(String label) {
            return new Axis(label, Spacing.COUNT, List.of());
        }

        /** Only as x, whose points then have labels. */
        public static Axis categories(String label) {
            return new Axis(label, Spacing.CATEGORIES, List.of());
        }
    }

    public enum Spacing {
        LINEAR,
        LOG,
        COUNT,
        CATEGORIES
    }

    /** A line's intervals are a band, and those of points and bars are whiskers. */
    public enum Mark {
        LINE,
        POINTS,
        BARS,
        STACKED_BARS
    }

    public record Series(String name, Mark mark, List<Point> points) {
        public static <T> Series of(String name, Mark mark, Collection<T> items, Function<T, Point> point) {
            return new Series(name, mark, items.stream().map(point).toList());
        }
    }

    /** NaN is a figure that is not known: a gap in a line, or a point with no interval. */
    public record Point(double x, String label, double y, double lower, double upper) {
        public static Point at(double x, double y) {
            return new Point(x, "", y, Double.NaN, Double.NaN);
        }

        public static Point named(String label, double y) {
            return new Point(Double.NaN, label, y, Double.NaN, Double.NaN);
        }

        /** The median of the draws, with their 95% interval. */
        public static Point named(String label, Summary draws) {
            return new Point(Double.NaN, label, draws.median(), draws.lower(), draws.upper());
        }

        public Point between(double least, double most) {
            return new Point(x, label, y, least, most);
        }
    }
}
