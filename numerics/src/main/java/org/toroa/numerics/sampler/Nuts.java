package org.toroa.numerics.sampler;

import org.toroa.numerics.random.RandomStream;

/**
 * The No-U-Turn transition (Hoffman and Gelman 2014), with multinomial sampling (Betancourt 2017).
 *
 * <p>The tree is built without recursion. Its points stay in a pool, so nothing is copied or allocated once the pool
 * has grown to the longest trajectory.
 */
// Commons Math has no such sampler. Stan needs 11 times the gradients on the CCSBT example (docs/performance.md).
final class Nuts {
    private static final int MAX_DEPTH = 10;
    private static final double DIVERGENT_ENERGY_ERROR = 1000;

    private final LogDensity density;
    private final RandomStream random;
    /** In the order they were made: 0 is the start, and the subtree of depth d fills 2^d to 2^(d+1) − 1. */
    private final PhasePoint[] pool = new PhasePoint[1 << MAX_DEPTH];

    private double startEnergy;
    private int steps;
    private double acceptanceSum;
    private boolean diverged;
    private double subtreeLogWeight;
    private int subtreeChoice;

    Nuts(LogDensity density, RandomStream random, PhasePoint start) {
        this.density = density;
        this.random = random;
        pool[0] = start;
    }

    PhasePoint current() {
        return pool[0];
    }

    /** Gradients evaluated by the last transition. */
    int steps() {
        return steps;
    }

    /** The mean Metropolis acceptance probability over the last trajectory. */
    double acceptance() {
        return acceptanceSum / steps;
    }

    boolean diverged() {
        return diverged;
    }

    void transition(double stepSize, double[] scale) {
        begin();
        PhasePoint earliest = pool[0];
        PhasePoint latest = pool[0];
        int choice = 0;
        double logWeight = 0;
        for (int size = 1; size < pool.length; size *= 2) {
            boolean forward = random.uniform() < 0.5;
            PhasePoint near = forward ? latest : earliest;
            PhasePoint far = forward ? earliest : latest;
            if (!growSubtree(near, size, forward ? stepSize : -stepSize, scale)) {
                break;
            }
            // Favouring the new half over the old moves further, and keeps detailed balance.
            if (random.uniform() < Math.exp(subtreeLogWeight - logWeight)) {
                choice = subtreeChoice;
            }
            logWeight = logSum(logWeight, subtreeLogWeight);
            PhasePoint end = pool[2 * size - 1];
            if (halvesTurn(far, near, pool[size], end, forward)) {
                break;
            }
            if (forward) {
                latest = end;
            } else {
                earliest = end;
            }
        }
        PhasePoint chosen = pool[choice];
        pool[choice] = pool[0];
        pool[0] = chosen;
    }

    private void begin() {
        PhasePoint start = pool[0];
        double squares = 0;
        for (int i = 0; i < start.momentum.length; i++) {
            double momentum = random.normal();
            start.momentum[i] = momentum;
            start.momentumSum[i] = momentum;
            squares += momentum * momentum;
        }
        start.energy = 0.5 * squares - start.logDensity;
        startEnergy = start.energy;
        steps = 0;
        acceptanceSum = 0;
        diverged = false;
    }

    /** Returns false if the subtree diverges or turns within itself; then none of its points may be chosen. */
    private boolean growSubtree(PhasePoint from, int size, double step, double[] scale) {
        for (int made = 1; made <= size; made++) {
            int index = size + made - 1;
            if (pool[index] == null) {
                pool[index] = new PhasePoint(scale.length);
            }
            PhasePoint point = pool[index];
            point.leapfrog(made == 1 ? from : pool[index - 1], step, scale, density);
            steps++;
            double energyError = point.energy - startEnergy;
            if (!Double.isFinite(energyError) || energyError > DIVERGENT_ENERGY_ERROR) {
                diverged = true;
                return false;
            }
            acceptanceSum += Math.min(1, Math.exp(-energyError));
            subtreeLogWeight = made == 1 ? -energyError : logSum(subtreeLogWeight, -energyError);
            if (made == 1 || random.uniform() < Math.exp(-energyError - subtreeLogWeight)) {
                subtreeChoice = index;
            }
            // This point completes one binary tree for each power of two that divides the count.
            for (int span = 2; made % span == 0; span *= 2) {
                int middle = index - span / 2;
                if (halvesTurn(pool[index - span + 1], pool[middle], pool[middle + 1], point, step > 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Three checks a merge: the whole span, and each half extended by one point of the other. */
    private static boolean halvesTurn(
            PhasePoint oldFirst, PhasePoint oldLast, PhasePoint newFirst, PhasePoint newLast, boolean forward) {
        if (turns(oldFirst, newLast, forward)) {
            return true;
        }
        boolean singlePoints = oldFirst.equals(oldLast);
        return !singlePoints && (turns(oldFirst, newFirst, forward) || turns(oldLast, newLast, forward));
    }

    private static boolean turns(PhasePoint older, PhasePoint newer, boolean forward) {
        return forward ? older.turnsBy(newer) : newer.turnsBy(older);
    }

    private static double logSum(double a, double b) {
        return Math.max(a, b) + Math.log(1 + Math.exp(-Math.abs(a - b)));
    }
}
