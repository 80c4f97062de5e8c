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
import org.toroa.models.biology.Trait;
import org.toroa.models.fishing.Tally;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Exposure;
import org.toroa.models.sefra.Parameters;
import org.toroa.numerics.prior.Logistic;
import org.toroa.numerics.prior.Prior;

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
    @Property(seed = "1", tries = 300)
    void theGradientMatchesFiniteDifferences(@ForAll long seed) {
        SefraDensity density = new SefraDensity(Simulated.of(seed));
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

    /** With the next test, this shows that the sampler's coordinates leave the posterior as the report defines it. */
    @Property(seed = "2", tries = 200)
    void theDensityIsThatOfTheReportsEquations(@ForAll long seed) {
        Assessment assessment = Simulated.of(seed);
        SefraDensity density = new SefraDensity(assessment);
        double[] one = somewhere(density, seed);
        double[] other = somewhere(density, seed + 1);
        double[] unused = new double[one.length];
        assertThat(density.evaluate(one, unused) - density.evaluate(other, unused))
                .isCloseTo(asWritten(assessment, density, one) - asWritten(assessment, density, other), within(1e-7));
    }

    @Property(seed = "3", tries = 100)
    void theChangeOfCoordinatesHasAConstantJacobian(@ForAll long seed) {
        Assessment assessment = Simulated.of(seed);
        SefraDensity density = new SefraDensity(assessment);
        assertThat(volume(assessment, density, somewhere(density, seed))
                        / volume(assessment, density, somewhere(density, seed + 1)))
                .isCloseTo(1, within(1e-5));
    }

    private static double volume(Assessment assessment, SefraDensity density, double[] position) {
        double[][] jacobian = new double[position.length][position.length];
        for (int i = 0; i < position.length; i++) {
            double[] above = linkScale(assessment, density, moved(position, i, STEP));
            double[] below = linkScale(assessment, density, moved(position, i, -STEP));
            Arrays.setAll(jacobian[i], j -> (above[j] - below[j]) / (2 * STEP));
        }
        return absoluteDeterminant(jacobian);
    }

    @Test
    void anEvaluationAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (long seed = 0; seed < 20; seed++) {
            SefraDensity density = new SefraDensity(Simulated.of(seed));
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

    /** Equations 4, 5, 9 to 12, 18 and 21, species by species, with none of the model's short cuts. */
    private static double asWritten(Assessment assessment, SefraDensity density, double[] position) {
        Parameters at = new Parameters(assessment);
        double[] values = new double[at.count()];
        density.parametersAt(position, values);
        int taxa = assessment.taxa().size();
        int fisheries = assessment.fisheryGroups().size();
        double[][] logQ = new double[fisheries][at.speciesGroups().size()];
        double[][] logitPsi = new double[fisheries][at.speciesGroups().size()];
        double sum = 0;
        for (int f = 0; f < fisheries; f++) {
            int fleet = f;
            Arrays.setAll(logQ[f], z -> Math.log(values[at.catchability(fleet, z)]));
            Arrays.setAll(logitPsi[f], z -> Logistic.logit(values[at.liveCapture(fleet, z)]));
            for (int k = 0; k < assessment.codes().size(); k++) {
                sum += logLikelihood(assessment, at, values, f, k);
            }
            for (int g = 0; g < at.piGroups().size(); g++) {
                for (int r = 1; r < at.resolutions().size(); r++) {
                    double odds = values[at.identification(f, g, r)] / values[at.identification(f, g, 0)];
                    sum -= Math.pow(Math.log(odds), 2) / 2;
                }
            }
        }
        Prior.Point point = new Prior.Point();
        for (int i = 0; i < 2 * taxa; i++) {
            Trait trait = i < taxa ? Trait.N_BREEDING_PAIRS : Trait.P_BREEDING;
            assessment.taxa().get(i % taxa).prior(trait).evaluate(position[i], point);
            assertThat(values[at.breedingPairs(0) + i]).isEqualTo(point.value());
            sum += point.logDensity();
        }
        return sum + effectsPrior(logQ, Double.POSITIVE_INFINITY) + effectsPrior(logitPsi, 5);
    }

    private static double logLikelihood(Assessment assessment, Parameters at, double[] values, int f, int code) {
        double expected = 0;
        double alive = 0;
        for (int s = 0; s < assessment.taxa().size(); s++) {
            int r = assessment.taxa().get(s).codes().indexOf(assessment.codes().get(code));
            if (r >= 0) {
                double pBreeding = values[at.pBreeding(s)];
                Exposure exposure = assessment.observed(f, s);
                double captures = values[at.catchability(f, at.speciesGroupOf(s))]
                        * (2 * values[at.breedingPairs(s)] / pBreeding)
                        * (exposure.atLarge() - pBreeding * exposure.nesting())
                        * values[at.identification(f, at.piGroupOf(s), r)];
                expected += captures;
                alive += captures * values[at.liveCapture(f, at.speciesGroupOf(s))];
            }
        }
        Tally birds = assessment.captures(f, code);
        return expected == 0
                ? 0
                : birds.caught() * Math.log(expected)
                        - expected
                        + birds.alive() * Math.log(alive / expected)
                        + birds.dead() * Math.log(1 - alive / expected);
    }

    /** Standard normal coefficients on the normalised Helmert basis. */
    private static double effectsPrior(double[][] predictors, double interceptSd) {
        double[] means = Arrays.stream(predictors)
                .mapToDouble(row -> Arrays.stream(row).average().orElseThrow())
                .toArray();
        double intercept = Arrays.stream(means).average().orElseThrow();
        double squares = Math.pow(intercept / interceptSd, 2) + helmertSquares(means);
        return -(squares
                        + Arrays.stream(predictors)
                                .mapToDouble(SefraDensityTest::helmertSquares)
                                .sum())
                / 2;
    }

    private static double helmertSquares(double[] x) {
        double squares = 0;
        for (int k = 1; k < x.length; k++) {
            squares += Math.pow(k * x[k] - Arrays.stream(x, 0, k).sum(), 2) / (k * (k + 1));
        }
        return squares;
    }

    /** The priors' own coordinates, log q, logit Ψ and the logits of π. */
    private static double[] linkScale(Assessment assessment, SefraDensity density, double[] position) {
        Parameters at = new Parameters(assessment);
        double[] values = new double[at.count()];
        density.parametersAt(position, values);
        double[] link = position.clone();
        int next = 2 * assessment.taxa().size();
        for (int p = 0; p < at.breedingPairs(0); p++) {
            int level = (p - at.identification(0, 0, 0)) % at.resolutions().size();
            if (p < at.liveCapture(0, 0)) {
                link[next++] = Math.log(values[p]);
            } else if (p < at.identification(0, 0, 0)) {
                link[next++] = Logistic.logit(values[p]);
            } else if (level > 0) {
                link[next++] = Math.log(values[p] / values[p - level]);
            }
        }
        assertThat(next).isEqualTo(position.length);
        return link;
    }

    private static double absoluteDeterminant(double[][] rows) {
        double determinant = 1;
        for (int c = 0; c < rows.length; c++) {
            int column = c;
            Arrays.sort(rows, c, rows.length, (a, b) -> Double.compare(Math.abs(b[column]), Math.abs(a[column])));
            determinant *= Math.abs(rows[c][c]);
            for (int r = c + 1; r < rows.length; r++) {
                double factor = rows[r][c] / rows[c][c];
                for (int j = c; j < rows.length; j++) {
                    rows[r][j] -= factor * rows[c][j];
                }
            }
        }
        return determinant;
    }
}
