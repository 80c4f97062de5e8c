package org.toroa.fit.sefra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The π vectors of equation 14: a softmax whose finest resolution has logit 0, and whose other logits are standard normal.
 *
 * <p>A coarse code such as "albatross" fixes the sum of several π groups' captures but not their shares, which in the
 * logits is a thin curved ridge. So each pool of such groups has as coordinates T, the log of that sum, and each
 * group's logit less the first group's, d. With W a group's captures at the finest resolution,
 *
 * <pre>logit = T + d − log Σ W exp(d)</pre>
 *
 * This is a shear, so its Jacobian is 1.
 */
final class Identification {
    /** By π group, then resolution. */
    final double[] pi;
    /** d log density / d π, which later parts of the model add to. */
    final double[] piGradient;

    private final int start;
    private final int levels;
    private final FinestCaptures finest;
    private final List<Pool> pools = new ArrayList<>();
    /** By pool, and one more: its first coordinate, counted from {@code start}. */
    private final int[] poolStart;

    private final boolean[] sheared;
    /** By coordinate: its π group, and its place in {@code pi}. */
    private final int[] group;

    private final int[] slot;
    /** By coordinate: exp(d) / Σ W exp(d). */
    private final double[] weight;

    private final double[] logit;
    /** Laid out as {@code pi}. */
    private final double[] logitGradient;

    Identification(int start, Cohorts cohorts, RoughCaptures rough, FinestCaptures finest) {
        this.start = start;
        levels = cohorts.levels;
        this.finest = finest;
        int piGroups = finest.ofPiGroup.length;
        for (int r = 1; r < levels; r++) {
            pools.addAll(Pool.at(r, cohorts.piGroup, piGroups, cohorts, rough));
        }
        pi = new double[piGroups * levels];
        piGradient = new double[pi.length];
        logitGradient = new double[pi.length];
        group = new int[piGroups * (levels - 1)];
        slot = new int[group.length];
        weight = new double[group.length];
        logit = new double[group.length];
        poolStart = new int[pools.size() + 1];
        sheared = new boolean[pools.size()];
        int i = 0;
        for (int b = 0; b < pools.size(); b++) {
            for (int member : pools.get(b).members()) {
                group[i] = member;
                slot[i++] = member * levels + pools.get(b).resolution();
            }
            sheared[b] = pools.get(b).overlaps();
            poolStart[b + 1] = i;
        }
    }

    int end() {
        return start + group.length;
    }

    /** Returns the log prior. */
    double forward(double[] position) {
        double squares = 0;
        for (int b = 0; b < sheared.length; b++) {
            squares += logits(b, position);
        }
        normalise();
        return -0.5 * squares;
    }

    /** Leaves the odds in {@code pi}, and returns the sum of squared logits. */
    private double logits(int pool, double[] position) {
        int first = poolStart[pool];
        int end = poolStart[pool + 1];
        weight[first] = 1;
        double sum = sheared[pool] ? finest.ofPiGroup[group[first]] : 1;
        for (int i = first + 1; i < end; i++) {
            weight[i] = Math.exp(position[start + i]);
            sum += finest.ofPiGroup[group[i]] * weight[i];
        }
        double firstLogit = position[start + first] - Math.log(sum);
        double firstOdds = Math.exp(firstLogit);
        double squares = 0;
        for (int i = first; i < end; i++) {
            logit[i] = i == first ? firstLogit : firstLogit + position[start + i];
            pi[slot[i]] = firstOdds * weight[i];
            weight[i] /= sum;
            squares += logit[i] * logit[i];
        }
        return squares;
    }

    private void normalise() {
        for (int first = 0; first < pi.length; first += levels) {
            double sum = 1;
            for (int i = first + 1; i < first + levels; i++) {
                sum += pi[i];
            }
            pi[first] = 1 / sum;
            for (int i = first + 1; i < first + levels; i++) {
                pi[i] *= pi[first];
            }
        }
    }

    void backward(double[] gradient) {
        throughSoftmax();
        Arrays.fill(finest.ofPiGroupGradient, 0);
        for (int b = 0; b < sheared.length; b++) {
            throughShear(b, gradient);
        }
    }

    private void throughSoftmax() {
        for (int first = 0; first < pi.length; first += levels) {
            double mean = 0;
            for (int i = first; i < first + levels; i++) {
                mean += pi[i] * piGradient[i];
            }
            for (int i = first + 1; i < first + levels; i++) {
                logitGradient[i] = pi[i] * (piGradient[i] - mean);
            }
        }
    }

    private void throughShear(int pool, double[] gradient) {
        int first = poolStart[pool];
        int end = poolStart[pool + 1];
        double total = 0;
        for (int i = first; i < end; i++) {
            gradient[start + i] = logitGradient[slot[i]] - logit[i];
            total += gradient[start + i];
        }
        if (sheared[pool]) {
            for (int i = first; i < end; i++) {
                gradient[start + i] -= total * weight[i] * finest.ofPiGroup[group[i]];
                finest.ofPiGroupGradient[group[i]] -= total * weight[i];
            }
        }
        gradient[start + first] = total;
    }

    /** Needs the guess for the finest captures in {@code centre}. */
    void guess(double[] centre, double[] scale) {
        finest.forward(centre);
        for (int b = 0; b < sheared.length; b++) {
            Pool pool = pools.get(b);
            if (pool.overlaps()) {
                double atEvenOdds = pool.members().stream()
                        .mapToDouble(member -> finest.ofPiGroup[member])
                        .sum();
                centre[start + poolStart[b]] = Math.log(pool.caught() + Math.min(1, atEvenOdds));
                scale[start + poolStart[b]] = 1 / Math.sqrt(pool.caught() + 2);
            }
        }
    }
}
