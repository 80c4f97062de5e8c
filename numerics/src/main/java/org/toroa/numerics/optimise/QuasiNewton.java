package org.toroa.numerics.optimise;

import java.util.Arrays;
import java.util.concurrent.CancellationException;

/** The BFGS method (Nocedal and Wright 2006, section 6.1), begun afresh whenever its direction leads nowhere. */
// Commons Math has no BFGS. Its conjugate gradients need 19 times the evaluations on Rosenbrock's function of 20.
public final class QuasiNewton {
    /** Tight, so that a ridge's curvature comes out as nothing and an estimate bound for a boundary gets there. */
    private static final double LEVEL = 1e-6;

    /** A descent that rounding stops before {@link #LEVEL} has converged if it expects to gain less than this. */
    private static final double NEGLIGIBLE_GAIN = 1e-7;

    private static final double NEARLY_LEVEL = 1e-3;
    private static final int IDLE_STEPS = 25;

    private final Objective objective;
    private final int size;
    private final double[][] inverseHessian;
    private final LineSearch line;
    private final double[] position;
    private final double[] gradient;
    private final double[] direction;
    private final double[] moved;
    private final double[] turned;
    private final double[] product;
    private boolean fresh;

    private QuasiNewton(Objective objective, double[] start) {
        this.objective = objective;
        size = objective.dimension();
        inverseHessian = new double[size][size];
        line = new LineSearch(objective);
        position = start.clone();
        gradient = new double[size];
        direction = new double[size];
        moved = new double[size];
        turned = new double[size];
        product = new double[size];
    }

    /** Descends from {@code start}. If the thread is interrupted, throws {@link CancellationException}. */
    public static Minimum minimise(Objective objective, double[] start) {
        return new QuasiNewton(objective, start).descend();
    }

    private Minimum descend() {
        double value = objective.evaluate(position, gradient);
        if (!Double.isFinite(value) || !Double.isFinite(Vectors.largest(gradient))) {
            return new Minimum(position, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 1, false);
        }
        forget();
        double expectedGain = Double.POSITIVE_INFINITY;
        int idle = 0;
        int mostSteps = 2000 + 20 * size;
        for (int step = 0; step < mostSteps && idle < IDLE_STEPS && Vectors.largest(gradient) > LEVEL; step++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the minimiser was interrupted");
            }
            for (int i = 0; i < size; i++) {
                direction[i] = -Vectors.dot(inverseHessian[i], gradient);
            }
            double slope = Vectors.dot(gradient, direction);
            if (!fresh && slope < 0) {
                expectedGain = -slope / 2;
            }
            if (slope < 0 && line.search(position, value, slope, direction)) {
                idle = value - line.value > 1e-14 * (1 + Math.abs(value)) ? 0 : idle + 1;
                value = line.value;
                learn();
            } else if (fresh) {
                break;
            } else {
                forget();
            }
        }
        double largest = Vectors.largest(gradient);
        boolean converged = largest <= NEARLY_LEVEL || (expectedGain < NEGLIGIBLE_GAIN && largest < 1);
        return new Minimum(position, value, largest, line.evaluations + 1, converged);
    }

    private void forget() {
        objective.roughCurvature(position, product);
        for (int i = 0; i < size; i++) {
            Arrays.fill(inverseHessian[i], 0);
            inverseHessian[i][i] = 1 / product[i];
        }
        fresh = true;
    }

    /** Moves to the line search's point, and updates the inverse Hessian by equation 6.17. */
    private void learn() {
        for (int i = 0; i < size; i++) {
            moved[i] = line.position[i] - position[i];
            turned[i] = line.gradient[i] - gradient[i];
            position[i] = line.position[i];
            gradient[i] = line.gradient[i];
        }
        double bend = Vectors.dot(moved, turned);
        if (!(bend > 1e-10 * Math.sqrt(Vectors.dot(moved, moved) * Vectors.dot(turned, turned)))) {
            return;
        }
        for (int i = 0; i < size; i++) {
            product[i] = Vectors.dot(inverseHessian[i], turned);
        }
        double weight = (1 + Vectors.dot(turned, product) / bend) / bend;
        for (int i = 0; i < size; i++) {
            double[] row = inverseHessian[i];
            double alongMove = weight * moved[i] - product[i] / bend;
            double alongProduct = moved[i] / bend;
            for (int j = 0; j < size; j++) {
                row[j] += alongMove * moved[j] - alongProduct * product[j];
            }
        }
        fresh = false;
    }
}
