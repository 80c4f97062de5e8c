package org.toroa.numerics.prior;

import org.toroa.numerics.random.RandomStream;

/** Given by its median p and an sd on the probability scale, so that the logit's sd is sd / (p (1 − p)). */
public final class LogitNormal implements Prior {
    private final double logitMedian;
    private final double logitSd;

    public LogitNormal(double median, double sd) {
        Require.probability("centre", median);
        Require.positive("sd", sd);
        logitMedian = Logistic.logit(median);
        logitSd = sd / (median * (1 - median));
    }

    @Override
    public double draw(RandomStream random) {
        return Logistic.inverse(logitMedian + logitSd * random.normal());
    }

    @Override
    public void evaluate(double coordinate, Point point) {
        double p = Logistic.inverse(logitMedian + logitSd * coordinate);
        point.set(p, p * (1 - p) * logitSd, -0.5 * coordinate * coordinate, -coordinate);
    }
}
