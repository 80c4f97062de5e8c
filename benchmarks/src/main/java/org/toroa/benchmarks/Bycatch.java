package org.toroa.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The true parameters of the fishery groups, drawn from the priors of docs/method.md, and the captures that follow. */
final class Bycatch {
    /** One captured bird, under the code that the observer gave it. */
    record Bird(String code, boolean alive) {}

    /** Of a fishery group and species group: q, Ψ and K. */
    record Rates(double catchability, double liveCapture, double crypticMultiplier) {
        /** Equation 23. */
        double mortalityMultiplier() {
            return liveCapture * (1 - SURVIVAL_OF_RELEASED) + (1 - liveCapture) * crypticMultiplier;
        }
    }

    private static final double SURVIVAL_OF_RELEASED = 0.01;
    /** exp(β₀), whose prior is flat and so cannot be drawn from. */
    private static final double TYPICAL_CATCHABILITY = 3;

    private final List<Population> populations;
    private final List<String> speciesGroups;
    private final Map<List<String>, Rates> rates = new HashMap<>();
    /** Weights of genus, family and class, by fishery group and genus. */
    private final Map<List<String>, double[]> identification = new HashMap<>();

    Bycatch(List<String> fisheryGroups, List<Population> populations, Draws draws) {
        this.populations = populations;
        speciesGroups =
                populations.stream().map(Population::speciesGroup).distinct().toList();
        double liveIntercept = 5 * draws.normal();
        double[] catchByFishery = draws.summingToZero(fisheryGroups.size());
        double[] liveByFishery = draws.summingToZero(fisheryGroups.size());
        for (int f = 0; f < fisheryGroups.size(); f++) {
            double[] catchByGroup = draws.summingToZero(speciesGroups.size());
            double[] liveByGroup = draws.summingToZero(speciesGroups.size());
            for (int z = 0; z < speciesGroups.size(); z++) {
                rates.put(
                        List.of(fisheryGroups.get(f), speciesGroups.get(z)),
                        new Rates(
                                TYPICAL_CATCHABILITY * StrictMath.exp(catchByFishery[f] + catchByGroup[z]),
                                Draws.logistic(liveIntercept + liveByFishery[f] + liveByGroup[z]),
                                draws.logNormal(1.42, 0.186)));
            }
            for (Population population : populations) {
                identification.computeIfAbsent(
                        List.of(fisheryGroups.get(f), population.codes().get(0)),
                        key -> new double[] {1, StrictMath.exp(draws.normal()), StrictMath.exp(draws.normal())});
            }
        }
    }

    List<String> speciesGroups() {
        return speciesGroups;
    }

    Rates rates(String fisheryGroup, String speciesGroup) {
        return Objects.requireNonNull(rates.get(List.of(fisheryGroup, speciesGroup)));
    }

    /** Equation 10. */
    double expectedCaptures(String fisheryGroup, Population population, int month, int cell, double hooks) {
        return rates(fisheryGroup, population.speciesGroup()).catchability()
                * population.overlap(month, cell, hooks)
                * population.adultsAtSea(month);
    }

    /** A bird that is identified at the finest level gets its species' code. */
    List<Bird> observe(String fisheryGroup, int month, int cell, double hooks, Draws draws) {
        List<Bird> birds = new ArrayList<>();
        for (Population population : populations) {
            double[] levels = Objects.requireNonNull(
                    identification.get(List.of(fisheryGroup, population.codes().get(0))));
            double liveCapture = rates(fisheryGroup, population.speciesGroup()).liveCapture();
            int caught = draws.poisson(expectedCaptures(fisheryGroup, population, month, cell, hooks));
            for (int i = 0; i < caught; i++) {
                int level = draws.among(levels);
                birds.add(new Bird(
                        level == 0 ? population.code() : population.codes().get(level), draws.chance(liveCapture)));
            }
        }
        return birds;
    }
}
