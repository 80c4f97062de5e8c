package org.toroa.numerics.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * What the Hessian of a negative log likelihood says at its minimum: which directions the data pin down, and how
 * closely. A direction is flat along a ridge, and where an estimate has run off to a boundary.
 */
public final class Curvature {
    /** Central differences of an exact gradient are then right to about ten digits. */
    private static final double STEP = 1e-5;

    /** Less curvature than this is a standard error over 100, in coordinates where 1 is large. */
    private static final double FLAT = 1e-4;

    /** A direction is also flat if its curvature is this small a share of its own coordinates'. */
    private static final double CANCELLED = 1e-8;

    /** A vector leans along the flat directions if more than this share of its squared length lies in them. */
    private static final double LEANS = 1e-5;

    private final double[][] hessian;
    private final List<double[]> flat = new ArrayList<>();

    /** Each is an eigenvector over the root of its eigenvalue, so their outer products add up to the covariance. */
    private final List<double[]> axes = new ArrayList<>();

    private boolean saddle;

    private Curvature(double[][] hessian) {
        this.hessian = hessian;
        int size = hessian.length;
        if (size == 0) {
            return;
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!Arrays.stream(hessian).allMatch(row -> Double.isFinite(Vectors.largest(row)))
                || !eigen.decompose(new DMatrixRMaj(hessian))) {
            saddle = true;
            for (int i = 0; i < size; i++) {
                flat.add(unit(i));
            }
            return;
        }
        for (int k = 0; k < size; k++) {
            double[] vector = Arrays.copyOf(eigen.getEigenVector(k).getData(), size);
            double value = eigen.getEigenvalue(k).getReal();
            double own = 0;
            for (int i = 0; i < size; i++) {
                own += vector[i] * vector[i] * Math.abs(hessian[i][i]);
            }
            double threshold = Math.max(FLAT, CANCELLED * own);
            if (value > threshold) {
                axes.add(Arrays.stream(vector).map(x -> x / Math.sqrt(value)).toArray());
            } else {
                flat.add(vector);
                saddle |= value < -100 * threshold;
            }
        }
    }

    /** Takes the Hessian by central differences of the gradient: two evaluations a coordinate. */
    public static Curvature at(Supplier<? extends Objective> objectives, double[] position, int threads)
            throws InterruptedException {
        int size = position.length;
        double[][] hessian = new double[size][];
        int shares = Math.max(1, Math.min(threads, size));
        SideBySide.run(shares, shares, share -> {
            Objective objective = objectives.get();
            for (int i = share; i < size; i += shares) {
                hessian[i] = row(objective, position, i);
            }
            return share;
        });
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                hessian[i][j] = (hessian[i][j] + hessian[j][i]) / 2;
                hessian[j][i] = hessian[i][j];
            }
        }
        return new Curvature(hessian);
    }

    private static double[] row(Objective objective, double[] position, int coordinate) {
        double[] moved = position.clone();
        double[] above = new double[moved.length];
        double[] below = new double[moved.length];
        moved[coordinate] = position[coordinate] + STEP;
        double sum = objective.evaluate(moved, above);
        moved[coordinate] = position[coordinate] - STEP;
        sum += objective.evaluate(moved, below);
        for (int j = 0; j < moved.length; j++) {
            above[j] = Double.isFinite(sum) ? (above[j] - below[j]) / (2 * STEP) : Double.NaN;
        }
        return above;
    }

    public double hessian(int row, int column) {
        return hessian[row][column];
    }

    /** The number of directions that are not flat. */
    public int rank() {
        return axes.size();
    }

    /** False if the objective curves downward in some direction, or has no value close by. */
    public boolean isMinimum() {
        return !saddle;
    }

    /** Whether the data pin down a quantity that has this gradient. A product may be, where its factors are not. */
    public boolean isEstimable(double[] gradient) {
        return squaredLength(flat, gradient) <= LEANS * Vectors.dot(gradient, gradient);
    }

    public boolean isEstimable(int coordinate) {
        return isEstimable(unit(coordinate));
    }

    /** By the delta method, for a quantity that has this gradient. NaN if it is not estimable. */
    public double standardError(double[] gradient) {
        return isEstimable(gradient) ? Math.sqrt(squaredLength(axes, gradient)) : Double.NaN;
    }

    public double standardError(int coordinate) {
        return standardError(unit(coordinate));
    }

    /**
     * How a quantity with this gradient moves with each of {@link #rank} independent standard normal errors. The dot
     * product of two quantities' loadings is their covariance.
     */
    public double[] loadings(double[] gradient) {
        return axes.stream().mapToDouble(axis -> Vectors.dot(axis, gradient)).toArray();
    }

    /** The same along the flat directions. Quantities that move together there cannot be told apart. */
    public double[] flatLoadings(double[] gradient) {
        return flat.stream().mapToDouble(axis -> Vectors.dot(axis, gradient)).toArray();
    }

    /** The Hessian's pseudo-inverse, which is right for every estimable quantity and for no other. */
    public double[][] covariance() {
        return outerProducts(axes);
    }

    /**
     * The coordinates that cannot be told apart, in sets that trade off among themselves. A set of one is flat on its
     * own: it is on a boundary, or the data say nothing of it.
     */
    public List<List<Integer>> confounded() {
        double[][] projection = outerProducts(flat);
        boolean[] placed = new boolean[hessian.length];
        List<List<Integer>> sets = new ArrayList<>();
        for (int first = 0; first < placed.length; first++) {
            if (placed[first] || projection[first][first] <= LEANS) {
                continue;
            }
            List<Integer> set = new ArrayList<>(List.of(first));
            for (int next = 0; next < set.size(); next++) {
                int i = set.get(next);
                for (int j = first + 1; j < placed.length; j++) {
                    if (!placed[j]
                            && projection[j][j] > LEANS
                            && Math.abs(projection[i][j]) > 0.01 * Math.sqrt(projection[i][i] * projection[j][j])) {
                        placed[j] = true;
                        set.add(j);
                    }
                }
            }
            sets.add(set.stream().sorted().toList());
        }
        return sets;
    }

    private double[][] outerProducts(List<double[]> vectors) {
        double[][] sum = new double[hessian.length][hessian.length];
        for (double[] vector : vectors) {
            for (int i = 0; i < sum.length; i++) {
                for (int j = 0; j < sum.length; j++) {
                    sum[i][j] += vector[i] * vector[j];
                }
            }
        }
        return sum;
    }

    private static double squaredLength(List<double[]> basis, double[] vector) {
        double sum = 0;
        for (double[] axis : basis) {
            double along = Vectors.dot(axis, vector);
            sum += along * along;
        }
        return sum;
    }

    private double[] unit(int coordinate) {
        double[] unit = new double[hessian.length];
        unit[coordinate] = 1;
        return unit;
    }
}
