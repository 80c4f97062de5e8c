package org.toroa.projection.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.check.Checks;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;
import org.toroa.projection.risk.VariantRun;

/** The project's own model beside each of its variants, as the CCSBT report's Tables 20 and 21. */
record SensitivitySection(List<VariantRun> runs, List<TaxonRisk> ranked) {
    Markup markup() {
        Markup page = new Markup();
        overview(page);
        table(page, "Deaths a year", Quantity.DEATHS, Report::birds);
        table(page, "Of which from unobserved fishing", Quantity.UNOBSERVED_DEATHS, Report::birds);
        table(page, "Maximum growth", Quantity.MAX_GROWTH, Report::birds);
        table(page, "Relative mortality", Quantity.RELATIVE_MORTALITY, Report::ratio);
        if (runs.stream()
                        .map(run -> run.variant().settings().model().phi())
                        .distinct()
                        .count()
                > 1) {
            table(page, "Risk ratio", Quantity.RISK_RATIO, Report::ratio);
        }
        return page;
    }

    private void overview(Markup page) {
        page.add(
                        "<h2>Sensitivity</h2><p>A higher elpd predicts better. It is compared only between fits of the same counts, and a"
                                + " difference means little if it is under two standard errors, or many Pareto k are high. It is 0 for a run that changes nothing that is fitted,"
                                + " such as a proxy. To compare the Poisson with the negative binomial or with time blocks, set model.by_year.</p>")
                .add(
                        "<table id=\"variants\"><thead><tr><th class=\"name\">Run<th class=\"name\">Changes<th class=\"name\">Status"
                                + "<th>Inputs moved<th>Overdispersed<th>High Pareto k<th class=\"name\">Difference in elpd</thead><tbody>");
        for (VariantRun run : runs) {
            Optional<Checks> checks = run.fit().map(VariantRun.Fit::checks);
            page.add(
                    "<tr class=\"%s\"><td class=\"name\">%s<td class=\"name\">%s<td class=\"name\">%s<td>%s<td>%s<td>%s<td class=\"name\">%s",
                    style(run),
                    run.name(),
                    changes(run),
                    status(run),
                    checks.map(done -> Integer.toString(done.moved().size())).orElse(""),
                    checks.map(done -> Double.isNaN(done.dispersion().pValue())
                                    ? "not checked"
                                    : done.dispersion().showsOverdispersion() ? "yes" : "no")
                            .orElse(""),
                    checks.map(Checks::crossValidation)
                            .map(loo -> loo.unreliable() + " of " + loo.points().size())
                            .orElse(""),
                    run.comparison(runs)
                            .map(comparison -> String.format(
                                    Locale.ROOT,
                                    "%+.1f ± %.1f from %s",
                                    comparison.difference().elpd(),
                                    comparison.difference().error(),
                                    comparison.with()))
                            .orElse(""));
        }
        page.add("</tbody></table>");
    }

    private void table(Markup page, String title, Quantity quantity, Function<Summary, String> figure) {
        String anyTaxon = ranked.get(0).taxon().code();
        if (runs.stream()
                .allMatch(run -> run.fit()
                        .flatMap(fit -> fit.summary(anyTaxon, quantity))
                        .isEmpty())) {
            return;
        }
        page.add(
                "<h3>%s</h3><div class=\"wide\"><table id=\"sensitivity-%s\"><thead><tr><th class=\"name\">Taxon",
                title, quantity);
        runs.forEach(run -> page.add(
                "<th class=\"%s\">%s",
                style(run),
                run.name() + (run.status() == VariantRun.Status.CONVERGED ? "" : " (" + status(run) + ")")));
        page.add("</thead><tbody>");
        for (TaxonRisk risk : ranked) {
            page.add("<tr><td class=\"name\">%s", risk.taxon().species().commonName());
            runs.forEach(run -> page.add(
                    "<td class=\"%s\">%s",
                    style(run),
                    run.fit()
                            .map(fit -> fit.summary(risk.taxon().code(), quantity)
                                    .map(figure)
                                    .orElse("0"))
                            .orElse("")));
        }
        page.add("</tbody></table></div>");
    }

    private String changes(VariantRun run) {
        String changes = SettingsTree.changes(
                runs.get(0).variant().settings(), run.variant().settings());
        return changes.isEmpty() && !run.name().equals(runs.get(0).name()) ? "none" : changes;
    }

    private static String status(VariantRun run) {
        return run.status().toString().replace('_', ' ');
    }

    private static String style(VariantRun run) {
        return run.status() == VariantRun.Status.CONVERGED ? "inside" : "outside";
    }
}
