package org.toroa.numerics.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Random numbers that depend on a seed and a name alone, so not on threads or on what else was drawn. */
public final class RandomStream {
    /** The library's Poisson sampler stops near 2³⁰. Here a normal's skewness is already wrong by under 10⁻⁴. */
    private static final double POISSON_IS_NORMAL = 1e9;

    private final UniformRandomProvider source;
    private final NormalizedGaussianSampler gaussian;

    public RandomStream(long seed, String name) {
        long state = new SplitMix64(seed).nextLong();
        for (int i = 0; i < name.length(); i++) {
            state = new SplitMix64(state + name.charAt(i)).nextLong();
        }
        SplitMix64 seeds = new SplitMix64(state);
        source = new XoShiRo256PlusPlus(seeds.nextLong(), seeds.nextLong(), seeds.nextLong(), seeds.nextLong());
        gaussian = ZigguratSampler.NormalizedGaussian.of(source);
    }

    /** In [0, 1). */
    public double uniform() {
        return source.nextDouble();
    }

    public double normal() {
        return gaussian.sample();
    }

    /** With rate 1. */
    public double gamma(double shape) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(source, shape, 1).sample();
    }

    /** With variance mean × (1 + excess): a Poisson count whose mean is itself gamma. An excess of 0 is the Poisson. */
    public double negativeBinomial(double mean, double excess) {
        return poisson(mean == 0 || excess == 0 ? mean : gamma(mean / excess) * excess);
    }

    public double poisson(double mean) {
        if (mean == 0) {
            return 0;
        }
        if (mean > POISSON_IS_NORMAL) {
            return Math.rint(mean + Math.sqrt(mean) * normal());
        }
        return PoissonSampler.of(source, mean).sample();
    }
}
