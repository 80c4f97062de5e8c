package org.toroa.numerics.sampler;

/**
 * How much to sample, and from which seed.
 *
 * @param draws kept per chain, after {@code warmup} iterations that are not
 * @param targetAcceptance higher gives shorter steps: slower, but safer where the density curves sharply
 */
public record SamplerOptions(int chains, int draws, int warmup, long seed, double targetAcceptance) {
    public static final SamplerOptions DEFAULT = new SamplerOptions(4, 1000, 200, 1, 0.8);
}
