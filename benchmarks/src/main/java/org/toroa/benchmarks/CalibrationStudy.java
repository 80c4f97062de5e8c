package org.toroa.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.toroa.models.table.Spelling;

/** The tests of calibration and coverage. CI runs them on fewer data sets than {@code benchmarks/run calibrate} does. */
public final class CalibrationStudy {
    /** Of a sound Toroa failing any test of uniform ranks, and again of its failing any test on clustered captures. */
    private static final double FALSE_ALARM = 0.00025;
    /** Six families of quantities in the default model, and nine with every option. */
    private static final int UNIFORMITY_TESTS = 15;

    private static final int CLUSTER_TESTS = 5;
    /** Among 79 draws the warning needs a p-value of 0, and such p-values are that small at most twice as often. */
    private static final double WARNING_RATE = 2.0 / 80;

    private static final List<String> NEGATIVE_BINOMIAL = List.of("model.distribution=negative_binomial");

    /** A line of the study's table. */
    record Outcome(String line, boolean passed) {}

    private final Example example;

    CalibrationStudy(Path southernOcean) throws IOException {
        example = new Example(southernOcean, List.of());
    }

    /** Takes the folder of the simulated example, and a number of data sets. */
    public static void main(String[] args) throws IOException {
        CalibrationStudy study = new CalibrationStudy(Path.of(args[0]));
        int dataSets = Integer.parseInt(args[1]);
        List<Outcome> outcomes = new ArrayList<>();
        outcomes.addAll(study.sound("default model", List.of(), dataSets));
        outcomes.addAll(study.sound("every option", Calibration.ALL_OPTIONS, dataSets));
        for (Bug bug : List.of(Bug.COUNTED_TWICE, Bug.NESTING_IGNORED, Bug.STATUS_SWAPPED)) {
            outcomes.add(study.caught(bug, dataSets));
        }
        outcomes.addAll(study.clustered(dataSets));
        outcomes.forEach(outcome -> System.out.println((outcome.passed ? "ok      " : "FAILED  ") + outcome.line));
        Calibration across =
                Calibration.of(study.example, NEGATIVE_BINOMIAL, Observers.CLUSTERS_ACROSS_CODES, Bug.NONE, dataSets);
        for (String family : List.of("q", "deaths")) {
            System.out.println("        clusters across codes, negative binomial: " + coverage(across, family));
        }
        System.exit(outcomes.stream().allMatch(Outcome::passed) ? 0 : 1);
    }

    List<Outcome> sound(String name, List<String> settings, int dataSets) throws IOException {
        Calibration calibration = Calibration.of(example, settings, Observers.AS_MODELLED, Bug.NONE, dataSets);
        List<Outcome> outcomes = new ArrayList<>();
        for (String family : calibration.families()) {
            double p = calibration.uniformity(family);
            outcomes.add(new Outcome(
                    String.format(Locale.ROOT, "%s: ranks of %s are uniform, p = %.2g", name, family, p),
                    p >= FALSE_ALARM / UNIFORMITY_TESTS));
        }
        if (settings.isEmpty()) {
            int most = BinomialDistribution.of(dataSets, WARNING_RATE)
                    .inverseSurvivalProbability(FALSE_ALARM / CLUSTER_TESTS);
            outcomes.add(new Outcome(name + ": " + warnings(calibration), calibration.warned() <= most));
        }
        return outcomes;
    }

    /** Passes if the bug fails the test that the sound model is held to. */
    Outcome caught(Bug bug, int dataSets) throws IOException {
        Calibration calibration = Calibration.of(example, List.of(), Observers.AS_MODELLED, bug, dataSets);
        String worst = Collections.min(calibration.families(), Comparator.comparingDouble(calibration::uniformity));
        double p = calibration.uniformity(worst);
        return new Outcome(
                String.format(Locale.ROOT, "bug %s: ranks of %s are not uniform, p = %.2g", Spelling.of(bug), worst, p),
                p < FALSE_ALARM / UNIFORMITY_TESTS);
    }

    List<Outcome> clustered(int dataSets) throws IOException {
        Calibration poisson = Calibration.of(example, List.of(), Observers.CLUSTERS, Bug.NONE, dataSets);
        Calibration negativeBinomial =
                Calibration.of(example, NEGATIVE_BINOMIAL, Observers.CLUSTERS, Bug.NONE, dataSets);
        BinomialDistribution atStatedRate = BinomialDistribution.of(dataSets, 0.95);
        int fewest = atStatedRate.inverseCumulativeProbability(FALSE_ALARM / CLUSTER_TESTS / 2);
        int most = atStatedRate.inverseSurvivalProbability(FALSE_ALARM / CLUSTER_TESTS / 2);
        List<Outcome> outcomes = new ArrayList<>();
        outcomes.add(new Outcome("clusters, Poisson: " + warnings(poisson), poisson.warned() > 0.8 * dataSets));
        outcomes.add(new Outcome(
                "clusters, Poisson: " + coverage(poisson, "q") + "; " + coverage(poisson, "deaths"),
                poisson.covered("q") < fewest));
        for (String family : List.of("q", "deaths")) {
            int covered = negativeBinomial.covered(family);
            outcomes.add(new Outcome(
                    "clusters, negative binomial: " + coverage(negativeBinomial, family),
                    covered >= fewest && covered <= most));
        }
        return outcomes;
    }

    private static String warnings(Calibration calibration) {
        return calibration.warned() + " of " + calibration.trials().size() + " fits warn of overdispersion";
    }

    private static String coverage(Calibration calibration, String family) {
        return calibration.covered(family) + " of " + calibration.trials().size() + " intervals hold the true "
                + family;
    }
}
