package org.toroa.benchmarks.population;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.toroa.models.method.Work;
import org.toroa.models.population.BycatchRate;
import org.toroa.models.population.ColonyData;
import org.toroa.models.population.Covariate;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.FleetOverlap;
import org.toroa.models.population.Observation;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Search;
import org.toroa.models.population.Seasons;
import org.toroa.numerics.summary.Summary;
import org.toroa.population.colony.PopulationAssembly;
import org.toroa.population.fit.ModelFit;
import org.toroa.population.simulated.AlbatrossExample;
import org.toroa.population.simulated.SimulatedColony;
import org.toroa.testing.Project;
import org.toroa.testing.Stages;

/** Times one fit of the simulated colony from one start, and how the cost of a gradient grows. Prints a name and a figure a line. */
public final class PopulationBenchmark {
    private static final Search ONE_START = new Search(1, 1, false);
    private static final int ROUNDS = 5;
    private static final int TIMES_THE_YEARS = 4;

    /** The same effort and maps, spread over 25 times the cells. */
    private static final String FINER = """
            grid_degrees: 1
            files:
              effort-total-*.csv: {cell_degrees: 5}
            """;

    private PopulationBenchmark() {}

    /** Takes "first" for the first fit of a new JVM, or "growth". */
    public static void main(String[] args) throws IOException, InterruptedException {
        SortedMap<String, String> files = AlbatrossExample.files(new SimulatedColony());
        PopulationModel model = model(files);
        if (args[0].equals("first")) {
            long start = System.nanoTime();
            FittedModel fit = fit(model);
            print("fit_seconds", (System.nanoTime() - start) / 1e9);
            print("gradients", (double) fit.gradients());
            return;
        }
        files.put("toroa.yaml", AlbatrossExample.MODEL + FINER);
        List<PopulationModel> models = List.of(model, model(files), longer(model));
        double[][] seconds = new double[models.size()][ROUNDS];
        for (int round = -1; round < ROUNDS; round++) {
            for (int m = 0; m < models.size(); m++) {
                long start = System.nanoTime();
                FittedModel fit = fit(models.get(m));
                // The round before the first warms the JVM, and is overwritten.
                seconds[m][Math.max(round, 0)] = (System.nanoTime() - start) / 1e9 / (double) fit.gradients();
            }
        }
        print("gradient_seconds", Summary.of(seconds[0]).median());
        print("finer_gradient_seconds", Summary.of(seconds[1]).median());
        print("longer_gradient_seconds", Summary.of(seconds[2]).median());
    }

    private static PopulationModel model(SortedMap<String, String> files) throws IOException {
        return model(Stages.prepared(Stages.read(new Project(files))).work());
    }

    static PopulationModel model(Work work) {
        return new PopulationModel(
                work.get(PopulationAssembly.COLONY),
                work.get(PopulationAssembly.ANALYSIS).base());
    }

    private static FittedModel fit(PopulationModel model) throws InterruptedException {
        FittedModel fit = ModelFit.of(model, ONE_START, 1);
        if (!fit.converged()) {
            throw new IllegalStateException("the fit did not converge, so its time means nothing");
        }
        return fit;
    }

    /** The history of fishing, climate and observation, several times over. */
    private static PopulationModel longer(PopulationModel model) {
        ColonyData data = model.data();
        Seasons seasons = data.seasons();
        List<Observation> observations = new ArrayList<>();
        List<BycatchRate> rates = new ArrayList<>();
        for (int copy = 0; copy < TIMES_THE_YEARS; copy++) {
            int later = copy * seasons.years();
            data.observations()
                    .forEach(seen -> observations.add(
                            new Observation(seen.series(), seen.year() + later, seen.value(), seen.se())));
            data.rates()
                    .forEach(rate -> rates.add(new BycatchRate(
                            rate.source(),
                            rate.fleet(),
                            rate.firstStep() + 12 * later,
                            rate.overlap(),
                            rate.rate(),
                            rate.se(),
                            rate.multiplier())));
        }
        return new PopulationModel(
                new ColonyData(
                        new Seasons(
                                seasons.firstYear(),
                                seasons.firstYear() + TIMES_THE_YEARS * seasons.years() - 1,
                                seasons.firstMonth(),
                                seasons.seasonMonths()),
                        data.life(),
                        repeated(data.returnRates()),
                        data.fleets().stream()
                                .map(fleet -> new FleetOverlap(
                                        fleet.name(),
                                        fleet.unit(),
                                        repeated(Arrays.asList(fleet.overlap())).toArray(double[][]::new)))
                                .toList(),
                        data.covariates().stream()
                                .map(one ->
                                        new Covariate(one.name(), repeated(one.values()), one.centre(), one.scale()))
                                .toList(),
                        observations,
                        rates),
                model.choice());
    }

    private static <T> List<T> repeated(List<T> items) {
        return Collections.nCopies(TIMES_THE_YEARS, items).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static void print(String name, double figure) {
        System.out.println(name + " " + figure);
    }
}
