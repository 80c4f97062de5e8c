package org.toroa.numerics.prior;

import org.toroa.numerics.random.RandomStream;

/** A normal, cut off at 0 and, for a probability, also at 1. The mean and sd are those before the cut. */
public record TruncatedNormal(double mean, double sd, boolean probability) implements Prior {
    public TruncatedNormal {
        Require.positive("mean", mean);
        Require.positive("sd", sd);
        if (probability) {
            Require.probability("mean", mean);
            Require.probability("sd", sd);
        }
    }

    @Override
    public double draw(RandomStream random) {
        while (true) {
            double value = mean + sd * random.normal();
            if (value > 0 && (!probability || value < 1)) {
                return value;
            }
        }
    }

    @Override
    public void evaluate(double coordinate, Point point) {
        double linkScale = Math.min(1, sd / (probability ? mean * (1 - mean) : mean));
        double value = probability
                ? Logistic.inverse(Logistic.logit(mean) + linkScale * coordinate)
                : mean * Math.exp(linkScale * coordinate);
        double slope = linkScale * (probability ? value * (1 - value) : value);
        double logSlopeGradient = linkScale * (probability ? 1 - 2 * value : 1);
        double z = (value - mean) / sd;
        point.set(value, slope, Math.log(slope) - 0.5 * z * z, logSlopeGradient - z * slope / sd);
    }
}
