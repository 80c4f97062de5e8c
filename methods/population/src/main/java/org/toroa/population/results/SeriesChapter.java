package org.toroa.population.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.finding.Words;
import org.toroa.models.method.Results;
import org.toroa.models.population.BycatchRate;
import org.toroa.models.population.Series;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;
import org.toroa.models.table.Spelling;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.population.Fitted;
import org.toroa.projection.population.Interval;
import org.toroa.projection.population.Past;

/** Each observed series, and the bycatch rates, against the fit. */
record SeriesChapter(Fitted fitted, Past past) {
    private static final Output SERIES = Output.of(
                    "series-fit.csv",
                    Audience.MEMBERS,
                    "The fitted value of each of the colony's series in each year. `observed` is `NA` in a year"
                            + " with no observation.")
            .text("series")
            .whole("year")
            .numbers("observed", "fitted", "lower", "upper");
    private static final Output BYCATCH = Output.of(
                    "bycatch-fit.csv",
                    Audience.MEMBERS,
                    "Each bycatch rate, beside its fitted value. `source` is the file and row that gave it."
                            + " `observed` is `rate` times `population_multiplier`.")
            .text("source", "super_fleet", "first_month", "last_month")
            .numbersIn("birds per thousand hooks or hours", "rate")
            .numbers("population_multiplier")
            .numbersIn("birds of this colony per thousand hooks or hours", "observed", "fitted");

    static final List<Output> TABLES = List.of(SERIES, BYCATCH);

    void addTo(Results result) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Paragraph(
                        "Each band is the 95% interval of the fitted value, not of a new observation. A year with no point was not observed, and is not fitted."));
        CsvTable table = result.table(SERIES);
        for (Series series : Series.values()) {
            blocks.add(figure(series, table));
        }
        addRates(blocks, result);
        result.chapters().add(new Chapter("The fit to the data", blocks));
    }

    private Figure figure(Series series, CsvTable table) {
        int first = fitted.seasons.firstYear();
        SortedMap<Integer, Double> observed = new TreeMap<>();
        fitted.model.data().observations().stream()
                .filter(seen -> seen.series() == series)
                .forEach(seen -> observed.put(seen.year(), seen.value()));
        List<Interval> expected = past.of(series);
        for (int i = 0; i < expected.size(); i++) {
            Interval each = expected.get(i);
            table.row(
                    Spelling.of(series),
                    first + i,
                    observed.getOrDefault(first + i, Double.NaN),
                    each.value(),
                    each.lower(),
                    each.upper());
        }
        String label = switch (series) {
            case BREEDING_PAIRS -> "Breeding pairs";
            case CHICKS_FLEDGED -> "Chicks fledged";
            case ADULT_SURVIVAL -> "Adult survival";
            case JUVENILE_SURVIVAL ->
                "Survival from age 1 to " + fitted.model.data().life().adultMortalityAge();
        };
        List<Figure.Series> drawn = new ArrayList<>(List.of(Drawing.band("fitted", first, expected)));
        if (!observed.isEmpty()) {
            drawn.add(Figure.Series.of(
                    "observed",
                    Figure.Mark.POINTS,
                    observed.entrySet(),
                    seen -> Figure.Point.at(seen.getKey(), seen.getValue())));
        }
        return new Figure(
                "fit-" + Spelling.of(series).replace('_', '-'),
                label + ", against the fit: " + Words.count(observed.size(), "year") + " observed.",
                series == Series.JUVENILE_SURVIVAL ? Figure.Axis.linear("Year of hatching") : Drawing.YEAR,
                Figure.Axis.linear(label),
                drawn);
    }

    private void addRates(List<Block> blocks, Results result) {
        CsvTable table = result.table(BYCATCH);
        Listing listing = Listing.of(
                "Bycatch rates: birds of this colony per thousand hooks or hours",
                "super-fleet",
                "months",
                "population multiplier",
                "observed",
                "fitted");
        Map<String, List<Figure.Point>> points = new TreeMap<>();
        List<Double> drawn = new ArrayList<>();
        List<BycatchRate> rates = fitted.model.data().rates();
        for (int r = 0; r < rates.size(); r++) {
            BycatchRate rate = rates.get(r);
            double observed = rate.rate() * rate.multiplier();
            double expected = past.expectedRates().get(r);
            String first = fitted.seasons.date(rate.firstStep()).toString();
            String last = fitted.seasons.date(rate.lastStep()).toString();
            table.row(rate.source(), rate.fleet(), first, last, rate.rate(), rate.multiplier(), observed, expected);
            listing.row(
                    rate.fleet(),
                    first + " to " + last,
                    Drawing.number(rate.multiplier()),
                    Drawing.number(observed),
                    Drawing.number(expected));
            if (observed > 0 && expected > 0) {
                points.computeIfAbsent(rate.fleet(), fleet -> new ArrayList<>())
                        .add(Figure.Point.at(observed, expected));
                drawn.add(observed);
            }
        }
        if (!points.isEmpty()) {
            List<Figure.Series> series = new ArrayList<>();
            points.forEach((fleet, ofFleet) -> series.add(new Figure.Series(fleet, Figure.Mark.POINTS, ofFleet)));
            List<Double> ends = List.of(Collections.min(drawn), Collections.max(drawn));
            series.add(Figure.Series.of("fitted = observed", Figure.Mark.LINE, ends, end -> Figure.Point.at(end, end)));
            blocks.add(new Figure(
                    "fit-bycatch-rates",
                    "Bycatch rates, against the fit. A rate of zero is only in the table.",
                    Figure.Axis.log("Observed, per thousand hooks or hours"),
                    Figure.Axis.log("Fitted"),
                    series));
        }
        if (!rates.isEmpty()) {
            blocks.add(listing);
        }
    }
}
