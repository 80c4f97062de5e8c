package org.toroa.projection.viability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.toroa.models.lifecycle.Worksheet;

/**
 * What follows from the eigenvectors (Caswell 2001, chapter 9). Matrices are by row (to), then column (from).
 *
 * @param stages shares that add up to 1. A population that cycles has these on average, once growth is divided out
 * @param reproductiveValues relative to the first stage that has any
 */
public record StableState(
        List<Double> stages,
        List<Double> reproductiveValues,
        List<List<Double>> sensitivities,
        List<List<Double>> elasticities,
        List<RateEffect> rates) {
    /** ∂λ/∂rate and ∂log λ/∂log rate, through every transition and formula that uses the rate. */
    public record RateEffect(String rate, double value, double sensitivity, double elasticity) {}

    static StableState of(Spectrum spectrum, Worksheet sheet) {
        double[][] matrix = sheet.matrix(part -> true);
        double[] w = spectrum.stableStages();
        double[] v = spectrum.reproductiveValues();
        double product = Spectrum.dot(v, w);
        double[][] sensitivities = new double[w.length][w.length];
        double[][] elasticities = new double[w.length][w.length];
        for (int i = 0; i < w.length; i++) {
            for (int j = 0; j < w.length; j++) {
                sensitivities[i][j] = v[i] * w[j] / product;
                elasticities[i][j] = sensitivities[i][j] * matrix[i][j] / spectrum.lambda();
            }
        }
        List<RateEffect> rates = new ArrayList<>();
        sheet.slopes(sensitivities).forEach((name, slope) -> {
            double value = sheet.rate(name);
            rates.add(new RateEffect(name, value, slope, value == 0 ? 0 : slope * value / spectrum.lambda()));
        });
        return new StableState(list(w), list(v), rows(sensitivities), rows(elasticities), List.copyOf(rates));
    }

    private static List<Double> list(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    private static List<List<Double>> rows(double[][] matrix) {
        return Arrays.stream(matrix).map(StableState::list).toList();
    }
}
