package org.toroa.projection.viability;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The dominant eigenvalue of an irreducible non-negative matrix, and its positive eigenvector.
 *
 * <p>Noda's (1971) inverse iteration. The least and greatest of (Ax)ᵢ / xᵢ bracket the root, so the answer is proved
 * as it is found, even where other eigenvalues are as large, or the entries differ by many orders of magnitude.
 */
final class Perron {
    private static final double BRACKET = 1e-13;
    private static final int MOST_STEPS = 5000;

    final double root;
    final double[] vector;
    /** diag(x)⁻¹ A diag(x), which has the same eigenvalues, and rows that each add up to the root. */
    private final DMatrixRMaj balanced;

    Perron(double[][] matrix) {
        int size = matrix.length;
        vector = new double[size];
        Arrays.fill(vector, 1);
        balanced = new DMatrixRMaj(size, size);
        DoubleSummaryStatistics sums = balance(matrix);
        for (int step = 0; sums.getMax() - sums.getMin() > BRACKET * sums.getMax(); step++) {
            if (step == MOST_STEPS) {
                throw new IllegalStateException("The growth rate was not found: " + sums);
            }
            double shift = sums.getMax() * (1 + 10 * BRACKET);
            double[] ones = new double[size];
            Arrays.fill(ones, 1);
            double[] gain = resolve(shift, balanced, ones);
            // Each gain is at least 1 / shift, but for rounding.
            Arrays.setAll(vector, i -> vector[i] * Math.max(gain[i], 1 / shift));
            double total = Arrays.stream(vector).sum();
            Arrays.setAll(vector, i -> vector[i] / total);
            sums = balance(matrix);
        }
        root = (sums.getMin() + sums.getMax()) / 2;
    }

    /** (shift × I − matrix)⁻¹ × right, for a shift above the matrix's own root. */
    static double[] resolve(double shift, DMatrixRMaj matrix, double[] right) {
        DMatrixRMaj shifted = CommonOps_DDRM.identity(right.length);
        CommonOps_DDRM.add(shift, shifted, -1, matrix, shifted);
        DMatrixRMaj solution = new DMatrixRMaj(right.length, 1);
        if (!CommonOps_DDRM.solve(shifted, new DMatrixRMaj(right), solution)) {
            throw new IllegalStateException("The shift is an eigenvalue.");
        }
        return solution.getData();
    }

    /** The largest modulus among the other eigenvalues, or 0 if there is none. */
    double secondModulus() {
        int size = vector.length;
        if (size == 1) {
            return 0;
        }
        // The QR algorithm stalls where all eigenvalues share a modulus. Adding root × I parts them.
        DMatrixRMaj shifted = CommonOps_DDRM.identity(size);
        CommonOps_DDRM.add(root, shifted, 1, balanced, shifted);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, false);
        if (!eigen.decompose(shifted)) {
            throw new IllegalStateException("The eigenvalues were not found.");
        }
        return IntStream.range(0, size)
                .mapToObj(eigen::getEigenvalue)
                .mapToDouble(value -> Math.hypot(value.real - root, value.imaginary))
                .sorted()
                .toArray()[size - 2];
    }

    private DoubleSummaryStatistics balance(double[][] matrix) {
        DoubleSummaryStatistics sums = new DoubleSummaryStatistics();
        for (int i = 0; i < vector.length; i++) {
            double sum = 0;
            for (int j = 0; j < vector.length; j++) {
                balanced.set(i, j, matrix[i][j] * vector[j] / vector[i]);
                sum += balanced.get(i, j);
            }
            sums.accept(sum);
        }
        return sums;
    }
}
