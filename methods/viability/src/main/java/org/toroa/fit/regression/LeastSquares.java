package org.toroa.fit.regression;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/** Least squares by a QR decomposition of [X | z], whose last column is then Qᵀz. Forming XᵀX would halve the digits. */
final class LeastSquares {
    /** R's lm calls a column aliased when less than this share of it is new. */
    static final double ALIASED = 1e-7;

    private final int columns;
    private final DMatrixRMaj triangle;

    /** Each row of {@code x} is multiplied by its scale; {@code z} already is. */
    LeastSquares(double[][] x, double[] scales, double[] z) {
        columns = x[0].length;
        // Rows of zeros change nothing, and let there be more columns than rows.
        DMatrixRMaj joined = new DMatrixRMaj(Math.max(x.length, columns + 1), columns + 1);
        for (int row = 0; row < x.length; row++) {
            for (int column = 0; column < columns; column++) {
                joined.set(row, column, x[row][column] * scales[row]);
            }
            joined.set(row, columns, z[row]);
        }
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(joined.numRows, joined.numCols);
        // False means only that a column had nothing new, which the triangle shows as a zero.
        qr.decompose(joined);
        triangle = qr.getR(null, true);
    }

    /** The first column that is a combination of those before it. */
    OptionalInt aliased() {
        return IntStream.range(0, columns)
                .filter(column -> Math.abs(triangle.get(column, column)) <= ALIASED * length(column))
                .findFirst();
    }

    /** The coefficients of a column on all before it. Those of z are the solution. */
    double[] onEarlier(int column) {
        return solve(IntStream.range(0, column)
                .mapToDouble(row -> triangle.get(row, column))
                .toArray());
    }

    double length(int column) {
        return Math.sqrt(squares(column, column + 1));
    }

    /** The sum of squares of z that the columns explain. */
    double explained() {
        return squares(columns, columns);
    }

    /** The columns of R⁻¹. Their outer products add up to (XᵀX)⁻¹. */
    double[][] inverseColumns() {
        double[][] inverse = new double[columns][];
        Arrays.setAll(inverse, column -> {
            double[] unit = new double[columns];
            unit[column] = 1;
            return solve(unit);
        });
        return inverse;
    }

    private double squares(int column, int rows) {
        return IntStream.range(0, rows)
                .mapToDouble(row -> triangle.get(row, column) * triangle.get(row, column))
                .sum();
    }

    private double[] solve(double[] right) {
        int size = right.length;
        double[] corner = new double[size * size];
        Arrays.setAll(corner, cell -> triangle.get(cell / size, cell % size));
        TriangularSolver_DDRM.solveU(corner, right, size);
        return right;
    }
}
