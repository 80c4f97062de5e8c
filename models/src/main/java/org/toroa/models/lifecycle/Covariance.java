package org.toroa.models.lifecycle;

import java.util.List;
import java.util.Optional;
import org.toroa.models.finding.Place;

/**
 * The joint uncertainty of rates that were estimated together, on their link scales, as a capture-recapture model or a
 * regression gives it. Each rate's given value is then the median of its draws.
 */
public record Covariance(List<String> rates, List<List<Double>> matrix, Place place) {
    /** Of a variance. Rounding leaves this much where one rate is a function of others. */
    private static final double ROUNDING = 1e-10;

    /** Cholesky's L, with L Lᵀ = matrix; empty if there is none. */
    // EJML's refuses a variance of zero. Hipparchus's gives the same bits, but from a 2 MB jar.
    public Optional<double[][]> factor() {
        int size = rates.size();
        if (matrix.size() != size || matrix.stream().anyMatch(row -> row.size() != size)) {
            return Optional.empty();
        }
        double[][] lower = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = at(i, j);
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                double sds = Math.sqrt(at(i, i) * at(j, j));
                if (!Double.isFinite(sds) || !(Math.abs(at(i, j) - at(j, i)) <= Math.sqrt(ROUNDING) * sds)) {
                    return Optional.empty();
                }
                if (i == j && rest > ROUNDING * sds) {
                    lower[i][i] = Math.sqrt(rest);
                } else if (i > j && lower[j][j] > 0) {
                    lower[i][j] = rest / lower[j][j];
                } else if (Math.abs(rest) > Math.sqrt(ROUNDING) * sds) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(lower);
    }

    private double at(int row, int column) {
        return matrix.get(row).get(column);
    }
}
