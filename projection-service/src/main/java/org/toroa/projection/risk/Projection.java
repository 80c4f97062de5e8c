package org.toroa.projection.risk;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Posterior;

/** The consequences of a fit. Each random stream is named for what it draws, so threads cannot change a figure. */
public record Projection(Assessment assessment, Posterior posterior, List<TaxonRisk> taxa, List<CaptureFit> captures) {
    public static Projection of(Assessment assessment, Posterior posterior) {
        long seed = assessment.settings().sampler().seed();
        Parameters parameters = posterior.parameters();
        List<double[][]> crypticByGroup = parameters.speciesGroups().stream()
                .map(birds -> assessment.fisheryGroups().stream()
                        .map(fleet -> Mortality.CRYPTIC_MULTIPLIER.draws(
                                seed, "K\n" + fleet + "\n" + birds, posterior.size()))
                        .toArray(double[][]::new))
                .toList();
        List<TaxonRisk> taxa = IntStream.range(0, assessment.taxa().size())
                .parallel()
                .mapToObj(s -> new TaxonRisk(
                        assessment.taxa().get(s),
                        new Deaths(assessment, posterior, s, crypticByGroup.get(parameters.speciesGroupOf(s))),
                        posterior.adults(s),
                        seed))
                .toList();
        List<CaptureFit> captures = IntStream.range(
                        0, assessment.fisheryGroups().size())
                .boxed()
                .flatMap(f -> CaptureFit.of(assessment, posterior, f).stream())
                .toList();
        return new Projection(assessment, posterior, taxa, captures);
    }

    /** No population loses half its adults a year for long: that is a fault of the input, most often of a unit. */
    public void checkPlausible(Findings findings) {
        List<String> impossible = taxa.stream()
                .filter(risk -> risk.summary(Quantity.DEATHS).median()
                        > risk.summary(Quantity.N_ADULTS).median() / 2)
                .map(risk -> risk.taxon().code())
                .toList();
        if (!impossible.isEmpty()) {
            findings.warn(
                    Place.PROJECT,
                    "Each year's deaths of " + Words.all(impossible)
                            + " come to more than half of all adults, which cannot be so.",
                    "Check the units of observed and total effort, the breeding pairs, and that the maps cover the whole range.");
        }
    }

    /** Highest median relative mortality first. */
    public List<TaxonRisk> ranked() {
        return taxa.stream()
                .sorted(Comparator.comparingDouble(
                        risk -> -risk.summary(Quantity.RELATIVE_MORTALITY).median()))
                .toList();
    }
}
