package org.toroa.fit.sefra;

import java.util.Arrays;

/**
 * The coordinates that stand in for log q: the log of each species group's expected captures at the finest resolution.
 *
 * <p>The data pins these down directly, whereas q is nearly confounded with population size and with π. A group with no
 * observed overlap has no expected captures, and its coordinate is log q itself.
 */
final class FinestCaptures {
    /** By species group. */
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
    private final RoughCaptures rough;
    /** By cohort: its typical share of its species group's overlap. */
    private final double[] share;

    FinestCaptures(int start, int speciesGroups, int piGroups, Cohorts cohorts, RoughCaptures rough) {
        this.start = start;
        this.cohorts = cohorts;
        this.rough = rough;
        log = new double[speciesGroups];
        expected = new double[speciesGroups];
        overlaps = new boolean[speciesGroups];
        logGradient = new double[speciesGroups];
        ofPiGroup = new double[piGroups];
        ofPiGroupGradient = new double[piGroups];
        double[] overlap = RoughCaptures.byGroup(rough.overlap, cohorts.speciesGroup, speciesGroups);
        share = new double[cohorts.count];
        for (int c = 0; c < cohorts.count; c++) {
            int group = cohorts.speciesGroup[c];
            overlaps[group] = overlap[group] > 0;
            share[c] = overlaps[group] ? rough.overlap[c] / overlap[group] : 0;
        }
    }

    int end() {
        return start + log.length;
    }

    void forward(double[] position) {
        for (int z = 0; z < log.length; z++) {
            log[z] = position[start + z];
            expected[z] = Math.exp(log[z]);
        }
        Arrays.fill(ofPiGroup, 0);
        for (int c = 0; c < share.length; c++) {
            ofPiGroup[cohorts.piGroup[c]] += share[c] * expected[cohorts.speciesGroup[c]];
        }
    }

    void backward(double[] gradient) {
        System.arraycopy(logGradient, 0, gradient, start, log.length);
        for (int c = 0; c < share.length; c++) {
            int group = cohorts.speciesGroup[c];
            gradient[start + group] += ofPiGroupGradient[cohorts.piGroup[c]] * share[c] * expected[group];
        }
    }

    /** A group with no captures starts from the pooled catchability, if that expects under half a bird. */
    void guess(double[] centre, double[] scale) {
        double pooled =
                Arrays.stream(rough.caught).sum() / Arrays.stream(rough.overlap).sum();
        double[] caught = RoughCaptures.byGroup(rough.caughtAt(0), cohorts.speciesGroup, log.length);
        double[] overlap = RoughCaptures.byGroup(rough.overlap, cohorts.speciesGroup, log.length);
        for (int z = 0; z < log.length; z++) {
            centre[start + z] = Math.log(overlaps[z] ? caught[z] + Math.min(0.5, pooled * overlap[z]) : pooled);
            scale[start + z] = 1 / Math.sqrt(caught[z] + 1);
        }
    }
}
