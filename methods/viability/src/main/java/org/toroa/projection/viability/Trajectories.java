package org.toroa.projection.viability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.toroa.numerics.summary.Summary;

/** One scenario's projected populations. Year 0 is the start. A quasi-extinct population is still followed. */
public final class Trajectories {
    /** The declines of IUCN's criterion A, in percent. */
    public static final List<Integer> DECLINES = List.of(30, 50, 80);

    static final int NEVER = Integer.MAX_VALUE;

    /**
     * One scenario's figure over another's, trajectory by trajectory.
     *
     * @param summary empty if fewer than two trajectories have a ratio
     * @param leftOut trajectories that have none, because the other scenario's figure is zero. Show it if it is not 0
     */
    public record Ratio(Optional<Summary> summary, int leftOut) {}

    private final String scenario;
    private final double[][] sizes;
    private final int[] extinctIn;

    Trajectories(String scenario, double[][] sizes, int[] extinctIn) {
        this.scenario = scenario;
        this.sizes = sizes;
        this.extinctIn = extinctIn.clone();
        Arrays.sort(this.extinctIn);
    }

    public String scenario() {
        return scenario;
    }

    public int years() {
        return sizes.length - 1;
    }

    /** By trajectory. */
    public double[] sizes(int year) {
        return sizes[year].clone();
    }

    public Summary size(int year) {
        return Summary.of(sizes[year]);
    }

    /**
     * (N_T / N_0)^(1 / T) of each trajectory, whose mean is the λs of Genovart et al. (2016). For a population that
     * dies out, T is its last year with birds, so that the rate still says how fast it fell.
     */
    public Summary growthRate() {
        return Summary.of(growthRates());
    }

    /** The probability of quasi-extinction in or before this year. */
    public double extinctBy(int year) {
        return (double) Arrays.stream(extinctIn).filter(first -> first <= year).count() / extinctIn.length;
    }

    /** The first year by which this share of trajectories is quasi-extinct, if the projection reaches it. */
    public OptionalInt yearsToExtinction(double share) {
        int year = extinctIn[Math.max(0, (int) Math.ceil(share * extinctIn.length - 1e-9) - 1)];
        return year == NEVER ? OptionalInt.empty() : OptionalInt.of(year);
    }

    /** The probability that the population ends smaller than it started by at least this share. */
    public double declineOf(double share) {
        double most = (1 - share) * sizes[0][0];
        return (double) Arrays.stream(sizes[years()])
                        .filter(size -> size <= most)
                        .count()
                / extinctIn.length;
    }

    /** {@code other} must come from the same projection. */
    public Ratio finalSizeOver(Trajectories other) {
        return ratio(sizes[years()], other.sizes[years()]);
    }

    public Ratio growthRateOver(Trajectories other) {
        return ratio(growthRates(), other.growthRates());
    }

    private double[] growthRates() {
        double[] rates = new double[extinctIn.length];
        for (int i = 0; i < rates.length; i++) {
            int last = years();
            while (last > 0 && sizes[last][i] <= 0) {
                last--;
            }
            rates[i] = last == 0 ? 0 : Math.pow(sizes[last][i] / sizes[0][i], 1.0 / last);
        }
        return rates;
    }

    private static Ratio ratio(double[] above, double[] below) {
        double[] ratios = IntStream.range(0, above.length)
                .filter(i -> below[i] > 0)
                .mapToDouble(i -> above[i] / below[i])
                .toArray();
        return new Ratio(
                ratios.length < 2 ? Optional.empty() : Optional.of(Summary.of(ratios)), above.length - ratios.length);
    }
}
