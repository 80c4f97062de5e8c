package org.toroa.viability.results;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.lifecycle.VitalRate;
import org.toroa.models.method.Results;
import org.toroa.models.table.Audience;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Output;
import org.toroa.models.viability.RegressionFits;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Mark;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;
import org.toroa.projection.document.Listing;
import org.toroa.projection.viability.Rounding;

/** The tables and chapters of a project's regressions. */
final class RegressionResults {
    private static final Output MODELS = Output.of(
                    "regression-models.csv",
                    Audience.MEMBERS,
                    "The models of each regression, ranked by AIC. `used` marks the model whose coefficients"
                            + " become rates. It is written if the project has `regressions`.")
            .text("regression", "model")
            .whole("parameters")
            .numbers("aic", "delta_aic", "weight", "dispersion")
            .flag("used");
    private static final Output COEFFICIENTS = Output.of(
                    "regression-coefficients.csv",
                    Audience.MEMBERS,
                    "The coefficients of those models, on the logit or log scale. For the model that is used,"
                            + " `rate` is the name by which a life cycle can use each one.")
            .text("regression", "model", "term")
            .numbers("estimate", "se")
            .text("rate");

    static final List<Output> TABLES = List.of(MODELS, COEFFICIENTS);

    private RegressionResults() {}

    /** Of each rate that has a covariate's name. It is most often a slip of units. */
    static void warnOfExtrapolation(RegressionFits regressions, List<StageModel> models, Findings findings) {
        List<VitalRate.Estimate> rates = models.stream()
                .flatMap(model -> model.estimates().stream())
                .distinct()
                .toList();
        for (RegressionFits.Effect effect : regressions.fits().stream()
                .flatMap(fit -> fit.effects().stream())
                .toList()) {
            double least = effect.points().get(0).at();
            double most = effect.points().get(effect.points().size() - 1).at();
            rates.stream()
                    .filter(rate -> rate.name().equalsIgnoreCase(effect.covariate())
                            && (rate.mean() < least || rate.mean() > most))
                    .forEach(rate -> findings.warn(
                            rate.place(),
                            rate.name() + " is " + Decimals.significant(rate.mean(), 4)
                                    + ", but the regression's data run from about " + Decimals.significant(least, 3)
                                    + " to " + Decimals.significant(most, 3) + ".",
                            "Check its unit. If it is right, the result rests on a line drawn beyond the data."));
        }
    }

    static void add(RegressionFits regressions, boolean asHeadline, Results result) {
        for (RegressionFits.Fit fit : regressions.fits()) {
            Listing ranking = Listing.of(
                    "Models of " + fit.unit() + ", from " + Words.count(fit.rows(), "row") + ".",
                    "model",
                    "coefficients",
                    "AIC",
                    "over the best",
                    "weight");
            Listing coefficients = Listing.of(
                    "The model that is used, " + fit.used() + ", on the link scale.",
                    "term",
                    "name as a rate",
                    "estimate",
                    "standard error");
            for (RegressionFits.Model model : fit.models()) {
                boolean used = model.name().equals(fit.used());
                result.table(MODELS)
                        .row(
                                fit.name(),
                                model.name(),
                                model.coefficients().size(),
                                model.aic(),
                                model.deltaAic(),
                                model.weight(),
                                model.dispersion(),
                                used);
                ranking.row(
                        model.name(),
                        Integer.toString(model.coefficients().size()),
                        Rounding.places(model.aic(), 1),
                        Rounding.places(model.deltaAic(), 1),
                        Rounding.places(model.weight(), 2));
                for (RegressionFits.Coefficient each : model.coefficients()) {
                    result.table(COEFFICIENTS)
                            .row(
                                    fit.name(),
                                    model.name(),
                                    each.term(),
                                    each.estimate(),
                                    each.standardError(),
                                    used ? each.rate() : "");
                    if (used) {
                        coefficients.row(
                                each.term(),
                                each.rate(),
                                Decimals.significant(each.estimate(), 4),
                                Decimals.significant(each.standardError(), 3));
                    }
                }
            }
            List<Block> blocks = new ArrayList<>(List.of(ranking, coefficients));
            for (RegressionFits.Effect effect : fit.effects()) {
                blocks.add(new Figure(
                        "regression-" + (regressions.fits().indexOf(fit) + 1) + "-"
                                + (fit.effects().indexOf(effect) + 1),
                        "The fitted rate, with its 95% interval. Any other covariate is at its mean, and any factor at its commonest level.",
                        Axis.linear(effect.covariate()),
                        Axis.linear(fit.unit()),
                        List.of(Series.of(
                                fit.used(),
                                Mark.LINE,
                                effect.points(),
                                point -> Point.at(point.at(), point.rate()).between(point.lower(), point.upper())))));
            }
            result.chapters().add(new Chapter("Regression: " + fit.name(), blocks));
            if (asHeadline) {
                result.headlines().addAll(List.of(ranking, coefficients));
            }
        }
    }
}
