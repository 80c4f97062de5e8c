package org.toroa.models.recapture;

import org.toroa.numerics.prior.Logistic;

/**
 * A probability or a coefficient, with its standard error and 95% interval. They are NaN where it has none.
 *
 * @param series its name without its year, or empty if it is for no one year
 */
public record Estimate(
        String name, String series, int year, double value, double se, double lower, double upper, Status status) {
    /** The 97.5% point of the normal distribution. */
    public static final double Z = 1.959963984540054;

    public enum Status {
        ESTIMATED,
        /** At 0 or 1. */
        BOUNDARY,
        /** Other values fit as well, so this one means nothing. */
        NOT_ESTIMABLE
    }

    /** The interval is symmetric on the logit scale. */
    public static Estimate probability(String name, String series, int year, double value, double se, Status status) {
        double reach = Z * se / (value * (1 - value));
        double logit = Logistic.logit(value);
        return new Estimate(
                name,
                series,
                year,
                value,
                se,
                Logistic.inverse(logit - reach),
                Logistic.inverse(logit + reach),
                status);
    }
}
