package org.toroa.numerics.prior;

import org.toroa.numerics.random.RandomStream;

/**
 * A prior on one number.
 *
 * <p>It can be drawn from directly, or sampled through an unbounded coordinate whose distribution is centred near 0
 * with a spread near 1. Constructors refuse impossible parameters with a message fit to show a user.
 */
public sealed interface Prior permits Fixed, LogNormal, LogitNormal, Beta, Weibull, Gamma, Uniform, TruncatedNormal {
    double draw(RandomStream random);

    /** From the random stream of that seed and name. */
    default double[] draws(long seed, String stream, int count) {
        RandomStream random = new RandomStream(seed, stream);
        double[] draws = new double[count];
        for (int i = 0; i < count; i++) {
            draws[i] = draw(random);
        }
        return draws;
    }

    /** Overwrites {@code point}. Allocates nothing. */
    void evaluate(double coordinate, Point point);

    /** A value near the middle. */
    default double typical() {
        Point point = new Point();
        evaluate(0, point);
        return point.value();
    }

    /** A prior at one value of its coordinate. */
    final class Point {
        private double value;
        private double slope;
        private double logDensity;
        private double gradient;

        void set(double value, double slope, double logDensity, double gradient) {
            this.value = value;
            this.slope = slope;
            this.logDensity = logDensity;
            this.gradient = gradient;
        }

        public double value() {
            return value;
        }

        /** d value / d coordinate. */
        public double slope() {
            return slope;
        }

        /** Of the coordinate, Jacobian included, up to a constant. */
        public double logDensity() {
            return logDensity;
        }

        /** d logDensity / d coordinate. */
        public double gradient() {
            return gradient;
        }
    }
}
