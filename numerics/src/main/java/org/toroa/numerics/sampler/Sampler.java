package org.toroa.numerics.sampler;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** Runs chains side by side. A chain's draws depend on the seed and its number, never on the thread count. */
public final class Sampler {
    private static final long PROGRESS_INTERVAL_MS = 200;

    private Sampler() {}

    /**
     * Returns the chains in order of number.
     *
     * @param densities gives a new instance for each chain
     * @param progress told the share done, now and then, on the calling thread
     */
    public static List<Chain> sample(
            Supplier<? extends LogDensity> densities, SamplerOptions options, int threads, DoubleConsumer progress)
            throws InterruptedException {
        AtomicLong done = new AtomicLong();
        double iterations = (double) options.chains() * options.iterationsPerChain();
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, options.chains()));
        try {
            List<Future<Chain>> running = new ArrayList<>();
            for (int c = 1; c <= options.chains(); c++) {
                int number = c;
                running.add(pool.submit(() -> Chain.run(densities.get(), options, number, done)));
            }
            pool.shutdown();
            while (!pool.awaitTermination(PROGRESS_INTERVAL_MS, TimeUnit.MILLISECONDS)) {
                progress.accept(done.get() / iterations);
            }
            List<Chain> chains = new ArrayList<>();
            for (Future<Chain> chain : running) {
                chains.add(chain.get());
            }
            return chains;
        } catch (ExecutionException e) {
            throw new IllegalStateException("a chain failed: " + e.getCause(), e);
        } finally {
            pool.shutdownNow();
        }
    }
}
