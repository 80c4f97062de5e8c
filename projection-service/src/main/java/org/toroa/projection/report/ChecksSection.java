package org.toroa.projection.report;

import java.util.Comparator;
import java.util.List;
import org.toroa.numerics.diagnostics.LeaveOneOut;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.check.Checks;
import org.toroa.projection.check.CrossValidation;
import org.toroa.projection.check.PredictiveCheck;
import org.toroa.projection.check.PriorUpdate;

/** The part of the report that says how far the model fits. */
final class ChecksSection {
    private static final int SHOWN_INPUTS = 5;

    private ChecksSection() {}

    static Markup of(Checks checks) {
        Markup page = new Markup().add("<h2>Checks</h2>");
        page.add(
                        "<p>A sound model leaves the biological inputs where their priors put them. Moved by more than one"
                                + " standard deviation: %d of %d. These moved furthest.</p>",
                        checks.moved().size(), checks.priors().size())
                .add(
                        "<table id=\"priors\"><thead><tr><th class=\"name\">Species<th class=\"name\">Input<th>Prior<th>Posterior<th>Shift, in sds</thead><tbody>");
        checks.priors().stream()
                .sorted(Comparator.comparingDouble(update -> -Math.abs(update.shift())))
                .limit(Math.max(SHOWN_INPUTS, checks.moved().size()))
                .forEach(update -> page.add(
                        "<tr class=\"%s\"><td class=\"name\">%s<td class=\"name\">%s<td>%s<td>%s<td>%+.2f",
                        update.hasMoved() ? "outside" : "inside",
                        update.species(),
                        update.trait(),
                        figure(update, update.prior()),
                        figure(update, update.posterior()),
                        update.shift()));
        CrossValidation loo = checks.crossValidation();
        return page.add("</tbody></table>")
                .add("%s", dispersion(checks.dispersion()))
                .add("%s", misfit(checks.predictive()))
                .add(
                        "<p id=\"loo\">Leaving out one count at a time gives an elpd of %.1f, with a standard error of %.1f. Pareto k is above %s"
                                + " for %d of the %d counts. Where it is, the estimate is too hopeful: the count has a parameter nearly to itself.</p>",
                        loo.elpd(),
                        loo.error(),
                        LeaveOneOut.RELIABLE_K,
                        loo.unreliable(),
                        loo.points().size());
    }

    private static Markup misfit(List<PredictiveCheck> checks) {
        double share = checks.stream()
                .filter(check ->
                        check.fisheryGroup().isEmpty() && check.statistic() == PredictiveCheck.Statistic.MISFIT)
                .findFirst()
                .orElseThrow()
                .pValue();
        return new Markup()
                .add(
                        "<p id=\"misfit\">Of data sets simulated from the model, %.0f%% are as far from its expected captures as the real"
                                + " ones. Near 0%%, it does not reproduce them: predictive-checks.csv has each fishery group.</p>",
                        100 * share);
    }

    private static Markup dispersion(PredictiveCheck check) {
        if (Double.isNaN(check.pValue())) {
            return new Markup()
                    .add(
                            "<p id=\"dispersion\">Overdispersion could not be checked: that takes captures and observed"
                                    + " fishing by year, for two years or more. If birds are caught in clusters, the intervals are too narrow.</p>");
        }
        return new Markup()
                .add(
                        "<p id=\"dispersion\" class=\"%s\">From year to year the captures scatter %.2f times as much as the model's own. Of data sets simulated from it, %.0f%% scatter as much.</p>",
                        check.showsOverdispersion() ? "outside" : "inside",
                        check.observed() / check.replicated(),
                        100 * check.pValue());
    }

    private static String figure(PriorUpdate update, Summary summary) {
        return update.trait().isProbability() ? Report.ratio(summary) : Report.birds(summary);
    }
}
