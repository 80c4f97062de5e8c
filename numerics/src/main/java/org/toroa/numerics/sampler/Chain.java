package org.toroa.numerics.sampler;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.toroa.numerics.random.RandomStream;

/** One Markov chain, from a random start through warm-up to its last draw. */
public final class Chain {
    /** Where the metric is re-estimated, as shares of the warm-up. What is left tunes the step size alone. */
    private static final double[] WINDOW_ENDS = {0.05, 0.15, 0.3, 0.7};

    private static final double FIRST_STEP = 0.3;
    private static final int START_ATTEMPTS = 100;

    private final SamplerOptions options;
    private final AtomicLong iterationsDone;
    private final Nuts nuts;
    private final double[] scale;
    private final double[][] positions;
    private final double[] energies;
    private long gradients;
    private int divergences;

    private Chain(LogDensity density, SamplerOptions options, int number, AtomicLong iterationsDone) {
        this.options = options;
        this.iterationsDone = iterationsDone;
        RandomStream random = new RandomStream(options.seed(), "chain " + number);
        scale = new double[density.dimension()];
        nuts = new Nuts(density, random, start(density, random, scale));
        positions = new double[options.draws()][];
        energies = new double[options.draws()];
    }

    static Chain run(LogDensity density, SamplerOptions options, int number, AtomicLong iterationsDone) {
        Chain chain = new Chain(density, options, number, iterationsDone);
        chain.sample(chain.warmUp());
        return chain;
    }

    public double[] position(int draw) {
        return positions[draw];
    }

    /** The Hamiltonian at each draw. */
    public double[] energies() {
        return energies;
    }

    /** Warm-up included. */
    public long gradients() {
        return gradients;
    }

    /** After warm-up. */
    public int divergences() {
        return divergences;
    }

    /** Starts lie up to two guessed standard deviations out, so that R̂ can see chains that fail to meet. */
    private static PhasePoint start(LogDensity density, RandomStream random, double[] scale) {
        double[] centre = new double[scale.length];
        density.guess(centre, scale);
        PhasePoint point = new PhasePoint(scale.length);
        for (int attempt = 0; attempt < START_ATTEMPTS; attempt++) {
            for (int i = 0; i < scale.length; i++) {
                point.position[i] = centre[i] + scale[i] * (4 * random.uniform() - 2);
            }
            point.logDensity = density.evaluate(point.position, point.gradient);
            if (Double.isFinite(point.logDensity)) {
                return point;
            }
        }
        throw new ArithmeticException("the density is zero or undefined at " + START_ATTEMPTS + " starting points");
    }

    /** Tunes the scales, and returns the step size. */
    private double warmUp() {
        StepSizeTuner stepSize = new StepSizeTuner(options.targetAcceptance(), FIRST_STEP);
        int iteration = 0;
        for (double share : WINDOW_ENDS) {
            ScaleTuner window = new ScaleTuner(scale.length);
            for (; iteration < share * options.warmup(); iteration++) {
                advance(stepSize.next());
                stepSize.observe(nuts.acceptance());
                window.observe(nuts.current());
            }
            window.update(scale);
            stepSize = new StepSizeTuner(options.targetAcceptance(), stepSize.settled());
        }
        for (; iteration < options.warmup(); iteration++) {
            advance(stepSize.next());
            stepSize.observe(nuts.acceptance());
        }
        return stepSize.settled();
    }

    private void sample(double stepSize) {
        for (int draw = 0; draw < positions.length; draw++) {
            for (int i = 0; i < options.thinning(); i++) {
                advance(stepSize);
                if (nuts.diverged()) {
                    divergences++;
                }
            }
            positions[draw] = nuts.current().position.clone();
            energies[draw] = nuts.current().energy;
        }
    }

    private void advance(double stepSize) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("sampling was interrupted");
        }
        nuts.transition(stepSize, scale);
        gradients += nuts.steps();
        iterationsDone.incrementAndGet();
    }
}
