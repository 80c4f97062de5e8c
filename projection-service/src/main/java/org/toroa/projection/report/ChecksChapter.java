package org.toroa.projection.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.toroa.models.biology.Trait;
import org.toroa.numerics.diagnostics.LeaveOneOut;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.check.Checks;
import org.toroa.projection.check.CrossValidation;
import org.toroa.projection.check.PredictiveCheck;
import org.toroa.projection.check.PriorUpdate;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Mark;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.risk.Projection;

/** The part of the report that says how far the model fits. */
final class ChecksChapter {
    private static final int SHOWN_INPUTS = 5;

    private ChecksChapter() {}

    static Chapter of(Projection projection) {
        Checks checks = projection.checks();
        CrossValidation loo = checks.crossValidation();
        return Chapter.of(
                "Checks",
                new Paragraph(
                        "A sound model leaves the biological inputs where their priors put them. Moved by more than one standard deviation: "
                                + checks.moved().size() + " of "
                                + checks.priors().size() + "."),
                moved(checks),
                priors(
                        checks,
                        Trait.N_BREEDING_PAIRS,
                        "breeding-pairs",
                        "Breeding pairs",
                        Axis.log("Breeding pairs (logarithmic scale)")),
                priors(
                        checks,
                        Trait.P_BREEDING,
                        "breeding-probability",
                        "Probability of breeding",
                        Axis.linear("Probability that an adult breeds in a year", 0.0, 1.0)),
                dispersion(checks.dispersion()),
                misfit(checks.predictive()),
                new Paragraph(String.format(
                        Locale.ROOT,
                        "Leaving out one count at a time gives an elpd of %.1f, with a standard error of %.1f. Pareto k is above %s"
                                + " for %d of the %d counts. Where it is, the estimate is too hopeful: the count has a parameter nearly to itself.",
                        loo.elpd(),
                        loo.error(),
                        LeaveOneOut.RELIABLE_K,
                        loo.unreliable(),
                        loo.points().size())),
                Traces.of(
                        projection.posterior(),
                        projection.assessment().settings().sampler().chains()));
    }

    private static Listing moved(Checks checks) {
        Listing table = Listing.named(
                "priors",
                "The inputs that moved furthest.",
                List.of("Species", "Input", "Prior", "Posterior", "Shift, in sds"));
        checks.priors().stream()
                .sorted(Comparator.comparingDouble(update -> -Math.abs(update.shift())))
                .limit(Math.max(SHOWN_INPUTS, checks.moved().size()))
                .forEach(update -> {
                    Function<Summary, String> figure =
                            update.trait().isProbability() ? RiskStory::ratio : RiskStory::birds;
                    table.alarmingIf(update.hasMoved())
                            .row(
                                    update.species(),
                                    update.trait().toString(),
                                    figure.apply(update.prior()),
                                    figure.apply(update.posterior()),
                                    String.format(Locale.ROOT, "%+.2f", update.shift()));
                });
        return table;
    }

    private static Figure priors(Checks checks, Trait trait, String id, String name, Axis axis) {
        List<PriorUpdate> updates = checks.priors().stream()
                .filter(update -> update.trait() == trait)
                .toList();
        Series prior = Series.of("Prior", Mark.POINTS, updates, one -> Point.named(one.species(), one.prior()));
        Series posterior =
                Series.of("Posterior", Mark.POINTS, updates, one -> Point.named(one.species(), one.posterior()));
        return new Figure(
                id,
                name + ", before and after the fit. Medians and 95% intervals.",
                Axis.categories("Taxon"),
                axis,
                List.of(prior, posterior));
    }

    private static Paragraph misfit(List<PredictiveCheck> checks) {
        double share = checks.stream()
                .filter(check ->
                        check.fisheryGroup().isEmpty() && check.statistic() == PredictiveCheck.Statistic.MISFIT)
                .findFirst()
                .orElseThrow()
                .pValue();
        return new Paragraph(String.format(
                Locale.ROOT,
                "Of data sets simulated from the model, %.0f%% are as far from its expected captures as the real"
                        + " ones. Near 0%%, it does not reproduce them: predictive-checks.csv has each fishery group.",
                100 * share));
    }

    private static Paragraph dispersion(PredictiveCheck check) {
        if (Double.isNaN(check.pValue())) {
            return new Paragraph(
                    "Overdispersion could not be checked: that takes captures and observed"
                            + " fishing by year, for two years or more. If birds are caught in clusters, the intervals are too narrow.");
        }
        return new Paragraph(
                String.format(
                        Locale.ROOT,
                        "From year to year the captures scatter %.2f times as much as the model's own. Of data sets simulated from it, %.0f%% scatter as much.",
                        check.observed() / check.replicated(),
                        100 * check.pValue()),
                check.showsOverdispersion());
    }
}
