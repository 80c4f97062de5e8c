package org.toroa.numerics.prior;

import org.toroa.numerics.random.RandomStream;

/**
 * Given by its shape and scale.
 *
 * <p>Its coordinate is the logit of its distribution function. On the log scale the upper tail is a wall that makes
 * trajectories diverge.
 */
public record Weibull(double shape, double scale) implements Prior {
    public Weibull {
        Require.positive("shape", shape);
        Require.positive("scale", scale);
    }

    @Override
    public double draw(RandomStream random) {
        return scale * Math.pow(random.gamma(1), 1 / shape);
    }

    @Override
    public void evaluate(double coordinate, Point point) {
        double logit = Logistic.SD * coordinate;
        double below = Logistic.inverse(logit);
        double hazard = Logistic.softplus(logit);
        double value = scale * Math.exp(Math.log(hazard) / shape);
        double slope = value * below / (shape * hazard) * Logistic.SD;
        point.set(value, slope, logit - 2 * hazard, (1 - 2 * below) * Logistic.SD);
    }
}
