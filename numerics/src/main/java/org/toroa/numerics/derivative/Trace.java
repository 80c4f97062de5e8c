package org.toroa.numerics.derivative;

import java.util.Arrays;

/**
 * The steps of a calculation in {@link Real} numbers, from which one pass backwards gives exact derivatives
 * (reverse-mode automatic differentiation). It serves one thread.
 */
// Hipparchus's Gradient works forwards, and takes about 10 times as long with 200 inputs.
public final class Trace {
    /** Step 0 stands for every constant: what is added to it is never read. */
    static final int CONSTANT = 0;

    /** Two for each step: the steps that it was made from, and its slopes along them. */
    private int[] sources = new int[1024];

    private double[] slopes = new double[1024];
    private double[] adjoints = new double[0];
    private int steps;
    private int inputs;

    /** Forgets all earlier numbers, and returns the inputs of a new calculation. */
    public Real[] start(double[] values) {
        steps = CONSTANT + 1;
        inputs = values.length;
        Real[] reals = new Real[inputs];
        for (int i = 0; i < inputs; i++) {
            reals[i] = step(values[i], CONSTANT, 0, CONSTANT, 0);
        }
        return reals;
    }

    Real step(double value, int first, double alongFirst, int second, double alongSecond) {
        int at = 2 * steps;
        if (at == sources.length) {
            sources = Arrays.copyOf(sources, 2 * at);
            slopes = Arrays.copyOf(slopes, 2 * at);
        }
        sources[at] = first;
        sources[at + 1] = second;
        slopes[at] = alongFirst;
        slopes[at + 1] = alongSecond;
        return new Real(value, this, steps++);
    }

    /** The derivative of a result along each input. */
    public double[] gradient(Real result) {
        int last = Math.max(result.step(), inputs);
        if (adjoints.length <= last) {
            adjoints = new double[sources.length / 2];
        }
        Arrays.fill(adjoints, 0, last + 1, 0);
        adjoints[result.step()] = 1;
        for (int step = last; step > inputs; step--) {
            double adjoint = adjoints[step];
            if (adjoint != 0) {
                adjoints[sources[2 * step]] += adjoint * slopes[2 * step];
                adjoints[sources[2 * step + 1]] += adjoint * slopes[2 * step + 1];
            }
        }
        return Arrays.copyOfRange(adjoints, 1, inputs + 1);
    }
}
