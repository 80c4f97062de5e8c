package org.toroa.viability.management;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.toroa.models.finding.Words;
import org.toroa.models.method.Results;
import org.toroa.models.method.Work;
import org.toroa.models.table.Audience;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Output;
import org.toroa.models.table.Spelling;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Mark;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.management.CostCurves;
import org.toroa.projection.management.CostCurves.Action;
import org.toroa.projection.management.CostCurves.Kind;
import org.toroa.projection.management.CostCurves.Outcome;
import org.toroa.projection.management.Management;
import org.toroa.projection.viability.Rounding;
import org.toroa.projection.viability.ViabilityTable;
import org.toroa.viability.results.ViabilityResults;

/** The tables and chapter of a project of kind management, before those of its viability. */
public record ManagementResults(CostCurves curves, String currency) {
    private static final Output ACTIONS = Output.of(
                    "actions.csv",
                    Audience.MEMBERS,
                    "The cost and the growth rate of each action. `action` is `none`, `closure`, `rat_control` or"
                            + " `eradication`, or a closure and one of the last two, joined by `+`. `level` is a closure's"
                            + " radius in km, or else the yearly spending on rat control. The gain is blank unless the cost"
                            + " is above zero.")
            .text("action")
            .numbers("level")
            .numbersIn("`costs.currency`", "cost")
            .numbers("lambda", "lambda_gain_per_million")
            .numbersIn("`costs.currency` a year", "rat_spending");
    private static final Output CLOSURES = Output.of(
                    "closures.csv",
                    Audience.MEMBERS,
                    "Where each closure moves a year's effort, and the share of today's bycatch that is left. It"
                            + " is written if the project has a `closure`.")
            .numbersIn("km", "radius_km")
            .numbersIn("hooks", "hooks_moved_east", "hooks_moved_west", "hooks_stopped")
            .numbersIn("`costs.currency` a year", "lost_catch")
            .numbers("bycatch_share");

    public static final List<Output> TABLES = List.of(ACTIONS, CLOSURES);

    public static void add(Work work, Results result) throws InterruptedException {
        Management management = ManagementReader.read(work);
        ManagementResults results = new ManagementResults(
                CostCurves.of(management, work.findings()),
                work.settings().at("costs").at("currency").text());
        results.addTables(result);
        Listing alone = results.alone(management.years());
        result.headlines().add(alone);
        result.chapters().add(results.chapter(alone));
        ViabilityResults.add(work, work.settings(), result);
        result.summary().addAll(results.summary());
    }

    private void addTables(Results result) {
        for (Outcome outcome : curves.outcomes()) {
            List<Action> actions = outcome.actions();
            List<String> kinds =
                    actions.stream().map(action -> Spelling.of(action.kind())).toList();
            String name = actions.isEmpty() ? "none" : String.join("+", kinds);
            Object level = actions.isEmpty() || actions.get(0).kind() == Kind.ERADICATION
                    ? ""
                    : actions.get(0).level();
            Object gain = ViabilityTable.cell(outcome.lambdaGainPerMillion().orElse(Double.NaN));
            int control = kinds.indexOf(Spelling.of(Kind.RAT_CONTROL));
            Object spending = control < 0 ? "" : actions.get(control).level();
            result.table(ACTIONS).row(name, level, outcome.cost(), outcome.lambda(), gain, spending);
        }
        curves.closures()
                .forEach(moved -> result.table(CLOSURES)
                        .row(
                                moved.radiusKm(),
                                moved.effortMovedEast(),
                                moved.effortMovedWest(),
                                moved.effortStopped(),
                                moved.lostCatch(),
                                moved.bycatchShare()));
    }

    private Listing alone(int years) {
        Listing listing = Listing.of(
                "Each action alone. Costs are in " + currency + ", beyond today's, over " + Words.count(years, "year")
                        + ".",
                "action",
                "cost",
                "lambda",
                "gain per million");
        curves.outcomes().stream()
                .filter(outcome -> outcome.actions().size() < 2)
                .forEach(outcome -> listing.row(
                        described(outcome),
                        Rounding.places(outcome.cost(), 0),
                        Rounding.lambda(outcome.lambda()),
                        outcome.lambdaGainPerMillion().stream()
                                .mapToObj(gain -> Decimals.significant(gain, 3))
                                .findFirst()
                                .orElse("-")));
        return listing;
    }

    private List<String> summary() {
        List<String> sentences = new ArrayList<>();
        curves.outcomes().stream()
                .filter(outcome -> outcome.actions().size() == 1
                        && outcome.lambdaGainPerMillion().orElse(0) > 0)
                .max(Comparator.comparingDouble(
                        outcome -> outcome.lambdaGainPerMillion().orElseThrow()))
                .ifPresent(best -> sentences.add("Of the actions that cost anything, " + described(best)
                        + " gains most for the money: " + worth(best) + "."));
        if (curves.outcomes().get(0).lambda() < 1) {
            sentences.add(curves.outcomes().stream()
                    .filter(outcome -> outcome.lambda() >= 1)
                    .min(Comparator.comparingDouble(Outcome::cost))
                    .map(cheapest -> "The cheapest that ends the decline is " + described(cheapest) + ": "
                            + worth(cheapest) + ".")
                    .orElse("None of the actions tried, alone or together, ends the decline."));
        }
        return sentences;
    }

    private String worth(Outcome outcome) {
        return "lambda " + Rounding.lambda(outcome.lambda()) + " for " + Rounding.places(outcome.cost(), 0) + " "
                + currency;
    }

    private Chapter chapter(Listing alone) {
        List<Series> each = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            addSeries(
                    each,
                    Spelling.of(kind).replace('_', ' '),
                    actions -> actions.size() == 1 && actions.get(0).kind() == kind);
        }
        List<Series> together = new ArrayList<>();
        curves.outcomes().stream()
                .filter(outcome -> outcome.actions().size() == 2)
                .map(outcome -> outcome.actions().get(1))
                .distinct()
                .forEach(rats -> addSeries(
                        together,
                        "closures with " + described(rats),
                        actions -> actions.size() == 2 && actions.get(1).equals(rats)));
        Axis cost = Axis.linear("Cost beyond today's (" + currency + ")");
        Axis lambda = Axis.linear("Lambda (a year)", 1.0);
        List<Block> blocks = new ArrayList<>(List.of(
                new Paragraph(
                        "Every rate is at its mean, so these curves have no intervals. A closure's cost is the value of the catch that is lost when its effort moves."),
                new Figure(
                        "cost-curves",
                        "Growth against cost, for each action alone. At 1 the population is stable.",
                        cost,
                        lambda,
                        each),
                alone));
        if (!together.isEmpty()) {
            blocks.add(new Figure(
                    "cost-curves-together",
                    "Growth against cost, for closures together with an action on rats.",
                    cost,
                    lambda,
                    together));
        }
        if (!curves.closures().isEmpty()) {
            blocks.add(new Figure(
                    "closure-bycatch",
                    "The birds that are still caught, once the closed effort has moved.",
                    Axis.linear("Radius of the closure (km)"),
                    Axis.linear("Share of today's bycatch"),
                    List.of(Series.of(
                            "bycatch",
                            Mark.LINE,
                            curves.closures(),
                            moved -> Point.at(moved.radiusKm(), moved.bycatchShare())))));
        }
        return new Chapter("What helps most for the money", blocks);
    }

    private void addSeries(List<Series> all, String name, Predicate<List<Action>> wanted) {
        List<Point> points = curves.outcomes().stream()
                .filter(outcome -> wanted.test(outcome.actions()))
                .map(outcome -> Point.at(outcome.cost(), outcome.lambda()))
                .toList();
        if (!points.isEmpty()) {
            all.add(new Series(name, points.size() == 1 ? Mark.POINTS : Mark.LINE, points));
        }
    }

    private static String described(Outcome outcome) {
        return outcome.actions().isEmpty()
                ? "nothing new"
                : outcome.actions().stream().map(ManagementResults::described).collect(Collectors.joining(" with "));
    }

    private static String described(Action action) {
        return switch (action.kind()) {
            case CLOSURE -> "a closure of " + Decimals.exact(action.level()) + " km";
            case RAT_CONTROL -> "rat control at " + Rounding.places(action.level(), 0) + " a year";
            case ERADICATION -> "eradication of rats";
        };
    }
}
