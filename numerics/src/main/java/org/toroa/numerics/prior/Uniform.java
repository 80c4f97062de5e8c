package org.toroa.numerics.prior;

import org.toroa.numerics.random.RandomStream;

/** Flat between two limits. */
public record Uniform(double from, double to) implements Prior {
    public Uniform {
        if (!(from < to)) {
            throw new IllegalArgumentException("its lower limit must be below its upper limit");
        }
    }

    @Override
    public double draw(RandomStream random) {
        return from + (to - from) * random.uniform();
    }

    @Override
    public void evaluate(double coordinate, Point point) {
        double logit = Logistic.SD * coordinate;
        double share = Logistic.inverse(logit);
        double slope = (to - from) * share * (1 - share) * Logistic.SD;
        point.set(from + (to - from) * share, slope, 2 * Math.log(share) - logit, (1 - 2 * share) * Logistic.SD);
    }
}
