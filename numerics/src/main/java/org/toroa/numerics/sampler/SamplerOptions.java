package org.toroa.numerics.sampler;

/**
 * How much to sample, and from which seed.
 *
 * @param draws kept per chain, after {@code warmup} iterations that are not
 * @param targetAcceptance higher gives shorter steps: slower, but safer where the density curves sharply
 * @param thinning iterations for each draw that is kept
 */
public record SamplerOptions(int chains, int draws, int warmup, long seed, double targetAcceptance, int thinning) {
    public static final SamplerOptions DEFAULT = new SamplerOptions(4, 1000, 200, 1, 0.85);

    public SamplerOptions(int chains, int draws, int warmup, long seed, double targetAcceptance) {
        this(chains, draws, warmup, seed, targetAcceptance, 1);
    }

    /** The same number of draws, with about ten times the work: shorter steps, a longer warm-up, and thinning. */
    public SamplerOptions moreCareful() {
        return new SamplerOptions(chains, draws, 4 * warmup, seed, 1 - (1 - targetAcceptance) / 8, 4 * thinning);
    }

    long iterationsPerChain() {
        return warmup + (long) draws * thinning;
    }
}
