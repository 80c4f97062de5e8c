package org.toroa.numerics.sampler;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.toroa.numerics.diagnostics.Mixing;
import org.toroa.numerics.diagnostics.MixingDiagnostics;
import org.toroa.numerics.summary.Summary;

/** Chains from a test's density, with the Monte Carlo error of any mean over them. */
record Sampled(SamplerOptions options, List<Chain> chains) {
    record Mean(double value, double error) {}

    static Sampled of(
            int dimension, ToDoubleBiFunction<double[], double[]> density, SamplerOptions options, int threads)
            throws InterruptedException {
        LogDensity target = new LogDensity() {
            @Override
            public int dimension() {
                return dimension;
            }

            @Override
            public double evaluate(double[] position, double[] gradient) {
                Arrays.fill(gradient, 0);
                return density.applyAsDouble(position, gradient);
            }
        };
        return new Sampled(options, Sampler.sample(() -> target, options, threads, done -> {}));
    }

    double[] draws(ToDoubleFunction<double[]> quantity) {
        return chains.stream()
                .flatMap(chain -> IntStream.range(0, options.draws()).mapToObj(chain::position))
                .mapToDouble(quantity)
                .toArray();
    }

    Mixing mixing(ToDoubleFunction<double[]> quantity) {
        return new MixingDiagnostics(options.chains(), options.draws()).of("", draws(quantity));
    }

    /** The error is from the means of 100 batches, so it does not lean on the diagnostics under test elsewhere. */
    Mean mean(ToDoubleFunction<double[]> quantity) {
        double[] draws = draws(quantity);
        int size = draws.length / 100;
        double[] batches = new double[100];
        Arrays.setAll(
                batches, b -> Arrays.stream(draws, b * size, (b + 1) * size).sum() / size);
        Summary summary = Summary.of(batches);
        return new Mean(summary.mean(), summary.sd() / 10);
    }

    int divergences() {
        return chains.stream().mapToInt(Chain::divergences).sum();
    }
}
