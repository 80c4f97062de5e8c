package org.toroa.models.lifecycle;

import org.toroa.numerics.prior.Logistic;

/** The values that a rate can take, which also fixes the distribution of its draws. */
public enum Scale {
    /** From 0 to 1. Beta, with a logit link. */
    PROBABILITY(0, 1),
    /** Zero or more. Log-normal, with a log link. */
    POSITIVE(0, Double.MAX_VALUE),
    /** Such as a regression's coefficient or a covariate. Normal. */
    ANY(-Double.MAX_VALUE, Double.MAX_VALUE);

    final double least;
    final double most;

    Scale(double least, double most) {
        this.least = least;
        this.most = most;
    }

    public double link(double value) {
        return switch (this) {
            case PROBABILITY -> Logistic.logit(value);
            case POSITIVE -> Math.log(value);
            case ANY -> value;
        };
    }

    public double inverseLink(double linked) {
        return switch (this) {
            case PROBABILITY -> Logistic.inverse(linked);
            case POSITIVE -> Math.exp(linked);
            case ANY -> linked;
        };
    }

    String range() {
        return switch (this) {
            case PROBABILITY -> "from 0 to 1";
            case POSITIVE -> "0 or more";
            case ANY -> "a finite number";
        };
    }
}
