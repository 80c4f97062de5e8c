package org.toroa.projection.report;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.table.Figures;
import org.toroa.models.table.Spelling;
import org.toroa.numerics.diagnostics.Convergence;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.check.CaptureFit;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;
import org.toroa.projection.risk.VariantRun;

/** report.html: one file with no script, which asks nothing of any other. */
public final class Report {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>%s: seabird risk assessment</title>
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; color: #1b2430; max-width: 68rem; margin: 2rem auto; padding: 0 1rem }
            table { border-collapse: collapse; margin: 1rem 0; font-size: 14px; font-variant-numeric: tabular-nums }
            th, td { padding: .2rem .6rem; border-bottom: 1px solid #d5dae1; text-align: right }
            td { white-space: nowrap }
            .name { text-align: left; white-space: normal }
            tr, svg { break-inside: avoid }
            .wide { overflow-x: auto }
            code { overflow-wrap: anywhere }
            svg { font-size: 13px; display: block }
            #risk-plot { max-width: 54rem }
            #capture-plot { max-width: 32rem }
            .grid { stroke: #e3e7ec }
            .equal { stroke: #8a94a1 }
            .limit { stroke: #b3261e; stroke-dasharray: 5 4 }
            .interval { stroke: #1d5c8f; stroke-width: 1.6 }
            circle { fill: #1d5c8f }
            .outside { color: #b3261e; font-weight: 600 }
            .outside .interval { stroke: #b3261e }
            .outside circle { fill: #b3261e }
            #warnings { border-left: 4px solid #b26a00; background: #fff7e8; padding: .1rem 1rem }
            #unconverged { border: 2px solid #b3261e; color: #b3261e; font-weight: 600; padding: .6rem 1rem }
            </style>
            </head>
            <body>""";

    private final Markup page = new Markup();
    private final Run run;
    private final Projection projection;
    private final Assessment assessment;
    private final Settings settings;

    private Report(Run run, Projection projection) {
        this.run = run;
        this.projection = projection;
        assessment = projection.assessment();
        settings = assessment.settings();
    }

    public static byte[] of(Run run, Projection projection) {
        Report report = new Report(run, projection);
        report.opening();
        report.risk();
        if (!projection.variants().isEmpty()) {
            report.page.add(
                    "%s",
                    new SensitivitySection(VariantRun.sideBySide(projection, run.sampling()), projection.ranked())
                            .markup());
        }
        report.fitToCaptures();
        report.page.add("%s", ChecksSection.of(projection.checks()));
        report.provenance();
        return report.page.add("</body>\n</html>").toString().getBytes(StandardCharsets.UTF_8);
    }

    private void opening() {
        page.add(HEAD, settings.name()).add("<h1>%s: seabird risk assessment</h1>", settings.name());
        if (!run.sampling().convergence().converged()) {
            page.add("<p id=\"unconverged\">The fit did not converge. Do not use these figures.</p>");
        }
        TaxonRisk highest = projection.ranked().get(0);
        page.add(
                "<p>For %s, from %s in %s. Relative mortality is highest for %s, at %s, from %s deaths a year."
                        + " Only the assessed fisheries are counted.</p>",
                settings.period(),
                Words.count(assessment.caught(), "observed capture"),
                Words.count(assessment.fisheryGroups().size(), "fishery group"),
                highest.taxon().species().commonName(),
                ratio(highest.summary(Quantity.RELATIVE_MORTALITY)),
                birds(highest.summary(Quantity.DEATHS)));
        List<Finding> warnings = run.warnings(assessment);
        if (!warnings.isEmpty()) {
            page.add("<section id=\"warnings\"><h2>Warnings</h2><ul>");
            warnings.forEach(warning -> page.add("<li>%s</li>", warning));
            page.add("</ul></section>");
        }
    }

    private void risk() {
        page.add("<h2>Risk</h2><p>Medians, with 95%% credible intervals. Maximum growth is the most birds that a"
                        + " population could add in a year. Relative mortality is deaths divided by that: at 1, these"
                        + " fisheries alone take it all.</p>")
                .add("%s", IntervalPlot.of(projection.ranked()))
                .add(
                        "<table id=\"risk\"><thead><tr><th class=\"name\">Code<th class=\"name\">Taxon<th>Deaths a year"
                                + "<th>Of which cryptic<th>Maximum growth<th>Relative mortality<th>From observable deaths alone%s</thead><tbody>",
                        unobserved("<th>%s", "Deaths from unobserved fishing"));
        for (TaxonRisk risk : projection.ranked()) {
            page.add(
                    "<tr><td class=\"name\">%s<td class=\"name\">%s<td>%s<td>%s<td>%s<td>%s<td>%s%s",
                    risk.taxon().code(),
                    risk.taxon().species().commonName(),
                    birds(risk.summary(Quantity.DEATHS)),
                    birds(risk.summary(Quantity.CRYPTIC_DEATHS)),
                    birds(risk.summary(Quantity.MAX_GROWTH)),
                    ratio(risk.summary(Quantity.RELATIVE_MORTALITY)),
                    ratio(risk.summary(Quantity.OBSERVABLE_RELATIVE_MORTALITY)),
                    unobserved("<td>%s", birds(risk.summary(Quantity.UNOBSERVED_DEATHS))));
        }
        page.add("</tbody></table>");
    }

    /** A cell of the column that only a project with unobserved fishing has. */
    private Markup unobserved(String template, String text) {
        return projection.isExtrapolated() ? new Markup().add(template, text) : new Markup();
    }

    private void fitToCaptures() {
        List<CaptureFit> fits = projection.captures();
        page.add(
                        "<h2>Fit to captures</h2><p>One point for each fishery group and capture code. Observed counts"
                                + " inside the model's 95%% predictive interval: %d of %d. Any others are in red.</p>",
                        fits.stream().filter(CaptureFit::isInsideInterval).count(), fits.size())
                .add("%s", CapturePlot.of(fits, settings.period().years()))
                .add("<table id=\"captures\"><thead><tr><th class=\"name\">Fishery group<th class=\"name\">Code"
                        + "<th>Observed in all<th>Observed a year<th>Expected a year<th>Predictive interval"
                        + "</thead><tbody>");
        for (CaptureFit fit : fits) {
            page.add(
                    "<tr class=\"%s\"><td class=\"name\">%s<td class=\"name\">%s<td>%,d<td>%,.1f<td>%,.1f"
                            + "<td>%,.1f to %,.1f",
                    fit.isInsideInterval() ? "inside" : "outside",
                    fit.fisheryGroup(),
                    fit.code(),
                    fit.observedInPeriod(),
                    fit.observed(),
                    fit.expected().median(),
                    fit.predicted().lower(),
                    fit.predicted().upper());
        }
        page.add("</tbody></table>");
    }

    private void provenance() {
        Convergence convergence = run.sampling().convergence();
        page.add(
                "<h2>How this was made</h2><p>Toroa %s, revision %d, by the SEFRA method of the CCSBT 2025 risk"
                        + " assessment: captures at %s resolution, and π by %s%s. Seed %d; %s of %,d draws. Largest R̂"
                        + " %.3f; least effective draws %,.0f; divergences %d. run.json has every setting.</p>",
                run.version(),
                run.revision(),
                settings.model().resolution(),
                Spelling.of(settings.model().piBy()).replace('_', ' '),
                otherChoices(),
                settings.sampler().seed(),
                Words.count(settings.sampler().chains(), "chain"),
                settings.sampler().draws(),
                convergence.maxRhat(),
                convergence.minBulkEss(),
                convergence.divergences());
        page.add("<table><thead><tr><th class=\"name\">Input<th class=\"name\">SHA-256</thead><tbody>");
        assessment
                .inputSha256()
                .forEach((file, hash) ->
                        page.add("<tr><td class=\"name\">%s<td class=\"name\"><code>%s</code>", file, hash));
        page.add("</tbody></table>");
    }

    private String otherChoices() {
        String changes = SettingsTree.departures(settings);
        return changes.isEmpty() ? "" : "; " + changes;
    }

    static String birds(Summary summary) {
        return Figures.birds(summary.median(), summary.lower(), summary.upper());
    }

    static String ratio(Summary summary) {
        return Figures.ratio(summary.median(), summary.lower(), summary.upper());
    }
}
