package org.toroa.benchmarks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toroa.models.biology.Resolution;
import org.toroa.models.biology.Taxon;
import org.toroa.models.project.Model;
import org.toroa.models.project.Period;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Exposure;
import org.toroa.models.sefra.FleetSums;

/**
 * True parameters drawn from the priors of docs/method.md, for the fishing of an assessment. It takes the names of the
 * groups from Toroa, and none of its equations.
 */
final class PriorDraw {
    /** By the name that a parameter has in draws.csv. */
    private final Map<String, Double> truth = new HashMap<>();

    private final Assessment assessment;
    private final Model model;
    private final Draws draws;
    private final List<String> speciesGroups;

    PriorDraw(Assessment assessment, Draws draws) {
        this.assessment = assessment;
        this.draws = draws;
        model = assessment.model();
        speciesGroups = assessment.taxa().stream().map(this::group).distinct().toList();
        truth.put("species_effect_sd", 0.5 * Math.exp(0.5 * draws.normal()));
        truth.put("clustering", Math.exp(draws.normal()));
        truth.put("year_cv", 0.25 * Math.exp(0.75 * draws.normal()));
        for (Taxon taxon : assessment.taxa()) {
            taxon.priors()
                    .forEach(row -> truth.put(
                            name(row.trait().toString(), taxon.code()),
                            draws.prior(row.family().toString(), row.par1(), row.par2())));
        }
        List<String> blocks =
                assessment.sums().stream().map(this::block).distinct().toList();
        drawCatchability(blocks);
        blocks.forEach(this::drawIdentification);
        drawFates();
        assessment.taxa().forEach(this::drawDeaths);
    }

    private static String name(String symbol, Object... keys) {
        return Stream.of(keys).map(Object::toString).collect(Collectors.joining(",", symbol + "[", "]"));
    }

    double of(String name) {
        return Objects.requireNonNull(truth.get(name), name);
    }

    private String group(Taxon taxon) {
        return model.speciesGroup(taxon.species());
    }

    private String fleet(FleetSums year) {
        return assessment.fisheryGroups().get(year.fishery());
    }

    private String block(FleetSums year) {
        Period block = model.blocks(assessment.settings().period()).stream()
                .filter(period -> period.contains(year.years().firstYear()))
                .findFirst()
                .orElseThrow();
        return model.blockStarts().isEmpty() ? fleet(year) : fleet(year) + "," + block.label();
    }

    private void drawCatchability(List<String> blocks) {
        Model.Normal prior = model.logQPrior().orElseThrow();
        double intercept = prior.mean() + prior.sd() * draws.normal();
        double[] ofBlock = draws.summingToZero(blocks.size());
        double[] shared = draws.summingToZero(speciesGroups.size());
        for (int b = 0; b < blocks.size(); b++) {
            double[] ofGroup = model.speciesEffects() ? shared : draws.summingToZero(speciesGroups.size());
            for (Taxon taxon : assessment.taxa()) {
                double own = model.speciesEffects() ? of("species_effect_sd") * draws.normal() : 0;
                truth.put(
                        catchability(blocks.get(b), taxon),
                        Math.exp(intercept + ofBlock[b] + ofGroup[speciesGroups.indexOf(group(taxon))] + own));
            }
        }
    }

    private String catchability(String block, Taxon taxon) {
        return name("q", block, model.speciesEffects() ? taxon.code() : group(taxon));
    }

    private void drawIdentification(String block) {
        List<Resolution> levels = model.resolution().andCoarser();
        for (String group : assessment.taxa().stream()
                .map(taxon -> model.piGroup(taxon.species()))
                .distinct()
                .toList()) {
            double[] odds = IntStream.range(0, levels.size())
                    .mapToDouble(r -> r == 0 ? 1 : Math.exp(draws.normal()))
                    .toArray();
            for (int r = 0; r < odds.length; r++) {
                truth.put(
                        name("pi", block, group, levels.get(r)),
                        odds[r] / Arrays.stream(odds).sum());
            }
        }
    }

    private void drawFates() {
        List<String> fleets = assessment.fisheryGroups();
        double intercept = 5 * draws.normal();
        double[] ofFleet = draws.summingToZero(fleets.size());
        for (int f = 0; f < fleets.size(); f++) {
            double[] ofGroup = draws.summingToZero(speciesGroups.size());
            for (int z = 0; z < ofGroup.length; z++) {
                truth.put(
                        name("psi", fleets.get(f), speciesGroups.get(z)),
                        Draws.logistic(intercept + ofFleet[f] + ofGroup[z]));
                truth.put(name("k", fleets.get(f), speciesGroups.get(z)), draws.logNormal(1.42, 0.186));
            }
        }
    }

    private void drawDeaths(Taxon taxon) {
        double expected = 0;
        for (FleetSums year : assessment.sums()) {
            double alive = liveCapture(year, taxon);
            expected += captures(year, taxon, year.total())
                    * (alive * 0.99 + (1 - alive) * of(name("k", fleet(year), group(taxon))));
        }
        truth.put(
                name("deaths", taxon.code()),
                (double) draws.poisson(expected)
                        / assessment.settings().period().years());
    }

    double liveCapture(FleetSums year, Taxon taxon) {
        return of(name("psi", fleet(year), group(taxon)));
    }

    private double captures(FleetSums year, Taxon taxon, List<Exposure> exposures) {
        Exposure exposure = exposures.get(assessment.taxa().indexOf(taxon));
        double breeding = of(name("p_breeding", taxon.code()));
        double adults = 2 * of(name("n_breeding_pairs", taxon.code())) / breeding;
        return of(catchability(block(year), taxon)) * adults * (exposure.atLarge() - breeding * exposure.nesting());
    }

    /** Expected observed captures, by resolution. */
    double[] captures(FleetSums year, Taxon taxon) {
        double all = captures(year, taxon, year.observed());
        return model.resolution().andCoarser().stream()
                .mapToDouble(level -> all * of(name("pi", block(year), model.piGroup(taxon.species()), level)))
                .toArray();
    }
}
