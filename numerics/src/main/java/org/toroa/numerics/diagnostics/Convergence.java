package org.toroa.numerics.diagnostics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Whether a set of chains can be trusted. An undefined diagnostic counts against them. */
public record Convergence(int chains, List<Mixing> parameters, int divergences, double minBfmi) {
    public static final int MIN_ESS_PER_CHAIN = 100;

    private static final double MAX_RHAT = 1.01;

    private static final double MIN_BFMI = 0.2;

    /** The energy Bayesian fraction of missing information of one chain (Betancourt 2016). */
    public static double bfmi(double[] energies) {
        double mean = 0;
        for (double energy : energies) {
            mean += energy / energies.length;
        }
        double jumps = 0;
        double spread = 0;
        for (int i = 0; i < energies.length; i++) {
            double jump = i == 0 ? 0 : energies[i] - energies[i - 1];
            jumps += jump * jump;
            spread += (energies[i] - mean) * (energies[i] - mean);
        }
        return jumps / spread;
    }

    public double maxRhat() {
        return worst(Mixing::rhat).rhat();
    }

    public double minBulkEss() {
        return worst(mixing -> -mixing.bulkEss()).bulkEss();
    }

    public double minTailEss() {
        return worst(mixing -> -mixing.tailEss()).tailEss();
    }

    public boolean converged() {
        return problems().isEmpty();
    }

    /** Each test that failed, in words. */
    public List<String> problems() {
        List<String> problems = new ArrayList<>();
        if (!(maxRhat() < MAX_RHAT)) {
            problems.add(String.format(
                    Locale.ROOT,
                    "the chains disagree on %s: R-hat is %.4f, and should be below %s",
                    worst(Mixing::rhat).parameter(),
                    maxRhat(),
                    MAX_RHAT));
        }
        checkSize("bulk", Mixing::bulkEss, problems);
        checkSize("tail", Mixing::tailEss, problems);
        if (divergences > 0) {
            problems.add(divergences + " of the sampler's trajectories diverged, and none should");
        }
        if (!(minBfmi > MIN_BFMI)) {
            problems.add(String.format(Locale.ROOT, "E-BFMI is %.2f, and should be above %s", minBfmi, MIN_BFMI));
        }
        return problems;
    }

    private void checkSize(String kind, ToDoubleFunction<Mixing> size, List<String> problems) {
        Mixing slowest = worst(mixing -> -size.applyAsDouble(mixing));
        if (!(size.applyAsDouble(slowest) >= MIN_ESS_PER_CHAIN * chains)) {
            problems.add(String.format(
                    Locale.ROOT,
                    "%s has too few effective draws: its %s ESS is %.0f, and should be at least %d",
                    slowest.parameter(),
                    kind,
                    Math.floor(size.applyAsDouble(slowest)),
                    MIN_ESS_PER_CHAIN * chains));
        }
    }

    /** NaN sorts above every number, so it is the worst. */
    private Mixing worst(ToDoubleFunction<Mixing> badness) {
        return Collections.max(parameters, Comparator.comparingDouble(badness));
    }
}
