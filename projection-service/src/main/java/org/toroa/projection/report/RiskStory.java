package org.toroa.projection.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;
import org.toroa.models.cube.Cube;
import org.toroa.models.finding.Words;
import org.toroa.models.method.Results;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Sampling;
import org.toroa.models.table.Figures;
import org.toroa.models.table.Spelling;
import org.toroa.numerics.diagnostics.Convergence;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;
import org.toroa.projection.risk.VariantRun;

/** What the report of a SEFRA project says. docs/page.md sets its figures beside those of the CCSBT's report. */
@API(status = API.Status.INTERNAL)
public final class RiskStory {
    /** A chance below this is outside the 95% interval. */
    private static final double CHANCE_WORTH_TELLING = 0.025;

    private RiskStory() {}

    /** The members' report is given a cube with no rows. */
    public static Results.Story of(Projection projection, Sampling sampling, Cube cube) {
        List<Chapter> chapters = new ArrayList<>();
        chapters.add(new RiskChapter(projection).chapter());
        chapters.add(MapsChapter.of(cube, projection));
        chapters.addAll(projection.outlook().chapters());
        chapters.addAll(projection.whatIfs().chapters());
        if (!projection.variants().isEmpty()) {
            chapters.add(
                    new SensitivityChapter(VariantRun.sideBySide(projection, sampling), projection.ranked()).chapter());
        }
        chapters.add(FleetsChapter.of(projection));
        chapters.add(CapturesChapter.of(projection));
        chapters.add(ChecksChapter.of(projection));
        return new Results.Story(
                findings(projection),
                chapters,
                method(sampling.convergence(), projection.assessment().settings()));
    }

    private static List<String> findings(Projection projection) {
        Assessment assessment = projection.assessment();
        TaxonRisk highest = projection.ranked().get(0);
        double[] all = new double[projection.posterior().size()];
        projection.taxa().stream()
                .map(risk -> risk.draws(Quantity.DEATHS))
                .forEach(deaths -> Arrays.setAll(all, i -> all[i] + deaths[i]));
        List<String> findings = new ArrayList<>();
        findings.add("In " + assessment.settings().period() + ", the assessed fisheries killed "
                + birds(Summary.of(all)) + " birds a year of the "
                + (projection.taxa().size() == 1
                        ? "one taxon"
                        : projection.taxa().size() + " taxa")
                + " assessed. Each figure is a median, with its 95% interval.");
        findings.add("Relative mortality is highest for " + nameOf(highest) + ", at "
                + ratio(highest.summary(Quantity.RELATIVE_MORTALITY)) + ", from "
                + birds(highest.summary(Quantity.DEATHS))
                + " deaths a year. At 1, these fisheries alone kill as many birds as the population could add.");
        findings.add(chances(projection));
        largestFleet(projection, highest).ifPresent(findings::add);
        findings.addAll(projection.whatIfs().summary());
        findings.add(
                "This rests on " + Words.count(assessment.caught(), "observed capture") + " in "
                        + Words.count(assessment.fisheryGroups().size(), "fishery group")
                        + ". Only the assessed fisheries are counted, so a relative mortality below 1 does not show that a population is safe.");
        return findings;
    }

    private static String chances(Projection projection) {
        List<String> chances = new ArrayList<>();
        for (TaxonRisk risk : projection.ranked()) {
            double[] draws = risk.draws(Quantity.RELATIVE_MORTALITY);
            double chance =
                    (double) Arrays.stream(draws).filter(draw -> draw > 1).count() / draws.length;
            if (chance >= CHANCE_WORTH_TELLING) {
                chances.add(percent(chance) + " for " + nameOf(risk));
            }
        }
        return "The chance that relative mortality is above 1 is "
                + (chances.isEmpty() ? "under 2.5% for every taxon" : Words.all(chances)) + ".";
    }

    private static Optional<String> largestFleet(Projection projection, TaxonRisk risk) {
        List<Double> means = RiskChapter.meansByFleet(projection, risk);
        double most = Collections.max(means);
        return means.size() < 2 || !(most > 0)
                ? Optional.empty()
                : Optional.of("The largest share of the mean deaths of " + nameOf(risk) + ", "
                        + percent(most / risk.summary(Quantity.DEATHS).mean()) + ", is from "
                        + RiskChapter.fleetNames(projection).get(means.indexOf(most)) + ".");
    }

    private static String method(Convergence convergence, Settings settings) {
        String changes = SettingsTree.departures(settings);
        return String.format(
                Locale.ROOT,
                "The method is the SEFRA of the CCSBT 2025 risk assessment: captures at %s resolution, and π by %s%s. It drew %s of %,d draws."
                        + " Largest R̂ %.3f; least effective draws %,.0f; divergences %d.",
                settings.model().resolution(),
                Spelling.of(settings.model().piBy()).replace('_', ' '),
                changes.isEmpty() ? "" : "; " + changes,
                Words.count(settings.sampler().chains(), "chain"),
                settings.sampler().draws(),
                convergence.maxRhat(),
                convergence.minBulkEss(),
                convergence.divergences());
    }

    private static String percent(double share) {
        return share > 0.99 ? "over 99%" : String.format(Locale.ROOT, "%.0f%%", 100 * share);
    }

    static String nameOf(TaxonRisk risk) {
        return risk.taxon().species().commonName();
    }

    static String birds(Summary summary) {
        return Figures.birds(summary.median(), summary.lower(), summary.upper());
    }

    static String ratio(Summary summary) {
        return Figures.ratio(summary.median(), summary.lower(), summary.upper());
    }
}
