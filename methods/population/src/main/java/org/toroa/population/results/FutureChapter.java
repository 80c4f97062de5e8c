package org.toroa.population.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.toroa.models.finding.Words;
import org.toroa.models.method.Results;
import org.toroa.models.population.Outlook;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.population.Fitted;
import org.toroa.projection.population.Future;
import org.toroa.projection.population.Interval;
import org.toroa.projection.viability.ViabilityTable;

/** The scenarios, in viability.csv and the report. */
record FutureChapter(String population, Fitted fitted, Outlook outlook, List<Future> futures) {
    void addTo(Results result) {
        int first = fitted.seasons.lastYear() + 1;
        int last = first + outlook.years();
        Listing listing = Listing.of(
                "The future, " + first + " to " + last + ", with 95% intervals",
                "scenario",
                "pairs in " + last,
                "growth a year",
                "birds killed a year");
        List<Figure.Series> courses = new ArrayList<>();
        ViabilityTable table = new ViabilityTable();
        for (Future future : futures) {
            Interval pairs = future.pairs().get(outlook.years());
            write(table, future, "lambda", future.lambda());
            write(table, future, "stochastic_lambda", future.stochasticLambda());
            write(table, future, "final_pairs", pairs);
            write(table, future, "share_of_unfished", future.shareOfUnfished());
            write(table, future, "deaths", future.deathsAYear());
            Drawing.addTrajectory(result, future.scenario(), first, future.pairs());
            listing.row(
                    future.scenario(),
                    pairs.text(),
                    growth(future.stochasticLambda()),
                    future.deathsAYear().text());
            courses.add(Drawing.band(future.scenario(), first, future.pairs()));
        }
        table.write(result.table(ViabilityTable.TABLE));
        result.headlines().add(listing);
        result.summary()
                .add("If fishing and climate stay as they have lately been, it will have "
                        + futures.get(0).pairs().get(outlook.years()).text() + " pairs in " + last + ".");
        result.chapters()
                .add(Chapter.of(
                        "The future",
                        new Paragraph(
                                "Unless a scenario changes them, effort is the mean of the last "
                                        + Words.count(Math.min(outlook.effortYears(), fitted.seasons.years()), "year")
                                        + ", and each year's climate is that of one of the last "
                                        + Math.min(outlook.climateYears(), fitted.seasons.years())
                                        + ". The intervals allow for the error of the estimates and for good and bad years. They do not allow for chance in a small colony, or for a wrong model."),
                        listing,
                        new Figure(
                                "future-pairs",
                                "Breeding pairs under each scenario.",
                                Drawing.YEAR,
                                Drawing.PAIRS,
                                courses)));
    }

    private void write(ViabilityTable table, Future future, String quantity, Interval figure) {
        String note = Double.isNaN(figure.lower()) ? "The data do not pin this down." : "";
        table.part(population, future.scenario()).add(quantity, figure.value(), figure.lower(), figure.upper(), note);
    }

    private static String growth(Interval lambda) {
        DoubleFunction<String> percent = factor -> String.format(Locale.ROOT, "%+.2f%%", 100 * (factor - 1));
        return percent.apply(lambda.value())
                + (Double.isNaN(lambda.lower())
                        ? " (no interval)"
                        : " (" + percent.apply(lambda.lower()) + " to " + percent.apply(lambda.upper()) + ")");
    }
}
