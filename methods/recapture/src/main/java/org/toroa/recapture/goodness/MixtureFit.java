package org.toroa.recapture.goodness;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.toroa.numerics.optimise.Objective;
import org.toroa.numerics.optimise.Starts;

/**
 * Tests whether birds that were missed behave as a mixture of those that were seen at each site (Yantis et al. 1991). A
 * table's last rows, one for each site, are the bases; the others are the mixtures.
 */
final class MixtureFit implements Objective {
    private static final int STARTS = 10;

    /** R2ucare keeps each logit this near its row's first. An empty cell then expects a little, which its published figures show. */
    private static final double BOUND = 10;

    private final double[][] counts;
    private final int sites;
    private final int mixtures;
    private final int columns;

    private MixtureFit(double[][] counts, int sites) {
        this.counts = counts;
        this.sites = sites;
        mixtures = counts.length - sites;
        columns = counts[0].length;
    }

    static Contingency.Result of(Contingency whole, int sites) throws InterruptedException {
        if (whole.columns() <= sites
                || Arrays.stream(whole.rowSums).skip(whole.rows() - sites).anyMatch(sum -> sum == 0)) {
            return Contingency.Result.NONE;
        }
        Contingency table = pooled(whole, sites);
        int[] columns = IntStream.range(0, table.columns())
                .filter(column -> table.columnSums[column] > 0)
                .toArray();
        double[][] filled = IntStream.range(0, table.rows())
                .filter(row -> table.rowSums[row] > 0)
                .mapToObj(row -> Arrays.stream(columns)
                        .mapToDouble(column -> table.counts[row][column])
                        .toArray())
                .toArray(double[][]::new);
        int df = (filled.length - sites) * (columns.length - sites);
        if (df <= 0) {
            return Contingency.Result.NONE;
        }
        MixtureFit test = new MixtureFit(filled, sites);
        return new Contingency.Result(
                test.pearson(Starts.minimise(() -> test, STARTS, 1, 1).best().position()), df);
    }

    /** Bases are never pooled, and one mixture and one more column than there are sites must be left. */
    private static Contingency pooled(Contingency whole, int sites) {
        Contingency table = whole;
        while (true) {
            int mixtures = table.rows() - sites;
            boolean hasColumns = table.columns() > sites + 1;
            Contingency.At at = table.sparsest(hasColumns ? table.rows() : mixtures);
            if (table.expected(at) >= Contingency.LOW || (!hasColumns && mixtures == 1)) {
                return table;
            }
            boolean byColumn = hasColumns && (at.row() >= mixtures || mixtures == 1 || table.hasThinnerColumn(at));
            table = byColumn ? table.poolColumn(at.column()) : table.poolRow(at.row(), mixtures);
        }
    }

    /** One for each base's cell, and then for each mixture's weight. The first of each row is not used. */
    @Override
    public int dimension() {
        return sites * columns + mixtures * sites;
    }

    @Override
    public void guess(double[] centre, double[] spread) {
        Arrays.fill(spread, 1);
        Arrays.fill(centre, 0);
        for (int i = 0; i < sites * columns; i++) {
            double[] base = counts[mixtures + i / columns];
            centre[i] = Math.log((base[i % columns] + 0.5) / (base[0] + 0.5));
        }
    }

    private static double[][] softmax(double[] position, int from, int rows, int width) {
        double[][] shares = new double[rows][];
        for (int row = 0; row < rows; row++) {
            double[] raised = Arrays.stream(position, from + row * width, from + (row + 1) * width)
                    .map(x -> Math.exp(BOUND * Math.sin(x / BOUND)))
                    .toArray();
            raised[0] = 1;
            double total = Arrays.stream(raised).sum();
            shares[row] = Arrays.stream(raised).map(each -> each / total).toArray();
        }
        return shares;
    }

    /** A base is a mixture of itself alone. */
    private double[][] weights(double[] position) {
        double[][] weights = Arrays.copyOf(softmax(position, sites * columns, mixtures, sites), counts.length);
        for (int site = 0; site < sites; site++) {
            weights[mixtures + site] = new double[sites];
            weights[mixtures + site][site] = 1;
        }
        return weights;
    }

    private double chance(double[] weights, double[][] bases, int column) {
        double chance = 0;
        for (int site = 0; site < sites; site++) {
            chance += weights[site] * bases[site][column];
        }
        return chance;
    }

    @Override
    public double evaluate(double[] position, double[] gradient) {
        double[][] bases = softmax(position, 0, sites, columns);
        double[][] weights = weights(position);
        Arrays.fill(gradient, 0);
        double[] bySite = new double[sites];
        double sum = 0;
        for (int row = 0; row < counts.length; row++) {
            for (int column = 0; column < columns; column++) {
                double count = counts[row][column];
                double chance = chance(weights[row], bases, column);
                sum -= count == 0 ? 0 : count * Math.log(chance);
                for (int site = 0; site < sites && count > 0; site++) {
                    double fromSite = count * weights[row][site] * bases[site][column] / chance;
                    bySite[site] += fromSite;
                    gradient[site * columns + column] -= fromSite;
                    if (row < mixtures) {
                        gradient[sites * columns + row * sites + site] += count * weights[row][site] - fromSite;
                    }
                }
            }
        }
        for (int i = 0; i < sites * columns; i++) {
            gradient[i] += bySite[i / columns] * bases[i / columns][i % columns];
        }
        for (int i = 0; i < gradient.length; i++) {
            boolean first = i < sites * columns ? i % columns == 0 : (i - sites * columns) % sites == 0;
            gradient[i] *= first ? 0 : Math.cos(position[i] / BOUND);
        }
        return sum;
    }

    private double pearson(double[] position) {
        double[][] bases = softmax(position, 0, sites, columns);
        double[][] weights = weights(position);
        double sum = 0;
        for (int row = 0; row < counts.length; row++) {
            double birds = Arrays.stream(counts[row]).sum();
            for (int column = 0; column < columns; column++) {
                double expected = birds * chance(weights[row], bases, column);
                sum += expected == 0 ? 0 : Math.pow(counts[row][column] - expected, 2) / expected;
            }
        }
        return sum;
    }
}
