package org.toroa.projection.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.check.Checks;
import org.toroa.projection.check.CrossValidation;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;
import org.toroa.projection.risk.VariantRun;

/** The project's own model beside each of its variants, as the CCSBT report's Tables 20 and 21. */
record SensitivityChapter(List<VariantRun> runs, List<TaxonRisk> ranked) {
    Chapter chapter() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Paragraph(
                        "A higher elpd predicts better. It is compared only between fits of the same counts, and a"
                                + " difference means little if it is under two standard errors, or many Pareto k are high. It is 0 for a run that changes nothing that is fitted,"
                                + " such as a proxy. To compare the Poisson with the negative binomial or with time blocks, set model.by_year."));
        blocks.add(overview());
        table("Deaths a year", Quantity.DEATHS, RiskStory::birds).ifPresent(blocks::add);
        table("Deaths from unobserved fishing", Quantity.UNOBSERVED_DEATHS, RiskStory::birds)
                .ifPresent(blocks::add);
        table("Maximum growth", Quantity.MAX_GROWTH, RiskStory::birds).ifPresent(blocks::add);
        table("Relative mortality", Quantity.RELATIVE_MORTALITY, RiskStory::ratio)
                .ifPresent(blocks::add);
        if (runs.stream()
                        .map(run -> run.variant().settings().model().phi())
                        .distinct()
                        .count()
                > 1) {
            table("Risk ratio", Quantity.RISK_RATIO, RiskStory::ratio).ifPresent(blocks::add);
        }
        return new Chapter("Sensitivity", blocks);
    }

    private Listing overview() {
        Listing table = Listing.named(
                "variants",
                "The runs.",
                List.of(
                        "Run",
                        "Changes",
                        "Status",
                        "Inputs moved",
                        "Overdispersed",
                        "High Pareto k",
                        "Difference in elpd"));
        for (VariantRun run : runs) {
            List<String> row = new ArrayList<>(List.of(run.name(), changes(run), status(run)));
            row.addAll(run.fit().map(fit -> cells(fit.checks())).orElse(List.of("", "", "")));
            row.add(run.comparison(runs).map(SensitivityChapter::cell).orElse(""));
            table.alarmingIf(run.status() != VariantRun.Status.CONVERGED).rows().add(row);
        }
        return table;
    }

    private static List<String> cells(Checks checks) {
        String overdispersed = checks.dispersion().showsOverdispersion() ? "yes" : "no";
        CrossValidation loo = checks.crossValidation();
        return List.of(
                Integer.toString(checks.moved().size()),
                Double.isNaN(checks.dispersion().pValue()) ? "not checked" : overdispersed,
                loo.unreliable() + " of " + loo.points().size());
    }

    private static String cell(VariantRun.Comparison comparison) {
        CrossValidation.Difference by = comparison.difference();
        return String.format(Locale.ROOT, "%+.1f ± %.1f from %s", by.elpd(), by.error(), comparison.with());
    }

    private Optional<Listing> table(String title, Quantity quantity, Function<Summary, String> figure) {
        String anyTaxon = ranked.get(0).taxon().code();
        if (runs.stream()
                .allMatch(run -> run.fit()
                        .flatMap(fit -> fit.summary(anyTaxon, quantity))
                        .isEmpty())) {
            return Optional.empty();
        }
        List<String> columns = new ArrayList<>(List.of("Taxon"));
        runs.forEach(run -> columns.add(
                run.name() + (run.status() == VariantRun.Status.CONVERGED ? "" : " (" + status(run) + ")")));
        Listing table = Listing.named("sensitivity-" + quantity, title + ", in each run.", columns);
        for (TaxonRisk risk : ranked) {
            List<String> row = new ArrayList<>(List.of(RiskStory.nameOf(risk)));
            runs.forEach(run -> row.add(run.fit()
                    .map(fit -> fit.summary(risk.taxon().code(), quantity)
                            .map(figure)
                            .orElse("0"))
                    .orElse("")));
            table.rows().add(row);
        }
        return Optional.of(table);
    }

    private String changes(VariantRun run) {
        String changes = SettingsTree.changes(
                runs.get(0).variant().settings(), run.variant().settings());
        return changes.isEmpty() && !run.name().equals(runs.get(0).name()) ? "none" : changes;
    }

    private static String status(VariantRun run) {
        return run.status().toString().replace('_', ' ');
    }
}
