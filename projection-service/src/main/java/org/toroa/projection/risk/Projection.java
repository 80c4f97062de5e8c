package org.toroa.projection.risk;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.toroa.models.biology.Taxon;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Posterior;
import org.toroa.models.sefra.TaxonGroups;
import org.toroa.projection.check.CaptureFit;
import org.toroa.projection.check.Checks;
import org.toroa.projection.outlook.Outlook;
import org.toroa.projection.whatif.WhatIfResults;

/**
 * The consequences of a fit. Each random stream is named for what it draws, so threads cannot change a figure.
 *
 * @param variants the project's sensitivity runs, in the order of its settings
 */
public record Projection(
        Assessment assessment,
        Posterior posterior,
        List<TaxonRisk> taxa,
        List<CaptureFit> captures,
        Checks checks,
        List<VariantRun> variants,
        Outlook outlook,
        WhatIfResults whatIfs) {
    public static Projection of(Assessment assessment, Posterior posterior) {
        return new Projection(
                assessment,
                posterior,
                risks(assessment, posterior),
                CaptureFit.all(assessment, posterior),
                Checks.of(assessment, posterior),
                List.of(),
                Outlook.NONE,
                WhatIfResults.NONE);
    }

    /** By taxon. */
    public static List<TaxonRisk> risks(Assessment assessment, Posterior posterior) {
        long seed = assessment.settings().sampler().seed();
        TaxonGroups groups = posterior.parameters().speciesGroups();
        List<double[][]> crypticByGroup = groups.names().stream()
                .map(birds -> assessment.fisheryGroups().stream()
                        .map(fleet -> assessment
                                .model()
                                .fleet(fleet)
                                .mortality()
                                .crypticMultiplier()
                                .draws(seed, "K\n" + fleet + "\n" + birds, posterior.size()))
                        .toArray(double[][]::new))
                .toList();
        return IntStream.range(0, assessment.taxa().size())
                .parallel()
                .mapToObj(s -> new TaxonRisk(
                        assessment.taxa().get(s),
                        new Deaths(assessment, posterior, s, crypticByGroup.get(groups.of(s))),
                        posterior.adults(s),
                        assessment.settings()))
                .toList();
    }

    /** With the parts that only the projection stage needs. */
    public Projection with(List<VariantRun> runs, Outlook viability, WhatIfResults changes) {
        return new Projection(assessment, posterior, taxa, captures, checks, runs, viability, changes);
    }

    /** Whether any deaths come from fishing that had no observers. */
    public boolean isExtrapolated() {
        return posterior.parameters().blocks().stream().anyMatch(FleetBlock::isExtrapolated);
    }

    public Parameters parameters() {
        return posterior.parameters();
    }

    /** The length of the period. */
    public int years() {
        return assessment.settings().period().years();
    }

    /** Of the taxa, in their order. */
    public List<String> codes() {
        return assessment.taxa().stream().map(Taxon::code).toList();
    }

    /** Adds the warnings of the checks. */
    public void warn(Findings findings) {
        checkPlausible(findings);
        checks.warnings(assessment.model()).forEach(findings::warn);
    }

    /** No population loses half its adults a year for long: that is a fault of the input, most often of a unit. */
    private void checkPlausible(Findings findings) {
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
