package org.toroa.projection.risk;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.toroa.models.biology.Taxon;
import org.toroa.models.project.Mortality;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Exposure;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Posterior;
import org.toroa.numerics.distribution.PoissonQuantile;
import org.toroa.numerics.random.RandomStream;

/**
 * One taxon's annual deaths in each posterior draw (equations 22 to 24).
 *
 * <p>They are a Poisson draw over the whole period, divided by its years. That draw is shared among fishery groups and
 * cells in proportion to their expected deaths, so the parts add up to the whole. Unobserved fishing adds its expected
 * deaths instead: a draw could give it none, and would change the others' shares.
 */
public final class Deaths {
    private final Assessment assessment;
    private final double[][] crypticMultiplier;
    private final Posterior posterior;
    private final List<FleetBlock> blocks;
    private final int taxon;
    private final double[] captures;
    private final double[] cryptic;
    private final double[] observable;
    private final double[] unobserved;
    private final double[] total;
    private final double[][] byBlock;

    /** Takes draws of K by fishery group. */
    Deaths(Assessment assessment, Posterior posterior, int taxon, double[][] crypticMultiplier) {
        this(
                assessment,
                posterior,
                taxon,
                crypticMultiplier,
                block -> block.sums().total().get(taxon));
    }

    private Deaths(
            Assessment assessment,
            Posterior posterior,
            int taxon,
            double[][] crypticMultiplier,
            Function<FleetBlock, Exposure> fishing) {
        this.assessment = assessment;
        this.crypticMultiplier = crypticMultiplier;
        this.posterior = posterior;
        this.taxon = taxon;
        blocks = posterior.parameters().blocks();
        captures = new double[posterior.size()];
        cryptic = new double[posterior.size()];
        observable = new double[posterior.size()];
        unobserved = new double[posterior.size()];
        total = new double[posterior.size()];
        byBlock = new double[blocks.size()][];
        for (FleetBlock block : blocks) {
            Mortality mortality = assessment.model().fleet(block.fisheryGroup()).mortality();
            byBlock[block.index()] = expect(block, fishing.apply(block), mortality);
        }
        String code = assessment.taxa().get(taxon).code();
        realise(
                new RandomStream(assessment.settings().sampler().seed(), "deaths " + code),
                assessment.settings().period().years());
    }

    /** The total that the same draws would give, had the fishing been this. */
    public double[] totalWith(Function<FleetBlock, Exposure> fishing) {
        return new Deaths(assessment, posterior, taxon, crypticMultiplier, fishing).total;
    }

    /** Returns a block's expected deaths, and adds to the totals. */
    private double[] expect(FleetBlock block, Exposure fishing, Mortality mortality) {
        double[] multiplier = crypticMultiplier[block.fishery()];
        double[] caught = posterior.captures(block, taxon, fishing);
        double[] alive = posterior.liveCapture(block.fishery(), taxon);
        double[] killed = new double[caught.length];
        double[] sum = block.observed() ? total : unobserved;
        for (int i = 0; i < caught.length; i++) {
            killed[i] = caught[i] * mortality.multiplier(alive[i], multiplier[i]);
            captures[i] += caught[i];
            cryptic[i] += caught[i] * Mortality.cryptic(alive[i], multiplier[i]);
            sum[i] += killed[i];
        }
        return killed;
    }

    private void realise(RandomStream random, int years) {
        double[] perExpected = new double[total.length];
        for (int i = 0; i < total.length; i++) {
            double drawn = PoissonQuantile.of(total[i], random.normal());
            double expected = total[i] + unobserved[i];
            perExpected[i] = total[i] > 0 ? drawn / total[i] / years : 0;
            total[i] = (drawn + unobserved[i]) / years;
            observable[i] = expected > 0 ? total[i] * (1 - cryptic[i] / expected) : 0;
            unobserved[i] /= years;
            captures[i] /= years;
            cryptic[i] = Math.max(0, cryptic[i]) / years;
        }
        for (FleetBlock block : blocks) {
            double[] killed = byBlock[block.index()];
            for (int i = 0; i < killed.length; i++) {
                killed[i] *= block.observed() ? perExpected[i] : 1.0 / years;
            }
        }
    }

    double[] captures() {
        return captures;
    }

    double[] cryptic() {
        return cryptic;
    }

    double[] observable() {
        return observable;
    }

    double[] unobserved() {
        return unobserved;
    }

    double[] total() {
        return total;
    }

    public double[] of(int fishery) {
        double[] sum = new double[total.length];
        for (FleetBlock block : posterior.parameters().blocks(fishery)) {
            double[] killed = byBlock[block.index()];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += killed[i];
            }
        }
        return sum;
    }

    /** Mean annual deaths for each unit of the two sums of {@link Exposure}. Deaths are linear in them. */
    public record Rate(double atLarge, double nesting) {
        public double meanDeaths(Exposure part) {
            return atLarge * part.atLarge() - nesting * part.nesting();
        }

        /** For a unit of overlap in each month, from 1. Index 0 is for overlap that has no month. */
        public double[] byMonth(Taxon taxon) {
            return IntStream.rangeClosed(0, 12)
                    .mapToDouble(month -> meanDeaths(new Exposure(taxon.atLarge(month), taxon.nesting(month))))
                    .toArray();
        }
    }

    /** For fishing within a block. Its deaths are spread over all the years of the period. */
    public Rate rate(FleetBlock block) {
        double[] birds = new double[total.length];
        Arrays.fill(birds, 1);
        return rate(block, birds);
    }

    /** The same, with each draw's deaths divided by its own {@code unit}. */
    public Rate rate(FleetBlock block, double[] unit) {
        Exposure whole = block.sums().total().get(taxon);
        double[] killed = byBlock[block.index()];
        double[] pBreeding = posterior.pBreeding(taxon);
        double atLarge = 0;
        double nesting = 0;
        for (int i = 0; i < total.length; i++) {
            if (killed[i] > 0) {
                double perExposure = killed[i] / whole.perAdult(pBreeding[i]) / unit[i];
                atLarge += perExposure;
                nesting += perExposure * pBreeding[i];
            }
        }
        return new Rate(atLarge / total.length, nesting / total.length);
    }
}
