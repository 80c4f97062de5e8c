package org.toroa.numerics.prior;

import org.toroa.numerics.random.RandomStream;

/** A value known exactly. Its coordinate is a standard normal that changes nothing. */
public record Fixed(double value) implements Prior {
    @Override
    public double draw(RandomStream random) {
        return value;
    }

    @Override
    public void evaluate(double coordinate, Point point) {
        point.set(value, 0, -0.5 * coordinate * coordinate, -coordinate);
    }
}
