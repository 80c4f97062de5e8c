package org.toroa.fit.regression;

import org.apache.commons.numbers.gamma.LogGamma;
import org.toroa.numerics.prior.Logistic;

/** A count's distribution, given its size (trials or effort) and the linear predictor η of its rate. */
public enum Family {
    /** Successes out of trials, with a logit link. */
    BINOMIAL,
    /** Events in some effort, with a log link and log effort as the offset. */
    POISSON;

    double rate(double eta) {
        return this == BINOMIAL ? Logistic.inverse(eta) : Math.exp(eta);
    }

    /** A first guess at η that is finite for any count. */
    double start(double count, double size) {
        return this == BINOMIAL ? Math.log((count + 0.5) / (size - count + 0.5)) : Math.log((count + 0.1) / size);
    }

    double variance(double size, double eta) {
        return size * rate(eta) * (this == BINOMIAL ? rate(-eta) : 1);
    }

    /** The count less its mean, written so that a probability next to 1 keeps its digits. */
    double residual(double count, double size, double eta) {
        return this == BINOMIAL ? count * rate(-eta) - (size - count) * rate(eta) : count - size * rate(eta);
    }

    /** The log likelihood, less {@link #logConstant}. */
    double logKernel(double count, double size, double eta) {
        return this == BINOMIAL
                ? -count * softplus(-eta) - (size - count) * softplus(eta)
                : count * (eta + Math.log(size)) - size * rate(eta);
    }

    double logConstant(double count, double size) {
        double ways = this == BINOMIAL ? LogGamma.value(size + 1) - LogGamma.value(size - count + 1) : 0;
        return ways - LogGamma.value(count + 1);
    }

    private static double softplus(double x) {
        return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
    }
}
