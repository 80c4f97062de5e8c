package org.toroa.projection.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.toroa.models.method.OutputTables;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.check.CrossValidation;
import org.toroa.projection.report.SettingsTree;
import org.toroa.projection.risk.VariantRun;

/** The project's own model and its variants, side by side. A run that failed has its rows too, with NA for figures. */
record SensitivityTables(List<VariantRun> runs) {
    private static final Output SENSITIVITY = Output.of(
                    "sensitivity.csv",
                    Audience.MEMBERS,
                    "The rows of risk.csv for each [sensitivity run](results.md#sensitivity-runs). A variant's"
                            + " rows are what it would give as a project of its own. `status` is `converged`,"
                            + " `not_converged` or `failed`. A run that failed has `NA` for its figures.")
            .text("variant", "status", "species", "quantity")
            .summaryIn("");
    private static final Output COMPARISON = Output.of(
                    "model-comparison.csv",
                    Audience.MEMBERS,
                    "The checks of each sensitivity run, and how well it predicts the counts. `compared_with` is"
                            + " the first earlier run that [has the same counts](method.md#checks), if both converged. A"
                            + " positive `elpd_difference` favours the row's own run. Never compare `elpd_loo` between other"
                            + " rows.")
            .text("variant", "status", "changes")
            .numbers("max_rhat")
            .whole("divergences", "priors_moved")
            .numbers("dispersion_p_value")
            .whole("counts")
            .numbers("elpd_loo", "se_elpd_loo", "p_loo")
            .whole("high_pareto_k")
            .text("compared_with")
            .numbers("elpd_difference", "se_difference");

    static final List<Output> TABLES = List.of(SENSITIVITY, COMPARISON);

    private static final Summary UNKNOWN = new Summary(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    void addTo(OutputTables tables) {
        tables.add(SENSITIVITY, this::sensitivity);
        tables.add(COMPARISON, this::comparison);
    }

    private byte[] sensitivity() {
        CsvTable table = SENSITIVITY.begin();
        VariantRun.Fit base = runs.get(0).fit().orElseThrow();
        for (VariantRun run : runs) {
            VariantRun.Fit fit = run.fit().orElse(base);
            fit.risk()
                    .forEach((species, summaries) -> summaries.forEach((quantity, summary) -> {
                        Summary shown = run.fit().isPresent() ? summary : UNKNOWN;
                        table.row(SummaryTables.row(shown, run.name(), run.status(), species, quantity));
                    }));
        }
        return table.toBytes();
    }

    private byte[] comparison() {
        CsvTable table = COMPARISON.begin();
        for (VariantRun run : runs) {
            List<Object> row = new ArrayList<>(List.of(
                    run.name(),
                    run.status(),
                    SettingsTree.changes(
                            runs.get(0).variant().settings(), run.variant().settings())));
            run.fit().ifPresent(fit -> row.addAll(figures(fit)));
            run.comparison(runs)
                    .ifPresent(comparison -> row.addAll(List.of(
                            comparison.with(),
                            SummaryTables.rounded(comparison.difference().elpd()),
                            SummaryTables.rounded(comparison.difference().error()))));
            row.addAll(Collections.nCopies(COMPARISON.columns().size() - row.size(), "NA"));
            table.row(row);
        }
        return table.toBytes();
    }

    private static List<Object> figures(VariantRun.Fit fit) {
        CrossValidation loo = fit.checks().crossValidation();
        return List.of(
                SummaryTables.rounded(fit.convergence().maxRhat()),
                fit.convergence().divergences(),
                fit.checks().moved().size(),
                SummaryTables.rounded(fit.checks().dispersion().pValue()),
                loo.points().size(),
                SummaryTables.rounded(loo.elpd()),
                SummaryTables.rounded(loo.error()),
                SummaryTables.rounded(loo.effectiveParameters()),
                loo.unreliable());
    }
}
