package org.toroa.projection.viability;

import org.toroa.numerics.random.RandomStream;

/**
 * Beta and gamma draws that scenarios can share.
 *
 * <p>A library's sampler takes more random numbers when it rejects, so two scenarios would fall out of step at the
 * first difference. Here each draw takes the same count from one stream, and only second tries come from another.
 */
final class Variates {
    private final RandomStream shared;
    private final RandomStream spare;

    Variates(long seed, String name) {
        shared = new RandomStream(seed, name);
        spare = new RandomStream(seed, name + "/spare");
    }

    double normal() {
        return shared.normal();
    }

    /** {@code precision} is a + b. */
    double beta(double mean, double precision) {
        double a = gamma(mean * precision);
        double b = gamma((1 - mean) * precision);
        if (a + b > 0) {
            return a / (a + b);
        }
        // Both shapes are so small that the draws underflow, and all of the distribution is at 0 and 1.
        return spare.uniform() < mean ? 1 : 0;
    }

    /** Marsaglia and Tsang (2000). */
    private double gamma(double shape) {
        double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        double x = shared.normal();
        double u = shared.uniform();
        double boost = shared.uniform();
        while (true) {
            double root = 1 + c * x;
            double v = root * root * root;
            double square = x * x;
            if (v > 0 && (u < 1 - 0.0331 * square * square || Math.log(u) < square / 2 + d * (1 - v + Math.log(v)))) {
                return shape < 1 ? d * v * Math.pow(boost, 1 / shape) : d * v;
            }
            x = spare.normal();
            u = spare.uniform();
        }
    }
}
