package org.toroa.numerics.prior;

/** The logit link. */
// Hipparchus's Sigmoid and Logit need a 2 MB jar, and give other bits for about 1 value in 2,000.
public final class Logistic {
    /** The standard deviation of the logistic distribution, which is that of the logit of a uniform. */
    static final double SD = Math.PI / Math.sqrt(3);

    private Logistic() {}

    public static double logit(double p) {
        return Math.log(p / (1 - p));
    }

    public static double inverse(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    /** log(1 + eˣ), which is also −log(1 − inverse(x)). */
    static double softplus(double x) {
        return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
    }
}
