package org.toroa.projection.output;

import java.util.List;
import org.toroa.models.method.OutputTables;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;
import org.toroa.models.table.Spelling;
import org.toroa.projection.check.Checks;
import org.toroa.projection.check.CrossValidation;
import org.toroa.projection.check.PredictiveCheck;
import org.toroa.projection.check.PriorUpdate;

/** The tables of the checks on a fit. */
record CheckTables(Checks checks) {
    private static final Output PRIOR_POSTERIOR = Output.of(
                    "prior-posterior.csv",
                    Audience.MEMBERS,
                    "How far the data [moved each biological input](method.md#checks). `shift` is the change in"
                            + " its mean, and `moved` is true if that is more than one sd of the prior.")
            .text("species", "parameter")
            .numbers("prior_mean", "prior_sd", "prior_median", "prior_lower", "prior_upper")
            .summaryIn("")
            .numbersIn("prior sds", "shift")
            .flag("moved");
    private static final Output PREDICTIVE = Output.of(
                    "predictive-checks.csv",
                    Audience.MEMBERS,
                    "The [posterior predictive checks](method.md#checks). `p_value` is the share of draws in"
                            + " which simulated captures gave at least the observed statistic. A blank `fishery_group` is"
                            + " all of them together. A group that was never observed has no rows.")
            .text("fishery_group", "statistic")
            .numbers("observed", "replicated", "p_value");
    private static final Output LOO = Output.of(
                    "loo.csv",
                    Audience.OWN_FISHERY_GROUPS,
                    "How well each count of captures is predicted when it is left out (PSIS-LOO). `pareto_k` is"
                            + " `NA` if it could not be estimated. A fishery group that was never observed has no rows.")
            .text("fishery_group", "period", "code")
            .numbers("count", "elpd_loo", "p_loo", "pareto_k");

    static final List<Output> TABLES = List.of(PRIOR_POSTERIOR, PREDICTIVE, LOO);

    void addTo(OutputTables tables) {
        tables.add(PRIOR_POSTERIOR, this::priorPosterior);
        tables.add(PREDICTIVE, this::predictive);
        tables.add(LOO, this::leaveOneOut);
    }

    private byte[] priorPosterior() {
        CsvTable table = PRIOR_POSTERIOR.begin();
        for (PriorUpdate update : checks.priors()) {
            List<Object> row = SummaryTables.row(update.prior(), update.species(), update.trait());
            row.addAll(SummaryTables.row(update.posterior()));
            row.addAll(List.of(SummaryTables.rounded(update.shift()), update.hasMoved()));
            table.row(row);
        }
        return table.toBytes();
    }

    private byte[] predictive() {
        CsvTable table = PREDICTIVE.begin();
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

    private byte[] leaveOneOut() {
        CsvTable table = LOO.begin();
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
