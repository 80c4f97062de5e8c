package org.toroa.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.toroa.models.biology.Taxon;
import org.toroa.models.fishing.Tally;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.FleetSums;

/** Ways of simulating what observers record of a true state. */
enum Observers {
    /** By the assessment's own model: Poisson, or negative binomial. */
    AS_MODELLED,
    /** In clusters of three birds on average, each of one species and recorded under one code. */
    CLUSTERS,
    /** In the same clusters, but with each bird's code chosen apart. */
    CLUSTERS_ACROSS_CODES;

    private static final double MEAN_CLUSTER = 3;
    private static final double STATUS_KNOWN = 0.8;

    /** By code. */
    List<Tally> record(Assessment assessment, PriorDraw truth, FleetSums year, Draws draws) {
        List<Tally> captures =
                new ArrayList<>(Collections.nCopies(assessment.codes().size(), Tally.NONE));
        double[] luck = luck(assessment, truth, year, draws);
        for (Taxon taxon : assessment.taxa()) {
            double[] expected = truth.captures(year, taxon);
            int[] codes =
                    taxon.codes().stream().mapToInt(assessment.codes()::indexOf).toArray();
            Arrays.setAll(expected, r -> expected[r] * luck[codes[r]]);
            double alive = truth.liveCapture(year, taxon);
            double perCluster = this == AS_MODELLED ? 1 : MEAN_CLUSTER;
            for (int clusters = draws.poisson(Arrays.stream(expected).sum() / perCluster); clusters > 0; clusters--) {
                int shared = draws.among(expected);
                for (int birds = draws.geometric(perCluster); birds > 0; birds--) {
                    int code = codes[this == CLUSTERS_ACROSS_CODES ? draws.among(expected) : shared];
                    captures.set(code, captures.get(code).plus(bird(alive, draws)));
                }
            }
        }
        return captures;
    }

    /** By code: the gamma factor, of mean 1, that turns a Poisson count into a negative binomial one. */
    private double[] luck(Assessment assessment, PriorDraw truth, FleetSums year, Draws draws) {
        double[] luck = new double[assessment.codes().size()];
        for (Taxon taxon : assessment.taxa()) {
            double[] expected = truth.captures(year, taxon);
            for (int r = 0; r < expected.length; r++) {
                luck[assessment.codes().indexOf(taxon.codes().get(r))] += expected[r];
            }
        }
        for (int k = 0; k < luck.length; k++) {
            double size = 1 / (truth.of("clustering") / luck[k] + Math.pow(truth.of("year_cv"), 2));
            luck[k] = this == AS_MODELLED && assessment.model().isNegativeBinomial() && size > 0
                    ? draws.gamma(size) / size
                    : 1;
        }
        return luck;
    }

    private static Tally bird(double alive, Draws draws) {
        if (!draws.chance(STATUS_KNOWN)) {
            return new Tally(1, 0, 0);
        }
        return draws.chance(alive) ? new Tally(1, 1, 0) : new Tally(1, 0, 1);
    }
}
