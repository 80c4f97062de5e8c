package org.toroa.projection.output;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Spelling;
import org.toroa.projection.check.Checks;
import org.toroa.projection.check.CrossValidation;
import org.toroa.projection.check.PredictiveCheck;
import org.toroa.projection.check.PriorUpdate;

/** The tables of the checks on a fit. */
record CheckTables(Checks checks) {
    byte[] priorPosterior() {
        List<String> header = new ArrayList<>(List.of("species", "parameter"));
        SummaryTables.header().forEach(column -> header.add("prior_" + column));
        header.addAll(SummaryTables.header());
        header.addAll(List.of("shift", "moved"));
        CsvTable table = new CsvTable(header);
        for (PriorUpdate update : checks.priors()) {
            List<Object> row = SummaryTables.row(update.prior(), update.species(), update.trait());
            row.addAll(SummaryTables.row(update.posterior()));
            row.addAll(List.of(SummaryTables.rounded(update.shift()), update.hasMoved()));
            table.row(row);
        }
        return table.toBytes();
    }

    byte[] predictive() {
        CsvTable table = new CsvTable("fishery_group", "statistic", "observed", "replicated", "p_value");
        for (PredictiveCheck check : checks.predictive()) {
            table.row(
                    check.fisheryGroup(),
                    Spelling.of(check.statistic()),
                    SummaryTables.rounded(check.observed()),
                    SummaryTables.rounded(check.replicated()),
                    SummaryTables.rounded(check.pValue()));
        }
        return table.toBytes();
    }

    byte[] leaveOneOut() {
        CsvTable table = new CsvTable("fishery_group", "period", "code", "count", "elpd_loo", "p_loo", "pareto_k");
        for (CrossValidation.Point point : checks.crossValidation().points()) {
            CrossValidation.Datum datum = point.datum();
            table.row(
                    datum.fisheryGroup(),
                    datum.years().label(),
                    datum.code(),
                    datum.counted(),
                    SummaryTables.rounded(point.estimate().elpd()),
                    SummaryTables.rounded(point.estimate().effectiveParameters()),
                    SummaryTables.rounded(point.estimate().paretoK()));
        }
        return table.toBytes();
    }
}
