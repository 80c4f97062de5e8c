package org.toroa.projection.viability;

import org.apache.commons.numbers.gamma.LogGamma;
import org.toroa.numerics.random.RandomStream;

/**
 * Binomial and Poisson draws that scenarios can share, in the way of {@link Variates}: each takes two shared numbers.
 * Small means are drawn by inversion, and others by Hörmann's (1993) transformed rejection, BTRS and PTRS.
 */
final class Counts {
    private static final double SMALL_MEAN = 10;
    /** Past this, log factorials lose their last digits, and the limiting distributions are right to 10⁻⁴. */
    private static final double HUGE = 1e8;

    private static final double[] LOG_FACTORIALS = new double[4096];

    static {
        for (int k = 2; k < LOG_FACTORIALS.length; k++) {
            LOG_FACTORIALS[k] = LogGamma.value(k + 1);
        }
    }

    private final RandomStream shared;
    private final RandomStream spare;

    Counts(long seed, String name) {
        shared = new RandomStream(seed, name);
        spare = new RandomStream(seed, name + "/spare");
    }

    double binomial(double trials, double chance) {
        double u = shared.uniform();
        double v = shared.uniform();
        if (trials == 0 || chance <= 0) {
            return 0;
        }
        if (chance >= 1) {
            return trials;
        }
        // Counting failures from 1 − u keeps the result rising with u on both sides of a half.
        return chance > 0.5 ? trials - rarer(trials, 1 - chance, 1 - u, v) : rarer(trials, chance, u, v);
    }

    double poisson(double mean) {
        return poisson(mean, shared.uniform(), shared.uniform());
    }

    private double rarer(double n, double p, double firstU, double firstV) {
        double odds = p / (1 - p);
        if (n * p < SMALL_MEAN) {
            double k = 0;
            double mass = Math.exp(n * Math.log1p(-p));
            for (double rest = firstU - mass; rest > 0 && k < n && mass > 0; rest -= mass) {
                k++;
                mass *= odds * (n - k + 1) / k;
            }
            return k;
        }
        double sd = Math.sqrt(n * p * (1 - p));
        if (sd * sd > HUGE) {
            return Math.rint(n * p + sd * spare.normal());
        }
        if (n > HUGE && p < 1e-4) {
            return poisson(n * p, firstU, firstV);
        }
        double b = 1.15 + 2.53 * sd;
        double a = -0.0873 + 0.0248 * b + 0.01 * p;
        for (double u = firstU - 0.5, v = firstV; ; u = spare.uniform() - 0.5, v = spare.uniform()) {
            double edge = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / edge + b) * u + n * p + 0.5);
            if (k < 0 || k > n) {
                continue;
            }
            if (edge >= 0.07 && v <= 0.92 - 4.2 / b) {
                return k;
            }
            double mode = Math.floor((n + 1) * p);
            double logRatio = logFactorial(mode)
                    + logFactorial(n - mode)
                    - logFactorial(k)
                    - logFactorial(n - k)
                    + (k - mode) * Math.log(odds);
            if (Math.log(v * (2.83 + 5.1 / b) * sd / (a / (edge * edge) + b)) <= logRatio) {
                return k;
            }
        }
    }

    private double poisson(double mean, double firstU, double firstV) {
        if (mean <= 0) {
            return 0;
        }
        if (mean < SMALL_MEAN) {
            double k = 0;
            double mass = Math.exp(-mean);
            for (double rest = firstU - mass; rest > 0 && mass > 0; rest -= mass) {
                k++;
                mass *= mean / k;
            }
            return k;
        }
        if (mean > HUGE) {
            return Math.rint(mean + Math.sqrt(mean) * spare.normal());
        }
        double b = 0.931 + 2.53 * Math.sqrt(mean);
        double a = -0.059 + 0.02483 * b;
        for (double u = firstU - 0.5, v = firstV; ; u = spare.uniform() - 0.5, v = spare.uniform()) {
            double edge = 0.5 - Math.abs(u);
            double k = Math.floor((2 * a / edge + b) * u + mean + 0.43);
            if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) {
                return k;
            }
            if (k < 0 || (edge < 0.013 && v > edge)) {
                continue;
            }
            double hat = (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
            if (Math.log(v * hat) <= k * Math.log(mean) - mean - logFactorial(k)) {
                return k;
            }
        }
    }

    /** Past the table, Stirling's series is exact to rounding. */
    private static double logFactorial(double k) {
        return k < LOG_FACTORIALS.length
                ? LOG_FACTORIALS[(int) k]
                : (k + 0.5) * Math.log(k) - k + Math.log(2 * Math.PI) / 2 + 1 / (12 * k);
    }
}
