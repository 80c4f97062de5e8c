package org.toroa.fit.sefra;

/** The prior of a table of linear predictors, with the effects that make them up integrated out. */
sealed interface Effects permits NestedEffects, CrossedEffects {
    /** Takes the predictors by row, then column, and overwrites {@code gradient}. */
    double logDensity(double[] predictors, double[] gradient);
}
