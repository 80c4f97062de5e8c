package org.toroa.population.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.toroa.models.finding.Words;
import org.toroa.models.method.Results;
import org.toroa.models.population.Seasons;
import org.toroa.models.population.Series;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;
import org.toroa.models.table.Spelling;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.population.Fitted;
import org.toroa.projection.population.Interval;
import org.toroa.projection.population.Past;
import org.toroa.projection.population.Past.Toll;
import org.toroa.projection.population.Past.Without;

/** Whom the fleets killed, and what each cause cost the colony. */
record CausesChapter(Fitted fitted, Past past) {
    private static final Output ATTRIBUTION = Output.of(
                    "attribution.csv",
                    Audience.MEMBERS,
                    "What each super-fleet, all fishing and the climate cost the colony. `pair_years_lost` is the"
                            + " breeding pairs lost, summed over the years, and `pairs_lost` is those of the last year. A"
                            + " super-fleet also has `deaths`, the birds that it killed in all.")
            .text("cause", "quantity")
            .numbers("value", "lower", "upper");
    private static final Output BY_FLEET = Output.of(
                    "deaths-by-fleet.csv",
                    Audience.MEMBERS,
                    "The birds that each super-fleet killed in each year. Chicks that die with a parent are not counted.")
            .text("super_fleet")
            .whole("year")
            .numbersIn("birds", "deaths", "lower", "upper");
    private static final Output BY_CATEGORY = Output.of(
                    "deaths-by-category.csv",
                    Audience.MEMBERS,
                    "The deaths of deaths-by-fleet.csv, divided among the categories of bird.")
            .text("super_fleet")
            .whole("year")
            .text("category")
            .numbersIn("birds", "deaths");

    static final List<Output> TABLES = List.of(ATTRIBUTION, BY_FLEET, BY_CATEGORY);

    void addTo(Results result) {
        int first = fitted.seasons.firstYear();
        List<Without> causes = past.causes().stream()
                .sorted(Comparator.comparingDouble(
                        cause -> -cause.pairYearsLost().value()))
                .toList();
        Listing listing = listing(causes, result);
        result.headlines().add(listing);
        summarise(causes, result.summary());
        writeDeaths(result);

        List<Figure.Series> courses =
                new ArrayList<>(List.of(Drawing.band("fitted", first, past.of(Series.BREEDING_PAIRS))));
        Drawing.addTrajectory(result, "fitted", first, past.of(Series.BREEDING_PAIRS));
        for (Without cause : causes) {
            courses.add(Drawing.series("without " + cause.cause(), Figure.Mark.LINE, first, cause.pairs(), false));
            Drawing.addTrajectory(result, "without " + cause.cause(), first, cause.pairs());
        }
        List<Figure.Series> deaths = past.tolls().stream()
                .map(toll -> Drawing.series(toll.fleet(), Figure.Mark.STACKED_BARS, first, toll.byYear(), false))
                .toList();
        result.chapters()
                .add(Chapter.of(
                        "Fleets and climate",
                        new Paragraph(
                                "A cause's cost is the breeding pairs that the colony would have had without it, less those that it had, summed over the years. Density dependence makes up for some deaths, so the costs do not add up. A negative cost is a gain."),
                        listing,
                        new Figure(
                                "deaths-by-fleet",
                                "Birds of this colony killed each year, by super-fleet. Chicks that died with a parent are not counted.",
                                Drawing.YEAR,
                                Figure.Axis.linear("Birds killed"),
                                deaths),
                        new Figure(
                                "without-each-cause",
                                "Breeding pairs as fitted, and without each cause.",
                                Drawing.YEAR,
                                Drawing.PAIRS,
                                courses)));
    }

    private Interval killed(Without cause) {
        return past.tolls().stream()
                .filter(toll -> cause.isFleet() && toll.fleet().equals(cause.cause()))
                .map(Toll::total)
                .findFirst()
                .orElse(new Interval(Double.NaN, Double.NaN, Double.NaN));
    }

    private Listing listing(List<Without> causes, Results result) {
        Seasons seasons = fitted.seasons;
        Listing listing = Listing.of(
                "What each cause cost the colony, " + seasons.firstYear() + " to " + seasons.lastYear()
                        + ", with 95% intervals",
                "cause",
                "birds killed",
                "pair-years lost",
                "pairs lost in " + seasons.lastYear());
        CsvTable table = result.table(ATTRIBUTION);
        for (Without cause : causes) {
            listing.row(
                    cause.cause(),
                    cause.isFleet() ? killed(cause).text() : "",
                    cause.pairYearsLost().text(),
                    cause.pairsLost().text());
            BiConsumer<String, Interval> write = (quantity, figure) ->
                    table.row(cause.cause(), quantity, figure.value(), figure.lower(), figure.upper());
            if (cause.isFleet()) {
                write.accept("deaths", killed(cause));
            }
            write.accept("pair_years_lost", cause.pairYearsLost());
            write.accept("pairs_lost", cause.pairsLost());
        }
        return listing;
    }

    private void summarise(List<Without> causes, List<String> summary) {
        List<Interval> pairs = past.of(Series.BREEDING_PAIRS);
        Interval lowest = Collections.min(pairs, Comparator.comparingDouble(Interval::value));
        int lowYear = fitted.seasons.firstYear() + pairs.indexOf(lowest);
        summary.add("The model puts the colony at " + pairs.get(0).text() + " breeding pairs before fishing, and at "
                + pairs.get(pairs.size() - 1).text() + " in " + fitted.seasons.lastYear() + "."
                + (lowYear > fitted.seasons.firstYear() && lowYear < fitted.seasons.lastYear()
                        ? " It was lowest in " + lowYear + ", at " + lowest.text() + "."
                        : ""));
        List<Without> fleets = causes.stream().filter(Without::isFleet).toList();
        fleets.stream()
                .findFirst()
                .ifPresent(worst -> summary.add(
                        worst.pairYearsLost().lower() > 0
                                ? "Of the super-fleets, " + worst.cause() + " cost it most: "
                                        + worst.pairYearsLost().text() + " pair-years, by killing "
                                        + killed(worst).text() + " birds."
                                : "The data do not show which super-fleet cost it most. The largest estimate is of "
                                        + worst.cause() + ": "
                                        + worst.pairYearsLost().text() + " pair-years."));

        List<String> rivals = fleets.stream()
                .skip(1)
                .filter(rival -> !(rival.pairYearsLost().upper()
                                < fleets.get(0).pairYearsLost().lower())
                        && fleets.get(0).pairYearsLost().lower() > 0)
                .map(Without::cause)
                .toList();
        if (!rivals.isEmpty()) {
            summary.add("That ranking is not sure: its interval overlaps, or cannot be set against, that of "
                    + Words.all(rivals) + ".");
        }
        causes.stream()
                .filter(cause -> !cause.isFleet() && cause.cause().equals(Past.CLIMATE))
                .forEach(
                        climate -> summary.add(
                                "The climate's effect on chicks cost it "
                                        + climate.pairYearsLost().text()
                                        + " pair-years, against a climate at which every covariate's effect is nil: by default the period's mean, not its start."));
    }

    private void writeDeaths(Results result) {
        CsvTable byYear = result.table(BY_FLEET);
        CsvTable byCategory = result.table(BY_CATEGORY);
        for (Toll toll : past.tolls()) {
            for (int i = 0; i < toll.byYear().size(); i++) {
                int year = fitted.seasons.firstYear() + i;
                Interval deaths = toll.byYear().get(i);
                byYear.row(toll.fleet(), year, deaths.value(), deaths.lower(), deaths.upper());
                toll.byCategory()
                        .get(i)
                        .forEach((category, birds) -> byCategory.row(toll.fleet(), year, Spelling.of(category), birds));
            }
        }
    }
}
