package org.toroa.numerics.prior;

import org.toroa.numerics.random.RandomStream;

/** Given by its shape and rate. */
public record Gamma(double shape, double rate) implements Prior {
    public Gamma {
        Require.positive("shape", shape);
        Require.positive("rate", rate);
    }

    @Override
    public double draw(RandomStream random) {
        return random.gamma(shape) / rate;
    }

    @Override
    public void evaluate(double coordinate, Point point) {
        double logScale = 1 / Math.sqrt(shape);
        double logRatio = logScale * coordinate;
        double ratioToMean = Math.exp(logRatio);
        double value = ratioToMean * shape / rate;
        point.set(value, value * logScale, shape * (logRatio - ratioToMean), shape * (1 - ratioToMean) * logScale);
    }
}
