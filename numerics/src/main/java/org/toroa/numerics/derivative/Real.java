package org.toroa.numerics.derivative;

import org.jspecify.annotations.Nullable;

/** A number that tells its {@link Trace} how it was made. Arithmetic on constants leaves no trace. */
public final class Real {
    public static final Real ZERO = of(0);
    public static final Real ONE = of(1);

    private final double value;
    private final @Nullable Trace trace;
    private final int step;

    Real(double value, @Nullable Trace trace, int step) {
        this.value = value;
        this.trace = trace;
        this.step = step;
    }

    public static Real of(double constant) {
        return new Real(constant, null, Trace.CONSTANT);
    }

    public static Real[] of(double[] constants) {
        Real[] reals = new Real[constants.length];
        for (int i = 0; i < reals.length; i++) {
            reals[i] = of(constants[i]);
        }
        return reals;
    }

    public double value() {
        return value;
    }

    int step() {
        return step;
    }

    /** Any function of this number, given by its value and its slope here. */
    public Real function(double result, double slope) {
        return trace == null ? of(result) : trace.step(result, step, slope, Trace.CONSTANT, 0);
    }

    private Real function(Real other, double result, double slope, double alongOther) {
        Trace either = trace == null ? other.trace : trace;
        return either == null ? of(result) : either.step(result, step, slope, other.step, alongOther);
    }

    public Real plus(Real other) {
        return plus(other, 1);
    }

    /** This + other × factor. */
    public Real plus(Real other, double factor) {
        return function(other, value + other.value * factor, 1, factor);
    }

    public Real plus(double constant) {
        return function(value + constant, 1);
    }

    public Real minus(Real other) {
        return plus(other, -1);
    }

    /** 1 − this. */
    public Real complement() {
        return function(1 - value, -1);
    }

    public Real times(Real other) {
        return function(other, value * other.value, other.value, value);
    }

    public Real times(double constant) {
        return function(value * constant, constant);
    }

    public Real over(Real other) {
        double ratio = value / other.value;
        return function(other, ratio, 1 / other.value, -ratio / other.value);
    }

    public Real exp() {
        double result = StrictMath.exp(value);
        return function(result, result);
    }

    public Real log() {
        return function(StrictMath.log(value), 1 / value);
    }

    /** Of a number that is not negative. At zero, both slopes are taken as zero. */
    public Real pow(Real exponent) {
        double result = StrictMath.pow(value, exponent.value);
        return value == 0
                ? of(result)
                : function(exponent, result, exponent.value * result / value, result * StrictMath.log(value));
    }

    public Real min(Real other) {
        return other.value < value ? other : this;
    }
}
