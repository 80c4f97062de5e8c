package org.toroa.fit.sefra;

import java.util.Arrays;
import java.util.List;
import org.toroa.models.sefra.Parameters;

/**
 * What stands in for log q: the log of each catchability group's expected captures at the finest resolution, x.
 *
 * <p>The data pins these down directly, whereas q is nearly confounded with population size and with π. Where several
 * groups share a code it pins down only their sum. Such a pool has as coordinates T, the log of that sum, and contrasts
 * e that say how q differs within it. With w a group's typical share of the pool's overlap,
 *
 * <pre>x = T + e + log w − log Σ w exp(e)</pre>
 *
 * With species effects the contrasts are in units of σ, which avoids a funnel. A group with no observed overlap has no
 * expected captures, and its x is log q itself.
 */
final class FinestCaptures {
    /** By catchability group. */
    final double[] log;

    final double[] expected;
    final boolean[] overlaps;
    /** d log density / d log, which later parts of the model add to. */
    final double[] logGradient;
    /** By π group: its part of {@code expected}, were populations of typical size. */
    final double[] ofPiGroup;

    final double[] ofPiGroupGradient;

    private final int start;
    private final Cohorts cohorts;
    private final Dispersion unit;
    private final List<Pool> pools;
    /** By pool, and one more: its first coordinate, counted from {@code start}. */
    private final int[] poolStart;
    /** By coordinate. */
    private final int[] group;

    private final double[] logWeight;
    private final double[] contrast;
    /** By cohort: its typical share of its catchability group's overlap. */
    private final double[] share;
    /** By catchability group. */
    private final double[] overlap;

    FinestCaptures(int start, Parameters parameters, Cohorts cohorts, RoughCaptures rough, Dispersion unit) {
        this.start = start;
        this.cohorts = cohorts;
        this.unit = unit;
        int groups = cohorts.blocks.size() * parameters.catchabilityGroups().size();
        log = new double[groups];
        expected = new double[groups];
        overlaps = new boolean[groups];
        logGradient = new double[groups];
        logWeight = new double[groups];
        contrast = new double[groups];
        ofPiGroup = new double[cohorts.blocks.size() * parameters.piGroups().size()];
        ofPiGroupGradient = new double[ofPiGroup.length];
        overlap = RoughCaptures.byGroup(rough.overlap, cohorts.catchability, groups);
        share = new double[cohorts.count];
        for (int c = 0; c < cohorts.count; c++) {
            int z = cohorts.catchability[c];
            overlaps[z] = overlap[z] > 0;
            share[c] = overlaps[z] ? rough.overlap[c] / overlap[z] : 0;
        }
        pools = Pool.at(0, cohorts.catchability, groups, cohorts, rough);
        group = pools.stream()
                .flatMap(pool -> pool.members().stream())
                .mapToInt(z -> z)
                .toArray();
        poolStart = new int[pools.size() + 1];
        for (int p = 0; p < pools.size(); p++) {
            poolStart[p + 1] = poolStart[p] + pools.get(p).members().size();
            double ofPool = overlapOf(pools.get(p));
            for (int i = poolStart[p]; i < poolStart[p + 1]; i++) {
                logWeight[i] = Math.log(overlap[group[i]] / ofPool);
            }
        }
    }

    private double overlapOf(Pool pool) {
        return pool.members().stream().mapToDouble(z -> overlap[z]).sum();
    }

    int end() {
        return start + log.length;
    }

    /** Returns the log Jacobian. */
    double forward(double[] position) {
        for (int p = 0; p + 1 < poolStart.length; p++) {
            int first = poolStart[p];
            if (poolStart[p + 1] == first + 1) {
                log[group[first]] = position[start + first];
                expected[group[first]] = Math.exp(position[start + first]);
            } else {
                divide(first, poolStart[p + 1], position);
            }
        }
        Arrays.fill(ofPiGroup, 0);
        for (int c = 0; c < share.length; c++) {
            ofPiGroup[cohorts.piGroup[c]] += share[c] * expected[cohorts.catchability[c]];
        }
        return contrasts() * unit.log();
    }

    private int contrasts() {
        return log.length + 1 - poolStart.length;
    }

    /** This weight of the first member's contrast makes the others an orthonormal basis, but for a common shift. */
    private static double balance(int members) {
        return -1 / (1 + Math.sqrt(members));
    }

    private void divide(int first, int end, double[] position) {
        double others = 0;
        for (int i = first + 1; i < end; i++) {
            contrast[i] = unit.value() * position[start + i];
            others += contrast[i];
        }
        contrast[first] = balance(end - first) * others;
        double sum = 0;
        for (int i = first; i < end; i++) {
            expected[group[i]] = Math.exp(contrast[i] + logWeight[i]);
            sum += expected[group[i]];
        }
        double shift = position[start + first] - Math.log(sum);
        double factor = Math.exp(shift);
        for (int i = first; i < end; i++) {
            log[group[i]] = shift + contrast[i] + logWeight[i];
            expected[group[i]] *= factor;
        }
    }

    void backward(double[] gradient) {
        for (int c = 0; c < share.length; c++) {
            int z = cohorts.catchability[c];
            logGradient[z] += ofPiGroupGradient[cohorts.piGroup[c]] * share[c] * expected[z];
        }
        for (int p = 0; p + 1 < poolStart.length; p++) {
            int first = poolStart[p];
            if (poolStart[p + 1] == first + 1) {
                gradient[start + first] = logGradient[group[first]];
            } else {
                throughDivision(first, poolStart[p + 1], gradient);
            }
        }
        unit.addLogGradient(contrasts());
    }

    private void throughDivision(int first, int end, double[] gradient) {
        double total = 0;
        double captures = 0;
        for (int i = first; i < end; i++) {
            total += logGradient[group[i]];
            captures += expected[group[i]];
        }
        double perCapture = total / captures;
        double throughFirst = balance(end - first) * (logGradient[group[first]] - perCapture * expected[group[first]]);
        double alongUnit = 0;
        for (int i = first + 1; i < end; i++) {
            double alongContrast = logGradient[group[i]] - perCapture * expected[group[i]] + throughFirst;
            gradient[start + i] = unit.value() * alongContrast;
            alongUnit += alongContrast * contrast[i];
        }
        gradient[start + first] = total;
        unit.addLogGradient(alongUnit);
    }

    /** A pool with no captures starts from the catchability of all together, if that expects under half a bird. */
    void guess(double[] centre, double[] scale) {
        double caught = pools.stream().mapToDouble(Pool::caught).sum();
        double pooled = Math.max(0.5, caught) / Arrays.stream(overlap).sum();
        for (int p = 0; p < pools.size(); p++) {
            Pool pool = pools.get(p);
            centre[start + poolStart[p]] =
                    Math.log(pool.overlaps() ? pool.caught() + Math.min(0.5, pooled * overlapOf(pool)) : pooled);
            scale[start + poolStart[p]] = 1 / Math.sqrt(pool.caught() + 1);
        }
    }
}
