package org.toroa.fit.sefra;

import org.toroa.models.fishing.Tally;
import org.toroa.models.sefra.Assessment;

/**
 * A first guess at how the observed birds divide among cohorts: each code's, in proportion to typical overlap.
 *
 * <p>It chooses the sampler's coordinates and starting points. The posterior does not depend on it.
 */
final class RoughCaptures {
    /** Smaller overlap is left out of the choice of coordinates, where dividing by it would overflow. */
    private static final double NEGLIGIBLE_OVERLAP = 1e-100;

    /** By cohort. */
    final double[] overlap;
    /** By cohort, then resolution. */
    final double[] caught;
    /** By cohort. */
    final double[] alive;

    final double[] dead;

    RoughCaptures(Assessment assessment, Cohorts cohorts) {
        int levels = cohorts.levels;
        Populations typical = new Populations(assessment, cohorts);
        typical.forward(new double[typical.dimension()]);
        overlap = typical.overlap;
        double[] overlapOfCode = new double[cohorts.captures.size()];
        for (int i = 0; i < cohorts.code.length; i++) {
            if (overlap[i / levels] < NEGLIGIBLE_OVERLAP) {
                overlap[i / levels] = 0;
            }
            overlapOfCode[cohorts.code[i]] += overlap[i / levels];
        }
        caught = new double[cohorts.code.length];
        alive = new double[cohorts.count];
        dead = new double[cohorts.count];
        for (int i = 0; i < cohorts.code.length; i++) {
            int cohort = i / levels;
            double share = overlap[cohort] == 0 ? 0 : overlap[cohort] / overlapOfCode[cohorts.code[i]];
            Tally birds = cohorts.captures.get(cohorts.code[i]);
            caught[i] = share * birds.caught();
            alive[cohort] += share * birds.alive();
            dead[cohort] += share * birds.dead();
        }
    }

    /** Sums a figure of each cohort into its group. */
    static double[] byGroup(double[] byCohort, int[] groupOf, int groups) {
        double[] sums = new double[groups];
        for (int c = 0; c < groupOf.length; c++) {
            sums[groupOf[c]] += byCohort[c];
        }
        return sums;
    }

    /** By cohort. */
    double[] caughtAt(int resolution) {
        int levels = caught.length / overlap.length;
        double[] atResolution = new double[overlap.length];
        for (int c = 0; c < overlap.length; c++) {
            atResolution[c] = caught[c * levels + resolution];
        }
        return atResolution;
    }
}
