package org.toroa.numerics.optimise;

/**
 * Finds a step that meets the strong Wolfe conditions (Nocedal and Wright 2006, section 3.5). Close to a minimum the
 * fall in value is lost in rounding, and the slope alone decides, as in Hager and Zhang (2005).
 */
final class LineSearch {
    private static final double SUFFICIENT_FALL = 1e-4;
    private static final double FLATTER = 0.9;
    private static final double ROUNDING = 1e-13;
    private static final int MOST_TRIALS = 40;

    /** No coordinate moves further at once, since a long leap can land on the plateau of a logit and never leave. */
    private static final double LONGEST_MOVE = 2;

    private final Objective objective;

    /** The point found by the last search that succeeded. */
    final double[] position;

    final double[] gradient;
    double value;
    int evaluations;

    LineSearch(Objective objective) {
        this.objective = objective;
        position = new double[objective.dimension()];
        gradient = new double[objective.dimension()];
    }

    /** Returns false if no point along {@code direction}, whose slope is {@code firstSlope} < 0, is better. */
    boolean search(double[] from, double firstValue, double firstSlope, double[] direction) {
        double longest = LONGEST_MOVE / Vectors.largest(direction);
        double noise = ROUNDING * (1 + Math.abs(firstValue));
        double low = 0;
        double lowValue = firstValue;
        double lowSlope = firstSlope;
        double high = Double.NaN;
        double highValue = Double.NaN;
        double highSlope = Double.NaN;
        double step = Math.min(1, longest);
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            double slope = moveTo(from, direction, step);
            boolean fell = Double.isFinite(slope)
                    && Double.isFinite(value)
                    && value <= firstValue + SUFFICIENT_FALL * step * firstSlope + noise;
            if (fell && (Math.abs(slope) <= -FLATTER * firstSlope || (slope < 0 && step >= longest))) {
                return true;
            }
            if (fell && slope < 0 && value <= lowValue + noise) {
                low = step;
                lowValue = value;
                lowSlope = slope;
            } else {
                high = step;
                highValue = value;
                highSlope = slope;
            }
            step = Double.isNaN(high)
                    ? Math.min(4 * step, longest)
                    : between(low, lowValue, lowSlope, high, highValue, highSlope);
        }
        if (lowValue < firstValue - noise) {
            moveTo(from, direction, low);
            return true;
        }
        return false;
    }

    private double moveTo(double[] from, double[] direction, double step) {
        for (int i = 0; i < position.length; i++) {
            position[i] = from[i] + step * direction[i];
        }
        evaluations++;
        value = objective.evaluate(position, gradient);
        return Vectors.dot(gradient, direction);
    }

    /** The minimum of the cubic through both ends (equation 3.59), kept away from them. */
    private static double between(double a, double valueA, double slopeA, double b, double valueB, double slopeB) {
        double d1 = slopeA + slopeB - 3 * (valueA - valueB) / (a - b);
        double d2 = Math.sqrt(d1 * d1 - slopeA * slopeB);
        double cubic = b - (b - a) * (slopeB + d2 - d1) / (slopeB - slopeA + 2 * d2);
        if (!Double.isFinite(cubic)) {
            return a + 0.3 * (b - a);
        }
        return Math.max(a + 0.05 * (b - a), Math.min(b - 0.1 * (b - a), cubic));
    }
}
