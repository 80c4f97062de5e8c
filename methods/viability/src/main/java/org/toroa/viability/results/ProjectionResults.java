package org.toroa.viability.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.toroa.models.method.Results;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Mark;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.viability.Plan;
import org.toroa.projection.viability.Rounding;
import org.toroa.projection.viability.Trajectories;
import org.toroa.projection.viability.ViabilityTable.Part;

/** The tables and the chapter of the stochastic projection. */
final class ProjectionResults {
    private static final Output TRAJECTORIES = Output.of(
                    "trajectories.csv",
                    Audience.MEMBERS,
                    "The population's size in each year, and the chance that it is quasi-extinct by then. Year 0"
                            + " is today. It is written if the project has a `projection`.")
            .text("scenario")
            .whole("year")
            .summaryIn("`projection.unit`")
            .numbers("extinction_probability");

    static final List<Output> TABLES = List.of(TRAJECTORIES);

    private ProjectionResults() {}

    /** Takes a part of viability.csv for each scenario. The first is the baseline. */
    static Chapter add(List<Trajectories> scenarios, Plan plan, String unit, List<Part> parts, Results result) {
        CsvTable table = result.table(TRAJECTORIES);
        List<Series> sizes = new ArrayList<>();
        List<Series> extinct = new ArrayList<>();
        List<Point> growth = new ArrayList<>();
        Listing compared = Listing.of(
                "Each scenario over the baseline, trajectory by trajectory: medians, with 95% intervals.",
                "scenario", "ratio of final sizes", "ratio of growth rates");
        for (int i = 0; i < scenarios.size(); i++) {
            Trajectories paths = scenarios.get(i);
            Part part = parts.get(i);
            Summary rate = addFigures(paths, part);
            growth.add(Point.named(paths.scenario(), rate.mean()).between(rate.lower(), rate.upper()));
            if (i > 0) {
                addRatio("final_size_ratio", paths.finalSizeOver(scenarios.get(0)), part);
                addRatio("growth_rate_ratio", paths.growthRateOver(scenarios.get(0)), part);
                compared.row(
                        paths.scenario(),
                        part.text("final_size_ratio", Rounding::birds),
                        part.text("growth_rate_ratio", ratio -> Rounding.places(ratio, 3)));
            }
            sizes.add(new Series(paths.scenario(), Mark.LINE, new ArrayList<>()));
            extinct.add(new Series(paths.scenario(), Mark.LINE, new ArrayList<>()));
            // A log axis has no room for zero.
            double floor = plan.census().threshold();
            for (int year = 0; year <= plan.years(); year++) {
                Summary size = paths.size(year);
                table.row(
                        paths.scenario(),
                        year,
                        size.mean(),
                        size.sd(),
                        size.median(),
                        size.lower(),
                        size.upper(),
                        paths.extinctBy(year));
                sizes.get(i)
                        .points()
                        .add(Point.at(year, size.median() < floor ? Double.NaN : size.median())
                                .between(Math.max(floor, size.lower()), Math.max(floor, size.upper())));
                extinct.get(i).points().add(Point.at(year, paths.extinctBy(year)));
            }
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Paragraph(Rounding.places(plan.trajectories(), 0)
                        + " trajectories for each scenario, with the same random numbers"
                        + (plan.demographicChance() ? ", and with" : ", and without") + " demographic chance."),
                new Figure(
                        "trajectories",
                        "Median size, with its 95% interval, down to the threshold of extinction.",
                        Axis.linear("Years from now"),
                        Axis.log("Number of " + unit),
                        sizes),
                new Figure(
                        "extinction",
                        "The chance that the number of " + unit + " has fallen under "
                                + Rounding.birds(plan.census().threshold()) + ".",
                        Axis.linear("Years from now"),
                        Axis.linear("Probability of quasi-extinction"),
                        extinct),
                new Figure(
                        "stochastic-lambda",
                        "Mean yearly growth, with its 95% interval. Under 1, the population falls.",
                        Axis.categories("Scenario"),
                        Axis.linear("Stochastic lambda (a year)", 1.0),
                        List.of(new Series("lambda", Mark.POINTS, growth)))));
        if (!compared.rows().isEmpty()) {
            blocks.add(compared);
        }
        return new Chapter("Projection", blocks);
    }

    private static Summary addFigures(Trajectories paths, Part part) {
        Summary rate = paths.growthRate();
        part.add("stochastic_lambda", rate.mean(), rate.lower(), rate.upper(), "");
        part.addMedian("final_size", paths.size(paths.years()));
        part.add("extinction_probability", paths.extinctBy(paths.years()));
        double[] years = DoubleStream.of(0.5, 0.025, 0.975)
                .map(share -> paths.yearsToExtinction(share).stream()
                        .asDoubleStream()
                        .findFirst()
                        .orElse(Double.NaN))
                .toArray();
        part.add(
                "years_to_extinction",
                years[0],
                years[1],
                years[2],
                Double.isNaN(years[2]) ? "A blank is later than year " + paths.years() + ", or never." : "");
        Trajectories.DECLINES.forEach(percent -> part.add("decline_" + percent, paths.declineOf(percent / 100.0)));
        return rate;
    }

    private static void addRatio(String quantity, Trajectories.Ratio ratio, Part part) {
        String note = ratio.leftOut() == 0
                ? ""
                : "Trajectories left out, since the baseline's figure is zero: " + ratio.leftOut() + ".";
        ratio.summary()
                .ifPresentOrElse(
                        summary -> part.add(quantity, summary.median(), summary.lower(), summary.upper(), note),
                        () -> part.addBlank(quantity, note));
    }
}
