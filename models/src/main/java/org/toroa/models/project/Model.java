package org.toroa.models.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.biology.Resolution;
import org.toroa.models.biology.Species;

/**
 * The {@code model} section of toroa.yaml: the choices of the report's section 5, which combine freely.
 *
 * @param resolution finer identifications are moved up to this one
 * @param byYear whether each year's captures are a count of their own, as the negative binomial needs
 * @param speciesGroupOf by species code: groups that take the place of {@code catchabilityBy}'s
 * @param blockStarts the first year of each time block after the first, ascending
 * @param logQPrior of the intercept of log q; empty for the report's flat prior
 * @param phi the recovery factor φ of equation 1
 * @param mortality of any fishery group that {@code fleets} does not list
 */
public record Model(
        Resolution resolution,
        Pooling piBy,
        Likelihood likelihood,
        Distribution distribution,
        boolean byYear,
        Pooling catchabilityBy,
        SortedMap<String, String> speciesGroupOf,
        boolean speciesEffects,
        List<Integer> blockStarts,
        Optional<Normal> logQPrior,
        double phi,
        Mortality mortality,
        SortedMap<String, Fleet> fleets) {
    /** Equations 21 and 20. */
    public enum Likelihood {
        EMPIRICAL,
        CUMULATIVE
    }

    public enum Distribution {
        POISSON,
        NEGATIVE_BINOMIAL
    }

    public record Normal(double mean, double sd) {}

    /** A fishery group's own settings. Its {@code proxy}, unless empty, stands in where it had no observers. */
    public record Fleet(Mortality mortality, String proxy) {}

    /** The report's selected model, but for these two choices. */
    public static Model selected(Resolution resolution, Pooling piBy) {
        return new Model(
                resolution,
                piBy,
                Likelihood.EMPIRICAL,
                Distribution.POISSON,
                false,
                Pooling.SPECIES_GROUP,
                new TreeMap<>(),
                false,
                List.of(),
                Optional.empty(),
                1,
                Mortality.OF_REPORT,
                new TreeMap<>());
    }

    public boolean isCumulative() {
        return likelihood == Likelihood.CUMULATIVE;
    }

    public boolean isNegativeBinomial() {
        return distribution == Distribution.NEGATIVE_BINOMIAL;
    }

    public Fleet fleet(String fisheryGroup) {
        return fleets.getOrDefault(fisheryGroup, new Fleet(mortality, ""));
    }

    public String speciesGroup(Species species) {
        return speciesGroupOf.getOrDefault(species.code(), catchabilityBy.groupOf(species));
    }

    /** Species that share an identification vector. */
    public String piGroup(Species species) {
        return piBy == Pooling.SPECIES_GROUP ? speciesGroup(species) : piBy.groupOf(species);
    }

    public List<Period> blocks(Period period) {
        List<Period> blocks = new ArrayList<>();
        int first = period.firstYear();
        for (int next : blockStarts) {
            blocks.add(new Period(first, next - 1));
            first = next;
        }
        blocks.add(new Period(first, period.lastYear()));
        return blocks;
    }
}
