package org.toroa.numerics.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.toroa.numerics.random.RandomStream;

/**
 * Descents from several starts. Each depends on the seed and its number, never on the thread count.
 *
 * @param minima in order of start; the first began at the objective's own guess
 */
public record Starts(List<Minimum> minima) {
    /** Descents that end closer in value than this have found the same optimum. */
    private static final double SAME_OPTIMUM = 0.005;

    /** Closer than this is rounding, which must not choose between mirror images of one optimum. */
    private static final double TIE = 1e-6;

    private static final int DRAWS_OF_A_START = 20;

    /** A local optimum, and how many starts ended there. */
    public record Optimum(double value, int starts) {}

    /** Runs {@code count} descents, each on a new instance from {@code objectives}. */
    public static Starts minimise(Supplier<? extends Objective> objectives, int count, long seed, int threads)
            throws InterruptedException {
        return minimise(objectives, count, seed, threads, QuasiNewton::minimise);
    }

    /** The same, with the caller's own way to descend from a start. */
    public static <T extends Objective> Starts minimise(
            Supplier<T> objectives, int count, long seed, int threads, BiFunction<T, double[], Minimum> descent)
            throws InterruptedException {
        return new Starts(SideBySide.run(count, threads, number -> {
            T objective = objectives.get();
            return descent.apply(objective, start(objective, seed, number));
        }));
    }

    /** A start at which the objective has no value is drawn again, closer to the guess. */
    private static double[] start(Objective objective, long seed, int number) {
        double[] centre = new double[objective.dimension()];
        double[] spread = new double[centre.length];
        objective.guess(centre, spread);
        if (number == 0) {
            return centre;
        }
        RandomStream random = new RandomStream(seed, "start " + number);
        double[] start = new double[centre.length];
        for (int draw = 0; draw < DRAWS_OF_A_START; draw++) {
            for (int i = 0; i < start.length; i++) {
                start[i] = centre[i] + Math.pow(0.8, draw) * spread[i] * random.normal();
            }
            if (Double.isFinite(objective.evaluate(start, new double[start.length]))) {
                break;
            }
        }
        return start;
    }

    /** The lowest; of equals, the first that converged. */
    public Minimum best() {
        double lowest = minima.stream().mapToDouble(Minimum::value).min().orElseThrow();
        return minima.stream()
                .filter(minimum -> minimum.value() <= lowest + TIE)
                .min(Comparator.comparing(minimum -> !minimum.converged()))
                .orElseThrow();
    }

    /** The distinct values at which descents converged, lowest first. */
    public List<Optimum> optima() {
        List<Optimum> optima = new ArrayList<>();
        for (double value : minima.stream()
                .filter(Minimum::converged)
                .mapToDouble(Minimum::value)
                .sorted()
                .toArray()) {
            int last = optima.size() - 1;
            if (last >= 0 && value - optima.get(last).value() < SAME_OPTIMUM) {
                optima.set(
                        last,
                        new Optimum(optima.get(last).value(), optima.get(last).starts() + 1));
            } else {
                optima.add(new Optimum(value, 1));
            }
        }
        return optima;
    }

    public long evaluations() {
        return minima.stream().mapToLong(Minimum::evaluations).sum();
    }
}
