package org.toroa.recapture.results;

import java.util.List;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.method.Results;
import org.toroa.models.recapture.Estimate;
import org.toroa.models.recapture.FitTest;
import org.toroa.models.recapture.RecaptureFit.Compared;
import org.toroa.models.recapture.RecaptureFit.Fitted;
import org.toroa.projection.viability.Rounding;

/** What a reader must know before using an analysis's estimates. */
final class Cautions {
    private static final double SIGNIFICANT = 0.05;

    private Cautions() {}

    static void add(Compared analysis, Findings findings, Results result) {
        FitTest.Total total = FitTest.Total.of(analysis.tests());
        if (total.p() < SIGNIFICANT && analysis.cHat() == 1) {
            findings.warn(
                    Place.PROJECT,
                    "The tests of fit" + (analysis.name().isEmpty() ? "" : " of " + Words.quote(analysis.name()))
                            + " give a c-hat of " + Rounding.places(total.cHat(), 2)
                            + ", and the standard errors do not allow for it.",
                    "Unless the model explains the lack of fit, as age, classes or unseen states may, give c_hat: tests.");
        }
        for (Fitted model : analysis.models()) {
            String named = "the model " + Words.quote(model.name());
            if (!model.converged()) {
                result.convergenceProblems()
                        .add("No start of " + named + " reached a maximum. Give more starts, or simplify it.");
            }
            if (model.optima().size() > 1) {
                findings.warn(
                        Place.PROJECT,
                        "The likelihood of " + named + " has local optima. The best was reached from "
                                + Words.count(model.optima().get(0).starts(), "start") + ", and the next is worse by "
                                + Rounding.places(
                                        model.optima().get(1).minus2LogLikelihood() - model.minus2LogLikelihood(), 2)
                                + " in -2 log L.",
                        model.optima().get(0).starts() == 1 ? "There may be a better one: give more starts." : "");
            }
            List<String> boundary = model.named(Estimate.Status.BOUNDARY);
            if (!boundary.isEmpty()) {
                findings.warn(
                        Place.PROJECT,
                        "In " + named + ", these are on a boundary, at 0 or 1, and have no standard error: "
                                + Words.all(boundary) + ".",
                        "");
            }
            for (List<String> set : model.confounded()) {
                findings.warn(
                        Place.PROJECT,
                        "In " + named + ", " + Words.all(set)
                                + (set.size() > 1 ? " cannot be told apart." : " cannot be estimated."),
                        "Other values fit as well, so do not use these.");
            }
            if (Double.isInfinite(model.qaicc())) {
                findings.warn(
                        Place.PROJECT, "There are too few releases for " + named + " to have a QAICc.", "Simplify it.");
            }
        }
    }
}
