package org.toroa.projection.risk;

import org.toroa.models.biology.Species;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Exposure;
import org.toroa.models.sefra.Posterior;
import org.toroa.numerics.random.RandomStream;

/**
 * One taxon's annual deaths in each posterior draw (equations 22 to 24).
 *
 * <p>They are a Poisson draw over the whole period, divided by its years. That draw is shared among fishery groups and
 * cells in proportion to their expected deaths, so the parts add up to the whole.
 */
public final class Deaths {
    private final Assessment assessment;
    private final Posterior posterior;
    private final int taxon;
    private final double[] captures;
    private final double[] cryptic;
    private final double[] total;
    /** By fishery group. */
    private final double[][] byFishery;

    /** Takes draws of K by fishery group. */
    Deaths(Assessment assessment, Posterior posterior, int taxon, double[][] crypticMultiplier) {
        this.assessment = assessment;
        this.posterior = posterior;
        this.taxon = taxon;
        captures = new double[posterior.size()];
        cryptic = new double[posterior.size()];
        total = new double[posterior.size()];
        byFishery = new double[assessment.fisheryGroups().size()][];
        for (int f = 0; f < byFishery.length; f++) {
            byFishery[f] = expect(f, crypticMultiplier[f]);
        }
        Species species = assessment.taxa().get(taxon).species();
        realise(new RandomStream(assessment.settings().sampler().seed(), "deaths " + species.code()));
    }

    /** Returns a fishery group's expected deaths over the period, and adds to the totals. */
    private double[] expect(int fishery, double[] crypticMultiplier) {
        double[] caught = posterior.captures(fishery, taxon, assessment.total(fishery, taxon));
        double[] alive = posterior.liveCapture(fishery, taxon);
        double[] killed = new double[caught.length];
        for (int i = 0; i < caught.length; i++) {
            killed[i] = caught[i] * Mortality.multiplier(alive[i], crypticMultiplier[i]);
            captures[i] += caught[i];
            cryptic[i] += caught[i] * Mortality.cryptic(alive[i], crypticMultiplier[i]);
            total[i] += killed[i];
        }
        return killed;
    }

    private void realise(RandomStream random) {
        int years = assessment.settings().period().years();
        for (int i = 0; i < total.length; i++) {
            double expected = total[i];
            total[i] = random.poisson(expected) / years;
            captures[i] /= years;
            cryptic[i] = Math.max(0, cryptic[i]) / years;
            for (double[] fishery : byFishery) {
                fishery[i] = expected > 0 ? total[i] * (fishery[i] / expected) : 0;
            }
        }
    }

    double[] captures() {
        return captures;
    }

    double[] cryptic() {
        return cryptic;
    }

    double[] total() {
        return total;
    }

    public double[] of(int fishery) {
        return byFishery[fishery];
    }

    /** Mean annual deaths for each unit of the two sums of {@link Exposure}. Deaths are linear in them. */
    public record Rate(double atLarge, double nesting) {
        public double meanDeaths(Exposure part) {
            return atLarge * part.atLarge() - nesting * part.nesting();
        }
    }

    public Rate rate(int fishery) {
        Exposure whole = assessment.total(fishery, taxon);
        double[] pBreeding = posterior.pBreeding(taxon);
        double atLarge = 0;
        double nesting = 0;
        for (int i = 0; i < total.length; i++) {
            if (byFishery[fishery][i] > 0) {
                double perExposure = byFishery[fishery][i] / whole.perAdult(pBreeding[i]);
                atLarge += perExposure;
                nesting += perExposure * pBreeding[i];
            }
        }
        return new Rate(atLarge / total.length, nesting / total.length);
    }
}
