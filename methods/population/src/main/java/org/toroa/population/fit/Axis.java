package org.toroa.population.fit;

import org.toroa.models.population.Parameter.Role;
import org.toroa.numerics.derivative.Real;

/**
 * How a parameter is spread along the whole real line, for the optimiser.
 *
 * <p>A catchability, or a shape of density dependence, is often best at an end of its range. On a log scale that end is
 * an endless plateau, so these are folded instead, as a square or a squared sine: the end is then an ordinary minimum.
 *
 * @param unit of a catchability or a slope, a large value; otherwise 1
 */
record Axis(Role role, double unit) {
    /** A fold's slope is zero, so a descent that starts on it never leaves. */
    private static final double OFF_THE_FOLD = 0.05;

    private static final double ON_THE_FOLD = 1e-3;

    Real value(Real position) {
        double x = position.value();
        double root = Math.sqrt(role.most());
        return switch (role) {
            case UNFISHED_PAIRS, ADULT_MORTALITY, SD_PAIRS, SD_CHICKS -> position.exp();
            case UNFISHED_SUCCESS -> Real.ONE.over(position.times(-1).exp().plus(1));
            case THETA -> position.times(unit);
            case Q -> position.times(position).times(unit);
            case GAMMA, KAPPA, SUSCEPTIBLE_SHARE, EXTRA_CATCHABILITY -> {
                double sine = StrictMath.sin(x / root);
                yield position.function(role.most() * sine * sine, root * StrictMath.sin(2 * x / root));
            }
        };
    }

    double position(double value) {
        return switch (role) {
            case UNFISHED_PAIRS, ADULT_MORTALITY, SD_PAIRS, SD_CHICKS -> StrictMath.log(value);
            case UNFISHED_SUCCESS -> StrictMath.log(value / (1 - value));
            case THETA -> value / unit;
            case Q -> Math.sqrt(value / unit);
            case GAMMA, KAPPA, SUSCEPTIBLE_SHARE, EXTRA_CATCHABILITY ->
                Math.sqrt(role.most()) * StrictMath.asin(Math.sqrt(value / role.most()));
        };
    }

    /** Near this value, but fit to start from. */
    double start(double value) {
        return role.includesLimits()
                ? Math.max(OFF_THE_FOLD, Math.min(position(value), position(role.most()) - OFF_THE_FOLD))
                : position(value);
    }

    /** A descent only nears a limit: this is the limit itself, if the value is as good as there. */
    double settled(double value) {
        return !isAtLimit(value) ? value : position(value) < ON_THE_FOLD ? role.least() : role.most();
    }

    boolean isAtLimit(double value) {
        return role.includesLimits()
                && (position(value) < ON_THE_FOLD || position(value) > position(role.most()) - ON_THE_FOLD);
    }

    /** A change that is large but not absurd, near this value. */
    double largeChange(double value) {
        return switch (role) {
            case UNFISHED_PAIRS, ADULT_MORTALITY, SD_PAIRS, SD_CHICKS -> value;
            case UNFISHED_SUCCESS -> value * (1 - value);
            case THETA, SUSCEPTIBLE_SHARE -> unit;
            case Q, GAMMA, KAPPA, EXTRA_CATCHABILITY -> Math.max(unit, value);
        };
    }

    /** An end of a Wald interval. It is symmetric on the log or logit scale where the parameter has one. */
    double wald(double value, double change) {
        return role.includesLimits() || role == Role.THETA
                ? Math.max(role.least(), Math.min(role.most(), value + change))
                : value(Real.of(position(value) + change / largeChange(value))).value();
    }

    /** Of the starts about the first. */
    double spread() {
        return switch (role) {
            case UNFISHED_PAIRS, ADULT_MORTALITY -> 0.15;
            case UNFISHED_SUCCESS, THETA, SUSCEPTIBLE_SHARE, SD_PAIRS, SD_CHICKS -> 0.3;
            case Q -> 0.6;
            case GAMMA, KAPPA, EXTRA_CATCHABILITY -> 1;
        };
    }

    /** About what thirty years of counts give. Only speed depends on it. */
    double roughCurvature() {
        return switch (role) {
            case UNFISHED_PAIRS -> 20_000;
            case UNFISHED_SUCCESS, ADULT_MORTALITY, THETA -> 1000;
            case Q, SD_PAIRS, SD_CHICKS, SUSCEPTIBLE_SHARE -> 100;
            case GAMMA, KAPPA, EXTRA_CATCHABILITY -> 10;
        };
    }
}
