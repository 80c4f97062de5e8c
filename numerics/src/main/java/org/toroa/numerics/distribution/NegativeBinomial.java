package org.toroa.numerics.distribution;

/**
 * A count with mean μ and variance μ (1 + d), for d > 0. An instance holds the derivatives of its last evaluation, and
 * allocates nothing.
 */
// With Commons Numbers' LogGamma and Digamma it takes 5 times as long, and is out by 0.03 at d = 10⁻¹².
public final class NegativeBinomial {
    /** From here on Stirling's series, to four terms, is good to 10⁻¹². */
    private static final int STIRLING_FROM = 10;

    private double risingSlope;
    private double alongMean;
    private double alongExcess;

    /** The log probability, plus log(count!). */
    public double logKernel(double count, double mean, double excess) {
        double size = mean / excess;
        double logInflation = Math.log1p(excess);
        double kernel = -size * logInflation;
        double alongSize = -logInflation;
        if (count > 0) {
            kernel += logRising(size, count) + count * (Math.log(excess) - logInflation);
            alongSize += risingSlope;
        }
        alongMean = alongSize / excess;
        alongExcess = (count - mean) / (excess * (1 + excess)) - size * alongMean;
        return kernel;
    }

    /** At a fixed d. */
    public double alongMean() {
        return alongMean;
    }

    /** At a fixed μ. */
    public double alongExcess() {
        return alongExcess;
    }

    /** log Γ(x + count) − log Γ(x), which stays accurate when x is huge. Leaves its derivative in risingSlope. */
    private double logRising(double x, double count) {
        int terms = (int) Math.min(count, STIRLING_FROM);
        double product = 1;
        double slope = 0;
        for (int j = 0; j < terms; j++) {
            slope = slope * (x + j) + product;
            product *= x + j;
        }
        risingSlope = slope / product;
        double log = Math.log(product);
        if (count > terms) {
            double from = x + terms;
            double to = x + count;
            double logRatio = Math.log1p((count - terms) / from);
            log += (from - 0.5) * logRatio + (count - terms) * (Math.log(to) - 1) + series(1 / to) - series(1 / from);
            risingSlope += logRatio + digammaSeries(1 / to) - digammaSeries(1 / from);
        }
        return log;
    }

    /** log Γ(x) less (x − ½) log x − x + ½ log 2π, for u = 1 / x. */
    private static double series(double u) {
        double v = u * u;
        return u * (1.0 / 12 - v * (1.0 / 360 - v * (1.0 / 1260 - v * (1.0 / 1680))));
    }

    /** ψ(x) less log x. */
    private static double digammaSeries(double u) {
        double v = u * u;
        return -0.5 * u - v * (1.0 / 12 - v * (1.0 / 120 - v * (1.0 / 252 - v * (1.0 / 240))));
    }
}
