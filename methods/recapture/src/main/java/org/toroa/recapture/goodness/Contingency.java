package org.toroa.recapture.goodness;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/** A table of counts, with U-CARE's ways to pool it and to test it (Choquet et al. 2009; Pradel et al. 2003). */
final class Contingency {
    /** Rows and columns are pooled until every cell expects this many birds. */
    static final double LOW = 2;

    record Result(double statistic, int df) {
        static final Result NONE = new Result(0, 0);

        Result plus(Result other) {
            return new Result(statistic + other.statistic, df + other.df);
        }
    }

    record At(int row, int column) {}

    final double[][] counts;
    final double[] rowSums;
    final double[] columnSums;
    private final double total;

    Contingency(double[]... counts) {
        this.counts = counts;
        rowSums = Arrays.stream(counts)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        columnSums = new double[counts.length == 0 ? 0 : counts[0].length];
        Arrays.setAll(
                columnSums,
                column -> Arrays.stream(counts).mapToDouble(row -> row[column]).sum());
        total = Arrays.stream(rowSums).sum();
    }

    static Contingency of(int rows, int columns, ToDoubleBiFunction<Integer, Integer> count) {
        double[][] counts = new double[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                counts[row][column] = count.applyAsDouble(row, column);
            }
        }
        return new Contingency(counts);
    }

    int rows() {
        return rowSums.length;
    }

    int columns() {
        return columnSums.length;
    }

    double expected(At at) {
        return total == 0 ? 0 : rowSums[at.row] * columnSums[at.column] / total;
    }

    /** The cell that expects fewest among the first rows; of equals, the first by column. */
    At sparsest(int amongRows) {
        At least = new At(0, 0);
        for (int column = 0; column < columns(); column++) {
            for (int row = 0; row < amongRows; row++) {
                least = expected(new At(row, column)) < expected(least) ? new At(row, column) : least;
            }
        }
        return least;
    }

    boolean isSparse() {
        return expected(sparsest(rows())) < LOW;
    }

    /** Whether this cell's column has fewer birds a cell than its row. */
    boolean hasThinnerColumn(At at) {
        return rowSums[at.row] / columns() > columnSums[at.column] / rows();
    }

    /** The smallest other column joins this one. */
    Contingency poolColumn(int column) {
        return joinColumns(column, smallest(columnSums, columns(), column));
    }

    /** The smallest other row among the first joins this one. */
    Contingency poolRow(int row, int amongRows) {
        return transposed().joinColumns(row, smallest(rowSums, amongRows, row)).transposed();
    }

    private static int smallest(double[] sums, int among, int besides) {
        return IntStream.range(0, among)
                .filter(i -> i != besides)
                .reduce((a, b) -> sums[b] < sums[a] ? b : a)
                .orElseThrow();
    }

    private Contingency joinColumns(int kept, int gone) {
        return of(rows(), columns() - 1, (row, column) -> {
            int from = column < gone ? column : column + 1;
            return counts[row][from] + (from == kept ? counts[row][gone] : 0);
        });
    }

    private Contingency transposed() {
        return of(columns(), rows(), (row, column) -> counts[column][row]);
    }

    /** For the multistate tests: the sparsest cell's row or column is pooled, down to 2 × 2. */
    Contingency pooled() {
        Contingency table = this;
        while (Math.min(table.rows(), table.columns()) > 1 && table.rows() + table.columns() > 4 && table.isSparse()) {
            At at = table.sparsest(table.rows());
            boolean byColumn = table.rows() == 2 || (table.columns() > 2 && table.hasThinnerColumn(at));
            table = byColumn ? table.poolColumn(at.column) : table.poolRow(at.row, table.rows());
        }
        return table;
    }

    /** For the tests of one state, whose columns are years: neighbours are pooled, from whichever end has fewer birds. */
    Contingency pooledFromEnds() {
        Contingency table = this;
        while (table.columns() > 2 && table.isSparse()) {
            Contingency joined = table.joinColumns(table.columns() - 2, table.columns() - 1);
            int last = joined.columns() - 1;
            table = joined.columnSums[0] < joined.columnSums[last]
                    ? of(rows(), last + 1, (row, column) -> joined.counts[row][last - column])
                    : joined;
        }
        return table;
    }

    /** Pearson's test of independence or, for a sparse 2 × 2 table, the χ² that has the P value of Fisher's exact test. */
    Result test() {
        int[] rows = IntStream.range(0, rows()).filter(row -> rowSums[row] > 0).toArray();
        int[] columns = IntStream.range(0, columns())
                .filter(column -> columnSums[column] > 0)
                .toArray();
        if (rows.length < 2 || columns.length < 2) {
            return Result.NONE;
        }
        Contingency filled = of(rows.length, columns.length, (row, column) -> counts[rows[row]][columns[column]]);
        int df = (rows.length - 1) * (columns.length - 1);
        return new Result(df == 1 && filled.isSparse() ? filled.fisher() : filled.pearson(), df);
    }

    private double pearson() {
        double sum = 0;
        for (int row = 0; row < rows(); row++) {
            for (int column = 0; column < columns(); column++) {
                double expected = expected(new At(row, column));
                sum += Math.pow(counts[row][column] - expected, 2) / expected;
            }
        }
        return sum;
    }

    /** Two-sided: the chance of every table that is no more likely than this one. */
    private double fisher() {
        HypergeometricDistribution corner =
                HypergeometricDistribution.of((int) total, (int) rowSums[0], (int) columnSums[0]);
        double own = corner.probability((int) counts[0][0]) * (1 + 1e-7);
        double p = IntStream.rangeClosed(corner.getSupportLowerBound(), corner.getSupportUpperBound())
                .mapToDouble(corner::probability)
                .filter(chance -> chance <= own)
                .sum();
        return p > 1 - 1e-12
                ? 0
                : ChiSquaredDistribution.of(1).inverseSurvivalProbability(Math.max(p, Double.MIN_NORMAL));
    }

    /** Positive if the first cell has more birds than it expects. */
    double sign() {
        return Math.signum(counts[0][0] - expected(new At(0, 0)));
    }
}
