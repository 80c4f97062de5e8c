package org.toroa.numerics.prior;

import org.toroa.numerics.random.RandomStream;

/** Given by its mean and by a + b, the number of trials that it is worth. */
public final class Beta implements Prior {
    private final double a;
    private final double b;
    private final double logitMean;
    private final double logitScale;

    public Beta(double mean, double trials) {
        Require.probability("mean", mean);
        Require.positive("a + b", trials);
        a = mean * trials;
        b = trials - a;
        logitMean = Logistic.logit(mean);
        logitScale = Math.sqrt(1 / a + 1 / b);
    }

    @Override
    public double draw(RandomStream random) {
        // Commons RNG's beta sampler draws other values from the same seed, which would change released tables.
        double successes = random.gamma(a);
        return successes / (successes + random.gamma(b));
    }

    @Override
    public void evaluate(double coordinate, Point point) {
        double logit = logitMean + logitScale * coordinate;
        double p = Logistic.inverse(logit);
        // a log p + b log(1 − p), with log(1 − p) = log p − logit.
        double logDensity = (a + b) * Math.log(p) - b * logit;
        point.set(p, p * (1 - p) * logitScale, logDensity, (a - (a + b) * p) * logitScale);
    }
}
