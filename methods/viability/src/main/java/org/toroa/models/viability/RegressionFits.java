package org.toroa.models.viability;

import java.util.List;

/** A project's regressions, as the fit stage leaves them for the report. */
public record RegressionFits(List<Fit> fits) {
    /** {@code models} has the best first. {@code effects} are of the model that is used. */
    public record Fit(String name, String unit, int rows, String used, List<Model> models, List<Effect> effects) {}

    public record Model(
            String name,
            double aic,
            double deltaAic,
            double weight,
            double dispersion,
            List<Coefficient> coefficients) {}

    /** On the link scale. {@code rate} is its name in a life cycle. */
    public record Coefficient(String term, String rate, double estimate, double standardError) {}

    /** The fitted rate along one covariate, with the others at their means and each factor at its commonest level. */
    public record Effect(String covariate, List<Fitted> points) {}

    public record Fitted(double at, double rate, double lower, double upper) {}
}
