package org.toroa.fit.sefra;

import java.util.ArrayList;
import java.util.List;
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
import org.toroa.models.project.Period;
import org.toroa.models.project.PiBy;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Exposure;
import org.toroa.numerics.sampler.SamplerOptions;

/** Simulated assessments of every shape: species groups that cut across genera, zero overlap, all prior families. */
final class Simulated {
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

    static Assessment of(long seed) {
        Random random = new Random(seed);
        Resolution finest = List.of(Resolution.values()).get(random.nextInt(3));
        List<Taxon> taxa = IntStream.range(0, 1 + random.nextInt(7))
                .mapToObj(s -> taxon(
                        s,
                        random.nextInt(4),
                        random.nextInt(3),
                        finest,
                        PAIRS.get(random.nextInt(PAIRS.size())),
                        BREEDING.get(random.nextInt(BREEDING.size()))))
                .toList();
        int fisheries = 1 + random.nextInt(3);
        List<Exposure> observed = new ArrayList<>();
        for (int i = 0; i < fisheries * taxa.size(); i++) {
            double atLarge = i > 0 && random.nextInt(3) == 0 ? 0 : 1e-3 * (0.1 + random.nextDouble());
            observed.add(new Exposure(atLarge, 0.5 * atLarge * random.nextDouble()));
        }
        List<Tally> captures = new ArrayList<>();
        for (int f = 0; f < fisheries; f++) {
            int first = f * taxa.size();
            for (String code : codes(taxa)) {
                boolean possible = IntStream.range(0, taxa.size())
                        .anyMatch(s -> taxa.get(s).codes().contains(code)
                                && observed.get(first + s).atLarge() > 0);
                boolean some = captures.isEmpty() || (possible && random.nextInt(3) > 0);
                int alive = random.nextInt(3) * random.nextInt(5);
                int dead = random.nextInt(3) * random.nextInt(20);
                captures.add(some ? new Tally(1 + alive + dead, alive, dead) : Tally.NONE);
            }
        }
        return assessment(
                finest,
                List.of(PiBy.values()).get(random.nextInt(4)),
                SamplerOptions.DEFAULT,
                taxa,
                observed,
                captures);
    }

    private static List<String> codes(List<Taxon> taxa) {
        return taxa.stream().flatMap(taxon -> taxon.codes().stream()).distinct().toList();
    }

    static Assessment assessment(
            Resolution finest,
            PiBy piBy,
            SamplerOptions sampler,
            List<Taxon> taxa,
            List<Exposure> observed,
            List<Tally> captures) {
        return new Assessment(
                new Settings(
                        "simulated",
                        new Period(2020, 2020),
                        false,
                        Grid.DEFAULT,
                        finest,
                        piBy,
                        sampler,
                        false,
                        false,
                        List.of()),
                IntStream.range(0, observed.size() / taxa.size())
                        .mapToObj(f -> "fleet " + f)
                        .toList(),
                taxa,
                codes(taxa),
                captures,
                observed,
                observed,
                new Findings(),
                new TreeMap<>());
    }
}
