package org.toroa.fit.sefra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Parameters;

class SefraDensityTest {
    private static final double STEP = 1e-5;

    private static double[] somewhere(SefraDensity density, long seed) {
        double[] centre = new double[density.dimension()];
        density.guess(centre, new double[centre.length]);
        Random random = new Random(seed);
        return Arrays.stream(centre).map(x -> x + random.nextGaussian()).toArray();
    }

    private static double[] moved(double[] position, int coordinate, double by) {
        double[] moved = position.clone();
        moved[coordinate] += by;
        return moved;
    }

    /** Central differences err by about STEP² × the third derivative, plus rounding of 10⁻¹⁶ × the density / STEP. */
    @Property(seed = "1", tries = 1000)
    void theGradientMatchesFiniteDifferences(@ForAll long seed) {
        SefraDensity density = densityOf(Simulated.of(seed));
        double[] position = somewhere(density, seed);
        double[] gradient = new double[position.length];
        double[] unused = new double[position.length];
        Arrays.fill(gradient, Double.NaN);
        assertThat(density.evaluate(position, gradient)).isFinite();
        for (int i = 0; i < position.length; i++) {
            double rise = density.evaluate(moved(position, i, STEP), unused)
                    - density.evaluate(moved(position, i, -STEP), unused);
            assertThat(gradient[i]).isCloseTo(rise / (2 * STEP), within(1e-5 * (1 + Math.abs(gradient[i]))));
        }
    }

    /**
     * The density in the sampler's coordinates must be the report's, on the link scales, times the Jacobian between the
     * two. The Jacobian is by finite differences, and its logarithm is good to about 10⁻⁶.
     */
    @Property(seed = "2", tries = 300)
    void theDensityIsThatOfTheReportsEquations(@ForAll long seed) {
        Assessment assessment = Simulated.of(seed);
        SefraDensity density = densityOf(assessment);
        double[] one = somewhere(density, seed);
        double[] other = somewhere(density, seed + 1);
        double[] unused = new double[one.length];
        assertThat(density.evaluate(one, unused) - density.evaluate(other, unused))
                .isCloseTo(expected(assessment, density, one) - expected(assessment, density, other), within(1e-4));
    }

    private static double expected(Assessment assessment, SefraDensity density, double[] position) {
        Parameters at = new Parameters(assessment);
        double[][] jacobian = new double[position.length][position.length];
        for (int i = 0; i < position.length; i++) {
            double[] above = new AsWritten(assessment, at, density, moved(position, i, STEP)).linkScale();
            double[] below = new AsWritten(assessment, at, density, moved(position, i, -STEP)).linkScale();
            assertThat(above).hasSameSizeAs(position);
            Arrays.setAll(jacobian[i], j -> (above[j] - below[j]) / (2 * STEP));
        }
        return new AsWritten(assessment, at, density, position).logDensity() + AsWritten.eliminate(jacobian);
    }

    @Test
    void anEvaluationAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (long seed = 0; seed < 20; seed++) {
            SefraDensity density = densityOf(Simulated.of(seed));
            double[] position = somewhere(density, seed);
            double[] gradient = new double[position.length];
            density.evaluate(position, gradient);
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 5000; i++) {
                density.evaluate(position, gradient);
            }
            // The smallest object has 16 bytes; the JVM's own compiling may take a few.
            assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(5000);
        }
    }

    private static SefraDensity densityOf(Assessment assessment) {
        return new SefraDensity(assessment, new Parameters(assessment));
    }
}
