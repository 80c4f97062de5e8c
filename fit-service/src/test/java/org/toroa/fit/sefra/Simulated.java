package org.toroa.fit.sefra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toroa.models.biology.Resolution;
import org.toroa.models.biology.Species;
import org.toroa.models.biology.SpeciesPrior;
import org.toroa.models.biology.SpeciesPrior.Family;
import org.toroa.models.biology.Taxon;
import org.toroa.models.biology.Trait;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.fishing.Tally;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Model;
import org.toroa.models.project.Mortality;
import org.toroa.models.project.Period;
import org.toroa.models.project.Pooling;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Exposure;
import org.toroa.models.sefra.FleetSums;
import org.toroa.numerics.sampler.SamplerOptions;

/** Simulated assessments of every shape: species groups that cut across genera, zero overlap, all prior families. */
final class Simulated {
    static final Period PERIOD = new Period(2020, 2022);

    private static final List<SpeciesPrior> PAIRS = List.of(
            prior(Trait.N_BREEDING_PAIRS, Family.LOG_NORMAL, 5000, 0.1),
            prior(Trait.N_BREEDING_PAIRS, Family.WEIBULL, 9, 1700),
            prior(Trait.N_BREEDING_PAIRS, Family.GAMMA, 50, 0.01),
            prior(Trait.N_BREEDING_PAIRS, Family.NORMAL, 8000, 900),
            prior(Trait.N_BREEDING_PAIRS, Family.UNIFORM, 2000, 4000),
            prior(Trait.N_BREEDING_PAIRS, Family.LOG_NORMAL, 3000, 0));
    private static final List<SpeciesPrior> BREEDING = List.of(
            prior(Trait.P_BREEDING, Family.BETA, 0.6, 30),
            prior(Trait.P_BREEDING, Family.LOGIT_NORMAL, 0.8, 0.05),
            prior(Trait.P_BREEDING, Family.NORMAL, 0.7, 0.05),
            prior(Trait.P_BREEDING, Family.UNIFORM, 0.4, 0.9),
            prior(Trait.P_BREEDING, Family.UNIFORM, 1, 1));

    private Simulated() {}

    static SpeciesPrior prior(Trait trait, Family family, double par1, double par2) {
        return new SpeciesPrior(Place.PROJECT, "", trait, family, par1, par2);
    }

    static Taxon taxon(int number, int genus, int group, Resolution finest, SpeciesPrior... priors) {
        Species species =
                new Species(Place.PROJECT, "S" + number, "", "", "G" + genus, "F" + genus / 2, "group " + group);
        List<String> codes = List.of(species.code(), species.genus(), species.family(), "BIRD");
        return new Taxon(
                species,
                List.of(priors),
                List.of(),
                codes.subList(4 - finest.andCoarser().size(), 4));
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Every option that reaches the density, each chosen at random. */
    private static Model model(Random random) {
        Model.Distribution distribution = any(random, List.of(Model.Distribution.values()));
        return new Model(
                List.of(Resolution.values()).get(random.nextInt(3)),
                any(random, List.of(Pooling.GENUS, Pooling.FAMILY, Pooling.SPECIES_GROUP, Pooling.ALL)),
                any(random, List.of(Model.Likelihood.values())),
                distribution,
                distribution == Model.Distribution.NEGATIVE_BINOMIAL || random.nextBoolean(),
                random.nextBoolean() ? Pooling.SPECIES_GROUP : any(random, List.of(Pooling.values())),
                new TreeMap<>(random.nextBoolean() ? Map.of() : Map.of("S1", "own group")),
                random.nextBoolean(),
                any(random, List.of(List.of(), List.of(2021), List.of(2021, 2022))),
                random.nextBoolean()
                        ? Optional.empty()
                        : Optional.of(new Model.Normal(random.nextGaussian(), 0.1 + random.nextDouble())),
                1,
                Mortality.OF_REPORT,
                new TreeMap<>());
    }

    static Assessment of(long seed) {
        Random random = new Random(seed);
        Model model = model(random);
        List<Taxon> taxa = IntStream.range(0, 1 + random.nextInt(7))
                .mapToObj(s -> taxon(
                        s,
                        random.nextInt(4),
                        random.nextInt(3),
                        model.resolution(),
                        any(random, PAIRS),
                        any(random, BREEDING)))
                .toList();
        List<FleetSums> sums = new ArrayList<>();
        for (int f = random.nextInt(3); f >= 0; f--) {
            for (int year = PERIOD.firstYear(); year <= PERIOD.lastYear(); year++) {
                sums.add(year(random, taxa, f, year, sums.isEmpty()));
            }
        }
        return assessment(model, SamplerOptions.DEFAULT, taxa, sums);
    }

    /** One year in three has no observers. */
    private static FleetSums year(Random random, List<Taxon> taxa, int fishery, int year, boolean withBirds) {
        boolean watched = withBirds || random.nextInt(3) > 0;
        List<Exposure> observed = new ArrayList<>();
        for (int s = 0; s < taxa.size(); s++) {
            double atLarge = watched && (withBirds || random.nextInt(3) > 0) ? 1e-3 * (0.1 + random.nextDouble()) : 0;
            observed.add(new Exposure(atLarge, 0.5 * atLarge * random.nextDouble()));
        }
        List<Tally> captures = new ArrayList<>();
        for (String code : codes(taxa)) {
            boolean possible = IntStream.range(0, taxa.size())
                    .anyMatch(s -> taxa.get(s).codes().contains(code)
                            && observed.get(s).atLarge() > 0);
            int alive = random.nextInt(3) * random.nextInt(5);
            int dead = random.nextInt(3) * random.nextInt(20);
            boolean some = withBirds || (possible && random.nextInt(3) > 0);
            captures.add(some ? new Tally(1 + alive + dead, alive, dead) : Tally.NONE);
        }
        return new FleetSums(fishery, new Period(year, year), captures, observed, observed);
    }

    private static List<String> codes(List<Taxon> taxa) {
        return IntStream.range(0, taxa.get(0).codes().size())
                .boxed()
                .flatMap(r -> taxa.stream().map(taxon -> taxon.codes().get(r)))
                .distinct()
                .toList();
    }

    static Assessment assessment(Model model, SamplerOptions sampler, List<Taxon> taxa, List<FleetSums> sums) {
        return new Assessment(
                new Settings(
                        "simulated", PERIOD, false, Grid.DEFAULT, model, sampler, false, false, List.of(), List.of()),
                sums.stream()
                        .map(part -> "fleet " + part.fishery())
                        .distinct()
                        .sorted()
                        .toList(),
                taxa,
                codes(taxa),
                sums,
                new Findings(),
                new TreeMap<>());
    }
}
