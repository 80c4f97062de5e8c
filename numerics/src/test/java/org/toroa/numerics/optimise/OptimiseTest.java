package org.toroa.numerics.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;

class OptimiseTest {
    private record Function(int dimension, ToDoubleBiFunction<double[], double[]> body) implements Objective {
        @Override
        public double evaluate(double[] position, double[] gradient) {
            Arrays.fill(gradient, 0);
            return body.applyAsDouble(position, gradient);
        }
    }

    private static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    @Test
    void followsRosenbrocksValley() {
        Objective valley = new Function(20, (x, gradient) -> {
            double sum = 0;
            for (int i = 0; i < x.length; i += 2) {
                double off = x[i + 1] - x[i] * x[i];
                sum += 100 * off * off + (1 - x[i]) * (1 - x[i]);
                gradient[i] = -400 * off * x[i] - 2 * (1 - x[i]);
                gradient[i + 1] = 200 * off;
            }
            return sum;
        });
        double[] start = new double[20];
        Arrays.setAll(start, i -> i % 2 == 0 ? -1.2 - 0.1 * i : 1);
        Minimum minimum = QuasiNewton.minimise(valley, start);
        assertThat(minimum.converged()).isTrue();
        assertThat(Arrays.stream(minimum.position()))
                .allSatisfy(x -> assertThat(x).isCloseTo(1, within(1e-5)));
    }

    @Test
    void stepsBackFromWhereThereIsNoValue() {
        Objective barrier = new Function(1, (x, gradient) -> {
            gradient[0] = 1000 - 1 / x[0];
            return 1000 * x[0] - Math.log(x[0]);
        });
        assertThat(QuasiNewton.minimise(barrier, new double[] {1}).position()[0])
                .isCloseTo(0.001, within(1e-9));
        assertThat(QuasiNewton.minimise(barrier, new double[] {-1}).converged()).isFalse();
    }

    @Test
    void doesNotCallAnEndlessSlopeConverged() {
        Objective slope = new Function(1, (x, gradient) -> {
            gradient[0] = 1;
            return x[0];
        });
        assertThat(QuasiNewton.minimise(slope, new double[1]).converged()).isFalse();
    }

    @Test
    void findsBothWellsWhateverTheThreads() throws InterruptedException {
        // The slope is (x + 1)(x + 0.25)(x - 1.25), so the wells are at -1 and 1.25.
        Objective wells = new Function(1, (x, gradient) -> {
            gradient[0] = (x[0] + 1) * (x[0] + 0.25) * (x[0] - 1.25);
            return Math.pow(x[0], 4) / 4 - 1.3125 * x[0] * x[0] / 2 - 0.3125 * x[0];
        });
        Starts one = Starts.minimise(() -> wells, 20, 1, 1);
        assertThat(one.best().position()[0]).isCloseTo(1.25, within(1e-6));
        assertThat(one.optima()).hasSize(2);
        assertThat(Starts.minimise(() -> wells, 20, 1, 3))
                .usingRecursiveComparison()
                .isEqualTo(one);
    }

    /** 30 of 100 at chance a·b, 20 of 50 at chance c, and 0 of 10 at chance d. */
    @Test
    void tellsARidgeAndABoundaryFromWhatIsEstimable() throws InterruptedException {
        Objective binomials = new Function(4, (x, gradient) -> {
            double[] p = Arrays.stream(x).map(OptimiseTest::logistic).toArray();
            double both = p[0] * p[1];
            gradient[0] = (70 * both / (1 - both) - 30) * (1 - p[0]);
            gradient[1] = (70 * both / (1 - both) - 30) * (1 - p[1]);
            gradient[2] = 50 * p[2] - 20;
            gradient[3] = 10 * p[3];
            return -30 * Math.log(both)
                    - 70 * Math.log1p(-both)
                    - 20 * Math.log(p[2])
                    - 30 * Math.log1p(-p[2])
                    - 10 * Math.log1p(-p[3]);
        });
        double[] x = QuasiNewton.minimise(binomials, new double[] {1, 0, 0, 0}).position();
        Curvature curvature = Curvature.at(() -> binomials, x, 2);
        assertThat(curvature.isMinimum()).isTrue();
        assertThat(curvature.rank()).isEqualTo(2);
        assertThat(curvature.confounded()).containsExactly(List.of(0, 1), List.of(3));
        assertThat(curvature.standardError(0)).isNaN();
        assertThat(curvature.covariance()[2][2]).isCloseTo(1 / (50 * 0.4 * 0.6), within(1e-7));
        double[] ofProduct = {0.3 * (1 - logistic(x[0])), 0.3 * (1 - logistic(x[1])), 0, 0};
        assertThat(curvature.standardError(ofProduct)).isCloseTo(Math.sqrt(0.3 * 0.7 / 100), within(1e-7));
    }

    @Test
    void knowsASaddle() throws InterruptedException {
        Objective saddle = new Function(2, (x, gradient) -> {
            gradient[0] = x[1];
            gradient[1] = x[0];
            return x[0] * x[1];
        });
        assertThat(Curvature.at(() -> saddle, new double[2], 1).isMinimum()).isFalse();
    }
}
