package org.toroa.projection.check;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toroa.models.biology.Taxon;
import org.toroa.models.biology.Trait;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Posterior;
import org.toroa.numerics.summary.Summary;

/**
 * A biological input before and after the fit (section 3.6). A sound model leaves it where it was. One that cannot
 * fit the captures through catchability does so by inventing or removing birds, as that of 2024 did.
 */
public record PriorUpdate(String species, Trait trait, Summary prior, Summary posterior) {
    /** The error of a shift from these is 0.02, whatever the number of posterior draws. */
    private static final int PRIOR_DRAWS = 2500;

    private static final double MOVED_SDS = 1;

    /** Age at first breeding and survival are not in the likelihood, so the data cannot move them. */
    static List<PriorUpdate> all(Assessment assessment, Posterior posterior) {
        return IntStream.range(0, assessment.taxa().size())
                .parallel()
                .boxed()
                .flatMap(s -> Stream.of(
                        of(
                                assessment.taxa().get(s),
                                Trait.N_BREEDING_PAIRS,
                                posterior.of(posterior.parameters().breedingPairs(s))),
                        of(assessment.taxa().get(s), Trait.P_BREEDING, posterior.pBreeding(s))))
                .toList();
    }

    private static PriorUpdate of(Taxon taxon, Trait trait, double[] draws) {
        Summary prior = Summary.of(taxon.prior(trait).draws(0, "prior", PRIOR_DRAWS));
        return new PriorUpdate(taxon.code(), trait, prior, Summary.of(draws));
    }

    /** Of the mean, in the prior's standard deviations. */
    public double shift() {
        return prior.sd() == 0 ? 0 : (posterior.mean() - prior.mean()) / prior.sd();
    }

    public boolean hasMoved() {
        return Math.abs(shift()) > MOVED_SDS;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s of %s (%+.1f sd)", trait, species, shift());
    }
}
