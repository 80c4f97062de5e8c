package org.toroa.numerics.sampler;

/** A point on a trajectory. Momentum is in units of the metric's scales, so its covariance is the identity. */
final class PhasePoint {
    final double[] position;
    final double[] gradient;
    final double[] momentum;
    /** Running sum of momenta in time order, up to and including this point, from an arbitrary origin. */
    final double[] momentumSum;

    double logDensity;
    double energy;

    PhasePoint(int dimension) {
        position = new double[dimension];
        gradient = new double[dimension];
        momentum = new double[dimension];
        momentumSum = new double[dimension];
    }

    /** Becomes the point one leapfrog step from {@code from}; a negative step goes back in time. */
    void leapfrog(PhasePoint from, double step, double[] scale, LogDensity density) {
        kickAndDrift(from, step, scale);
        logDensity = density.evaluate(position, gradient);
        energy = kick(step, scale) - logDensity;
        if (step > 0) {
            sumMomenta(from.momentumSum, 1, momentum);
        } else {
            sumMomenta(from.momentumSum, -1, from.momentum);
        }
    }

    private void kickAndDrift(PhasePoint from, double step, double[] scale) {
        for (int i = 0; i < position.length; i++) {
            double scaledStep = step * scale[i];
            double halfway = from.momentum[i] + 0.5 * scaledStep * from.gradient[i];
            momentum[i] = halfway;
            position[i] = from.position[i] + scaledStep * halfway;
        }
    }

    /** Returns the kinetic energy. */
    private double kick(double step, double[] scale) {
        double squares = 0;
        for (int i = 0; i < momentum.length; i++) {
            double kicked = momentum[i] + 0.5 * step * scale[i] * gradient[i];
            momentum[i] = kicked;
            squares += kicked * kicked;
        }
        return 0.5 * squares;
    }

    private void sumMomenta(double[] before, double sign, double[] added) {
        for (int i = 0; i < momentumSum.length; i++) {
            momentumSum[i] = before[i] + sign * added[i];
        }
    }

    /** The U-turn criterion: whether either end's momentum opposes the sum of momenta from here to {@code later}. */
    boolean turnsBy(PhasePoint later) {
        double alongEarlier = 0;
        double alongLater = 0;
        for (int i = 0; i < momentum.length; i++) {
            double span = later.momentumSum[i] - momentumSum[i] + momentum[i];
            alongEarlier += span * momentum[i];
            alongLater += span * later.momentum[i];
        }
        return alongEarlier <= 0 || alongLater <= 0;
    }
}
