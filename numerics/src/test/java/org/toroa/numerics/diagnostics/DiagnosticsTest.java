package org.toroa.numerics.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.toroa.numerics.summary.Summary;

class DiagnosticsTest {
    private static final int CHAINS = 4;
    private static final int ITERATIONS = 201;
    private static final Mixing GOOD = new Mixing("a", 1.0099, 400, 400);

    /** The same arithmetic in another order, so only rounding may differ. recipe.R makes the figures. */
    @ParameterizedTest
    @CsvFileSource(resources = "/diagnostics/expected.csv", numLinesToSkip = 1)
    void matchesThePosteriorPackageOfR(
            String name,
            int kept,
            double rhat,
            double bulk,
            double tail,
            double mean,
            double sd,
            double median,
            double lower,
            double upper)
            throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/diagnostics/draws.csv"));
        int column = List.of(lines.get(0).split(",", -1)).indexOf(name);
        double[] draws = IntStream.range(0, CHAINS * ITERATIONS)
                .filter(i -> i % ITERATIONS < kept)
                .mapToDouble(i -> Double.parseDouble(lines.get(i + 1).split(",", -1)[column]))
                .toArray();

        Mixing mixing = new MixingDiagnostics(CHAINS, kept).of(name, draws);
        assertThat(mixing.rhat()).isCloseTo(rhat, withinPercentage(1e-7));
        assertThat(mixing.bulkEss()).isCloseTo(bulk, withinPercentage(1e-7));
        assertThat(mixing.tailEss()).isCloseTo(tail, withinPercentage(1e-7));
        Summary summary = Summary.of(draws);
        assertThat(new double[] {summary.mean(), summary.sd(), summary.median(), summary.lower(), summary.upper()})
                .containsExactly(new double[] {mean, sd, median, lower, upper}, within(1e-9));
    }

    @Test
    void chainsThatNeverMoveHaveNotConverged() {
        Mixing stuck = new MixingDiagnostics(CHAINS, 100).of("stuck", new double[400]);
        Convergence convergence = new Convergence(CHAINS, List.of(GOOD, stuck, GOOD), 0, 1);
        assertThat(convergence.problems()).isNotEmpty().allMatch(problem -> problem.contains("stuck"));
    }

    @Test
    void eachTestOfConvergenceCanFailAlone() {
        assertThat(new Convergence(CHAINS, List.of(GOOD), 0, 0.21).converged()).isTrue();
        assertOneProblem(new Convergence(CHAINS, List.of(GOOD, new Mixing("b", 1.01, 400, 400)), 0, 1), "R-hat");
        assertOneProblem(new Convergence(CHAINS, List.of(GOOD, new Mixing("b", 1, 399, 400)), 0, 1), "bulk ESS");
        assertOneProblem(new Convergence(CHAINS, List.of(GOOD, new Mixing("b", 1, 400, 399)), 0, 1), "tail ESS");
        assertOneProblem(new Convergence(CHAINS, List.of(GOOD), 1, 1), "diverged");
        assertOneProblem(new Convergence(CHAINS, List.of(GOOD), 0, 0.2), "E-BFMI");
    }

    private static void assertOneProblem(Convergence convergence, String words) {
        assertThat(convergence.problems()).singleElement().asString().contains(words);
    }

    @Test
    void bfmiIsSquaredJumpsOverSquaredDeviations() {
        assertThat(Convergence.bfmi(new double[] {1, 3, 2, 6}))
                .isCloseTo((4 + 1 + 16) / (4.0 + 0 + 1 + 9), within(1e-12));
    }
}
