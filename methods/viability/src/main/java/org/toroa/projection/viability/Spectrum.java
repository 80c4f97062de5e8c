package org.toroa.projection.viability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The growth of any non-negative matrix, reducible or not (Caswell 2001, section 4.5).
 *
 * <p>Stages that can all reach each other form a loop, with a growth rate of its own. λ is the greatest of these.
 */
final class Spectrum {
    /** Rates closer than this share are taken as equal. */
    static final double TIE = 1e-9;

    private record Loop(List<Integer> stages, Perron perron) {}

    private final double[][] matrix;
    /** By stage to, then stage from. */
    private final boolean[][] reached;
    /** The fastest first. */
    private final List<Loop> loops = new ArrayList<>();

    Spectrum(double[][] matrix) {
        this.matrix = matrix;
        reached = reachable(matrix);
        for (int i = 0; i < matrix.length; i++) {
            int stage = i;
            List<Integer> stages = IntStream.range(0, matrix.length)
                    .filter(other -> reached[stage][other] && reached[other][stage])
                    .boxed()
                    .toList();
            if (stages.get(0) == stage) {
                loops.add(new Loop(stages, new Perron(part(matrix, stages))));
            }
        }
        loops.sort(Comparator.comparingDouble(loop -> -loop.perron.root));
    }

    double lambda() {
        return loops.get(0).perron.root;
    }

    /** Whether one loop alone grows at λ. Otherwise the eigenvectors are not unique, or λ has no derivative. */
    boolean isSimple() {
        return lambda() > 0 && (loops.size() == 1 || loops.get(1).perron.root < lambda() * (1 - TIE));
    }

    /** The stages of the loop that sets λ. */
    List<Integer> dominantStages() {
        return loops.get(0).stages;
    }

    double secondModulus() {
        return Math.max(loops.get(0).perron.secondModulus(), loops.size() == 1 ? 0 : loops.get(1).perron.root);
    }

    /** The right eigenvector, adding up to 1. It is exactly zero where the dominant loop sends no bird. */
    double[] stableStages() {
        List<Integer> dominant = dominantStages();
        double[] vector = new double[matrix.length];
        for (int i = 0; i < dominant.size(); i++) {
            vector[dominant.get(i)] = loops.get(0).perron.vector[i];
        }
        List<Integer> fed = IntStream.range(0, matrix.length)
                .filter(stage -> reached[stage][dominant.get(0)] && !dominant.contains(stage))
                .boxed()
                .toList();
        if (!fed.isEmpty()) {
            double[] arrivals = fed.stream()
                    .mapToDouble(stage -> dot(matrix[stage], vector))
                    .toArray();
            double[] held = Perron.resolve(lambda(), new DMatrixRMaj(part(matrix, fed)), arrivals);
            for (int i = 0; i < held.length; i++) {
                vector[fed.get(i)] = Math.max(0, held[i]);
            }
        }
        double total = Arrays.stream(vector).sum();
        return Arrays.stream(vector).map(value -> value / total).toArray();
    }

    /** The left eigenvector, relative to the first stage that has any value. */
    double[] reproductiveValues() {
        double[][] transposed = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        double[] vector = new Spectrum(transposed).stableStages();
        double first =
                Arrays.stream(vector).filter(value -> value > 0).findFirst().orElseThrow();
        return Arrays.stream(vector).map(value -> value / first).toArray();
    }

    static double[][] part(double[][] matrix, List<Integer> stages) {
        return stages.stream()
                .map(to -> stages.stream().mapToDouble(from -> matrix[to][from]).toArray())
                .toArray(double[][]::new);
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Warshall's algorithm. */
    private static boolean[][] reachable(double[][] matrix) {
        int size = matrix.length;
        boolean[][] reached = new boolean[size][size];
        for (int to = 0; to < size; to++) {
            for (int from = 0; from < size; from++) {
                reached[to][from] = to == from || matrix[to][from] > 0;
            }
        }
        for (int via = 0; via < size; via++) {
            for (int to = 0; to < size; to++) {
                for (int from = 0; from < size; from++) {
                    reached[to][from] |= reached[to][via] && reached[via][from];
                }
            }
        }
        return reached;
    }
}
