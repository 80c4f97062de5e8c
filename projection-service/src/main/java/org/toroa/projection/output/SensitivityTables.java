package org.toroa.projection.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.toroa.models.table.CsvTable;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.check.CrossValidation;
import org.toroa.projection.report.SettingsTree;
import org.toroa.projection.risk.VariantRun;

/** The project's own model and its variants, side by side. A run that failed has its rows too, with NA for figures. */
record SensitivityTables(List<VariantRun> runs) {
    private static final Summary UNKNOWN = new Summary(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    byte[] sensitivity() {
        CsvTable table = new CsvTable(SummaryTables.header("variant", "status", "species", "quantity"));
        VariantRun.Fit base = runs.get(0).fit().orElseThrow();
        for (VariantRun run : runs) {
            run.fit()
                    .orElse(base)
                    .risk()
                    .forEach((species, summaries) ->
                            summaries.forEach((quantity, summary) -> table.row(SummaryTables.row(
                                    run.fit().isPresent() ? summary : UNKNOWN,
                                    run.name(),
                                    run.status(),
                                    species,
                                    quantity))));
        }
        return table.toBytes();
    }

    byte[] comparison() {
        List<String> header = List.of(
                "variant",
                "status",
                "changes",
                "max_rhat",
                "divergences",
                "priors_moved",
                "dispersion_p_value",
                "counts",
                "elpd_loo",
                "se_elpd_loo",
                "p_loo",
                "high_pareto_k",
                "compared_with",
                "elpd_difference",
                "se_difference");
        CsvTable table = new CsvTable(header);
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
            row.addAll(Collections.nCopies(header.size() - row.size(), "NA"));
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
