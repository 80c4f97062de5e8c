package org.toroa.models.lifecycle;

import org.toroa.numerics.prior.Logistic;

/** The arithmetic of an expression, with exact derivatives. A function of one argument ignores the second. */
enum Operator implements Expression.Step {
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    POWER(2),
    MIN(2),
    MAX(2),
    /** Survival once a share of its deaths is gone, if deaths add up (Genovart et al. 2016): S + share × (1 − S). */
    SPARE(2),
    NEGATE(1),
    EXP(1),
    LOG(1),
    SQRT(1),
    LOGIT(1),
    INVLOGIT(1);

    final int arguments;

    Operator(int arguments) {
        this.arguments = arguments;
    }

    double value(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case SPARE -> a + b * (1 - a);
            case NEGATE -> -a;
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SQRT -> Math.sqrt(a);
            case LOGIT -> Logistic.logit(a);
            case INVLOGIT -> Logistic.inverse(a);
        };
    }

    /** Products and sums are most of any life cycle, and the compiler vectorises a loop of their own. */
    void values(double[] a, double[] b, double[] results) {
        if (this == MULTIPLY) {
            for (int i = 0; i < results.length; i++) {
                results[i] = a[i] * b[i];
            }
        } else if (this == ADD) {
            for (int i = 0; i < results.length; i++) {
                results[i] = a[i] + b[i];
            }
        } else {
            for (int i = 0; i < results.length; i++) {
                results[i] = value(a[i], b[i]);
            }
        }
    }

    /** At a tie, min and max follow their first argument. */
    double slopeInFirst(double a, double b) {
        return switch (this) {
            case ADD, SUBTRACT -> 1;
            case MULTIPLY -> b;
            case DIVIDE -> 1 / b;
            case POWER -> b == 0 ? 0 : b * Math.pow(a, b - 1);
            case MIN -> a <= b ? 1 : 0;
            case MAX -> a >= b ? 1 : 0;
            case SPARE -> 1 - b;
            case NEGATE -> -1;
            case EXP -> Math.exp(a);
            case LOG -> 1 / a;
            case SQRT -> 0.5 / Math.sqrt(a);
            case LOGIT -> 1 / (a * (1 - a));
            case INVLOGIT -> Logistic.inverse(a) * Logistic.inverse(-a);
        };
    }

    double slopeInSecond(double a, double b) {
        return switch (this) {
            case ADD -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY -> a;
            case DIVIDE -> -a / (b * b);
            case POWER -> a == 0 ? 0 : Math.pow(a, b) * Math.log(a);
            case MIN, MAX -> 1 - slopeInFirst(a, b);
            case SPARE -> 1 - a;
            case NEGATE, EXP, LOG, SQRT, LOGIT, INVLOGIT -> 0;
        };
    }
}
