package org.toroa.numerics.prior;

import org.toroa.numerics.random.RandomStream;

/** Given by its mean on the natural scale and its standard deviation on the log scale. */
public final class LogNormal implements Prior {
    private final double logMedian;
    private final double logSd;

    public LogNormal(double mean, double logSd) {
        Require.positive("mean", mean);
        Require.positive("log-scale sd", logSd);
        this.logMedian = Math.log(mean) - logSd * logSd / 2;
        this.logSd = logSd;
    }

    @Override
    public double draw(RandomStream random) {
        return Math.exp(logMedian + logSd * random.normal());
    }

    @Override
    public void evaluate(double coordinate, Point point) {
        double value = Math.exp(logMedian + logSd * coordinate);
        point.set(value, value * logSd, -0.5 * coordinate * coordinate, -coordinate);
    }
}
