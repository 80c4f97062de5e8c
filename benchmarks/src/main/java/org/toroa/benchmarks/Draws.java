package org.toroa.benchmarks;

import java.util.Random;

/** Random numbers that are alike everywhere: the algorithms of {@link Random} are part of its specification. */
final class Draws {
    private final Random random;

    Draws(long seed) {
        random = new Random(seed);
    }

    double uniform(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    int below(int limit) {
        return random.nextInt(limit);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    double normal() {
        return random.nextGaussian();
    }

    double logNormal(double mean, double logSd) {
        return mean * StrictMath.exp(logSd * normal() - logSd * logSd / 2);
    }

    /** Standard normal within the space of vectors that sum to zero. */
    double[] summingToZero(int size) {
        double[] values = new double[size];
        double mean = 0;
        for (int i = 0; i < size; i++) {
            values[i] = normal();
            mean += values[i] / size;
        }
        for (int i = 0; i < size; i++) {
            values[i] -= mean;
        }
        return values;
    }

    int poisson(double mean) {
        int arrivals = 0;
        for (double time = exponential(); time < mean; time += exponential()) {
            arrivals++;
        }
        return arrivals;
    }

    /** The size of a cluster: 1, 2, 3 and so on, each a fixed share less likely than the last. */
    int geometric(double mean) {
        int size = 1;
        while (chance(1 - 1 / mean)) {
            size++;
        }
        return size;
    }

    /** An index, with a chance in proportion to its weight. */
    int among(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double rest = uniform(0, total);
        int index = 0;
        while (index < weights.length - 1 && rest >= weights[index]) {
            rest -= weights[index++];
        }
        return index;
    }

    /** From a row of the priors table, as docs/input.md defines it. */
    double prior(String distribution, double par1, double par2) {
        return switch (distribution) {
            case "log-normal" -> logNormal(par1, par2);
            case "weibull" -> par2 * StrictMath.pow(exponential(), 1 / par1);
            case "uniform" -> uniform(par1, par2);
            case "logit-normal" -> logistic(StrictMath.log(par1 / (1 - par1)) + normal() * par2 / (par1 * (1 - par1)));
            case "beta" -> {
                double successes = gamma(par1 * par2);
                yield successes / (successes + gamma((1 - par1) * par2));
            }
            default -> throw new IllegalArgumentException("The simulator cannot draw from " + distribution);
        };
    }

    static double logistic(double logit) {
        return 1 / (1 + StrictMath.exp(-logit));
    }

    private double exponential() {
        return -StrictMath.log(1 - random.nextDouble());
    }

    /** Marsaglia and Tsang's method. */
    double gamma(double shape) {
        if (shape < 1) {
            return gamma(shape + 1) * StrictMath.exp(-exponential() / shape);
        }
        double d = shape - 1.0 / 3;
        while (true) {
            double x = normal();
            double v = StrictMath.pow(1 + x / StrictMath.sqrt(9 * d), 3);
            if (v > 0 && -exponential() < x * x / 2 + d - d * v + d * StrictMath.log(v)) {
                return d * v;
            }
        }
    }
}
