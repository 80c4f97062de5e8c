package org.toroa.fit.regression;

import java.util.List;
import org.toroa.models.finding.Place;

/**
 * Counts, and the models that compete to explain them.
 *
 * @param covariates the names of each row's numbers
 * @param factors the names of each row's labels. The first level in sorted order is the reference, as in R
 */
public record Regression(
        Family family, List<String> covariates, List<String> factors, List<Row> rows, List<Model> models, Place place) {
    /** One observation. {@code size} is a binomial's trials, or a Poisson's effort: 1 if there is no offset. */
    public record Row(double count, double size, List<Double> numbers, List<String> labels, Place place) {}

    /** An intercept, and the effects of these covariates and factors. */
    public record Model(String name, List<String> terms, Place place) {}
}
