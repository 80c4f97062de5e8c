package org.toroa.models.population;

/** A parameter's value with its standard error and 95% interval. Those that it lacks are NaN. */
public record Estimate(Parameter parameter, double value, double se, double lower, double upper, Basis basis) {
    /** Where the interval comes from, or why there is none. */
    public enum Basis {
        WALD,
        PROFILE,
        FIXED,
        /** At an end of its range, where a standard error means nothing. */
        AT_LIMIT,
        /** The data say nothing of it, or only of it together with another. */
        NOT_ESTIMABLE
    }
}
