package org.toroa.fit.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.toroa.models.finding.Place;

/** A fitted model. Coefficients are on the link scale, and named "intercept", "distance" or "month=11". */
public final class Estimates {
    private static final double Z_975 = 1.959963984540054;

    public record Coefficient(String name, double estimate, double standardError) {}

    /** A probability, or a count per unit of effort. Its error is by the delta method, and its 95% interval Wald's. */
    public record Prediction(double rate, double standardError, double lower, double upper) {}

    private final String model;
    private final Family family;
    private final Design design;
    private final double[] beta;
    /** Vectors whose outer products add up to the covariance. */
    private final double[][] roots;

    private final double logLikelihood;
    private final double dispersion;

    Estimates(
            String model,
            Family family,
            Design design,
            double[] beta,
            double[][] roots,
            double logLikelihood,
            double dispersion) {
        this.model = model;
        this.family = family;
        this.design = design;
        this.beta = beta;
        this.roots = roots;
        this.logLikelihood = logLikelihood;
        this.dispersion = dispersion;
    }

    public String model() {
        return model;
    }

    public List<Coefficient> coefficients() {
        return IntStream.range(0, beta.length)
                .mapToObj(j -> new Coefficient(design.columns.get(j), beta[j], Math.sqrt(covariance(j, j))))
                .toList();
    }

    /** In the order of the coefficients, and as a life cycle's {@code Covariance} takes it. */
    public List<List<Double>> covariance() {
        return IntStream.range(0, beta.length)
                .mapToObj(i -> IntStream.range(0, beta.length)
                        .mapToObj(j -> covariance(i, j))
                        .toList())
                .toList();
    }

    public double aic() {
        return 2.0 * beta.length - 2 * logLikelihood;
    }

    /** Pearson's χ² per degree of freedom, which is near 1 if the family is right; 1 if there is no freedom. */
    public double dispersion() {
        return dispersion;
    }

    /** At these covariates and levels. Those that the model does not use are ignored. */
    public Prediction predict(Map<String, Double> numbers, Map<String, String> labels, Place place) {
        double[] row = design.row(numbers, labels, place);
        double eta = dot(row, beta);
        double error = Math.sqrt(Arrays.stream(roots)
                .mapToDouble(root -> Math.pow(dot(root, row), 2))
                .sum());
        // Under a canonical link, the slope of the mean is the variance.
        return new Prediction(
                family.rate(eta),
                family.variance(1, eta) * error,
                family.rate(eta - Z_975 * error),
                family.rate(eta + Z_975 * error));
    }

    private double covariance(int i, int j) {
        return Arrays.stream(roots).mapToDouble(root -> root[i] * root[j]).sum();
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
