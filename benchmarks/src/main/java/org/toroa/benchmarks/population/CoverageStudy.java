package org.toroa.benchmarks.population;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.toroa.models.method.Work;
import org.toroa.models.population.Estimate;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.Series;
import org.toroa.models.project.Records;
import org.toroa.numerics.summary.Summary;
import org.toroa.population.colony.PopulationAssembly;
import org.toroa.population.fit.ModelFit;
import org.toroa.population.simulated.AlbatrossExample;
import org.toroa.population.simulated.SimulatedColony;
import org.toroa.projection.population.Interval;
import org.toroa.projection.population.Past;
import org.toroa.testing.Project;
import org.toroa.testing.Stages;

/** Fits many simulated colonies, and counts how often each 95% interval holds the truth. */
public final class CoverageStudy {
    private final SimulatedColony colony = new SimulatedColony();
    private final List<Records> setting;

    /** One interval of one colony. */
    record Trial(String quantity, double truth, Interval interval) {}

    /** All the intervals of one colony, and the super-fleet that its fit blames most. */
    record Outcome(List<Trial> trials, boolean converged, String blamed) {}

    CoverageStudy() throws IOException {
        SortedMap<String, String> files = colony.setting();
        files.put("toroa.yaml", AlbatrossExample.MODEL);
        setting = Stages.read(new Project(files));
    }

    Outcome fit(int number) throws IOException, InterruptedException {
        SortedMap<String, String> files = colony.observations(number);
        files.put("toroa.yaml", AlbatrossExample.MODEL);
        List<Records> records = new ArrayList<>(setting);
        Stages.read(new Project(files)).stream()
                .filter(file -> file.settings().isEmpty())
                .forEach(records::add);
        Work work = Stages.prepared(records).work();
        FittedModel fit = ModelFit.of(
                PopulationBenchmark.model(work),
                work.get(PopulationAssembly.ANALYSIS).search(),
                1);
        Past past = Past.of(work.get(PopulationAssembly.COLONY), fit);

        List<Trial> trials = new ArrayList<>();
        SimulatedColony.parameters().forEach((name, truth) -> {
            Estimate estimate = fit.estimate(name);
            trials.add(new Trial(name, truth, new Interval(estimate.value(), estimate.lower(), estimate.upper())));
        });
        past.tolls()
                .forEach(toll -> trials.add(
                        new Trial("deaths[" + toll.fleet() + "]", colony.deaths(toll.fleet()), toll.total())));
        int last = colony.pairs().length - 1;
        trials.add(new Trial(
                "pairs in the last year",
                colony.pairs()[last],
                past.of(Series.BREEDING_PAIRS).get(last)));
        String blamed = past.causes().stream()
                .filter(cause -> !cause.cause().equals(Past.FISHING))
                .max(Comparator.comparingDouble(cause -> cause.pairYearsLost().value()))
                .orElseThrow()
                .cause();
        return new Outcome(trials, fit.converged(), blamed);
    }

    /** Takes the number of colonies. */
    public static void main(String[] args) throws IOException, InterruptedException, ExecutionException {
        int colonies = Integer.parseInt(args[0]);
        CoverageStudy study = new CoverageStudy();
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<Outcome> outcomes = new ArrayList<>();
        try {
            for (var outcome : pool.invokeAll(IntStream.rangeClosed(1, colonies)
                    .<Callable<Outcome>>mapToObj(number -> () -> study.fit(number))
                    .toList())) {
                outcomes.add(outcome.get());
            }
        } finally {
            pool.shutdownNow();
        }
        report(outcomes);
    }

    private static void report(List<Outcome> outcomes) {
        int colonies = outcomes.size();
        // A right interval falls below this count about once in a hundred studies.
        int fewest = BinomialDistribution.of(colonies, 0.95).inverseCumulativeProbability(0.01);
        System.out.printf(
                Locale.ROOT,
                "%-24s %10s %10s %8s   (fewer than %d is too few)%n",
                "quantity",
                "truth",
                "median",
                "covered",
                fewest);
        for (int i = 0; i < outcomes.get(0).trials().size(); i++) {
            int place = i;
            List<Trial> trials = outcomes.stream()
                    .map(outcome -> outcome.trials().get(place))
                    .toList();
            long covered = trials.stream()
                    .filter(trial -> trial.interval().contains(trial.truth()))
                    .count();
            double median = Summary.of(trials.stream()
                            .mapToDouble(trial -> trial.interval().value())
                            .toArray())
                    .median();
            System.out.printf(
                    Locale.ROOT,
                    "%-24s %10.4g %10.4g %8d   %s%n",
                    trials.get(0).quantity(),
                    trials.get(0).truth(),
                    median,
                    covered,
                    covered < fewest ? "TOO FEW" : "");
        }
        System.out.printf(
                Locale.ROOT,
                "%nOf %d simulated colonies, %d converged and %d blamed the illegal fleet most.%n",
                colonies,
                outcomes.stream().filter(Outcome::converged).count(),
                outcomes.stream()
                        .filter(outcome -> outcome.blamed().equals("Illegal"))
                        .count());
    }
}
