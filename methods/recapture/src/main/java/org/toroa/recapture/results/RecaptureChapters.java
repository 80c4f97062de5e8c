package org.toroa.recapture.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.toroa.models.finding.Words;
import org.toroa.models.method.Results;
import org.toroa.models.recapture.Estimate;
import org.toroa.models.recapture.FitTest;
import org.toroa.models.recapture.RecaptureFit;
import org.toroa.models.recapture.RecaptureFit.Compared;
import org.toroa.models.recapture.RecaptureFit.Fitted;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Mark;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.viability.Rounding;

/** One analysis in the report and on the terminal: its models, its estimates and its tests of fit. */
record RecaptureChapters(Compared analysis, int number) {
    private static final int MOST_HEADLINES = 16;
    private static final int MOST_FIGURES = 12;
    private static final int SERIES_IN_A_FIGURE = 4;

    private static final Map<String, String> MEANINGS = Map.of(
            "3.SR", "transients",
            "3.SM", "new and old birds differ in when they return",
            "2.CT", "trap dependence",
            "2.CL", "lasting trap dependence",
            "WBWA", "memory of the site before",
            "3G.SR", "transients",
            "3G.SM", "other effects of a bird's past",
            "M.ITEC", "trap dependence",
            "M.LTEC", "lasting trap dependence");

    void addTo(Results result) {
        Fitted best = analysis.models().get(0);
        List<Estimate> steady = best.estimates().stream()
                .filter(estimate -> estimate.series().isEmpty())
                .toList();
        List<Estimate> shown = best.estimates().size() <= MOST_HEADLINES
                ? best.estimates()
                : steady.stream().limit(MOST_HEADLINES).toList();
        String of = "Estimates of " + Words.quote(best.name()) + ", with 95% intervals.";
        result.summary().add(summary(best));
        result.headlines().add(models());
        if (!shown.isEmpty()) {
            result.headlines()
                    .add(estimates(
                            of + (shown.size() < best.estimates().size() ? " estimates.csv has the rest." : ""),
                            shown));
        }
        Listing formulas = Listing.of("What each parameter depends on.", "model", "structure", "formulas");
        analysis.models().forEach(model -> formulas.row(model.name(), model.structure(), model.formulas()));
        result.chapters()
                .add(Chapter.of(
                        titled("Models"),
                        new Paragraph(
                                "The rank is the number of parameters that the histories can tell apart, and is what QAICc counts. The weights share out the support among these models alone."),
                        models(),
                        formulas));
        List<Block> blocks = new ArrayList<>(figures());
        blocks.add(estimates(of, best.estimates()));
        result.chapters().add(new Chapter(titled("Estimates"), blocks));
        result.chapters().add(new Chapter(titled("Tests of fit"), tests()));
    }

    private String titled(String title) {
        return analysis.name().isEmpty() ? title : title + ": " + analysis.name();
    }

    private String summary(Fitted best) {
        String data = Words.count(analysis.birds(), "bird")
                + (analysis.firstYear() == 1
                        ? " over " + Words.count(analysis.lastYear(), "occasion")
                        : " from " + analysis.firstYear() + " to " + analysis.lastYear());
        String choice = analysis.models().size() == 1
                ? "The model " + best.formulas() + " was fitted to " + data + "."
                : "Of " + analysis.models().size() + " models of " + data + ", " + Words.quote(best.name())
                        + " is best, with " + Rounding.chance(RecaptureFit.weights(analysis.models())[0])
                        + " of the weight.";
        // Beside other lines, a bare phi is only for the birds and years that they leave.
        return best.split().contains("phi")
                ? choice
                : choice
                        + best.estimates().stream()
                                .filter(estimate ->
                                        estimate.name().equals("phi") && estimate.status() == Estimate.Status.ESTIMATED)
                                .map(estimate -> " Yearly survival is " + Rounding.places(estimate.value(), 3) + " ("
                                        + interval(estimate) + ").")
                                .collect(Collectors.joining());
    }

    private Listing models() {
        Listing listing = Listing.of(
                titled("Models") + ", best first, with a c-hat of " + Rounding.places(analysis.cHat(), 2) + ".",
                "model",
                "-2 log L",
                "rank",
                "QAICc",
                "change",
                "weight");
        double[] weights = RecaptureFit.weights(analysis.models());
        for (int i = 0; i < weights.length; i++) {
            Fitted model = analysis.models().get(i);
            listing.row(
                    model.name(),
                    figure(model.minus2LogLikelihood(), 2),
                    model.rank() + (model.rank() < model.parameters() ? " of " + model.parameters() : ""),
                    figure(model.qaicc(), 2),
                    figure(model.qaicc() - analysis.models().get(0).qaicc(), 2),
                    figure(weights[i], 3));
        }
        return listing;
    }

    private static Listing estimates(String caption, List<Estimate> estimates) {
        Listing listing = Listing.of(caption, "parameter", "estimate", "se", "interval");
        for (Estimate estimate : estimates) {
            listing.row(
                    estimate.name(),
                    figure(estimate.status() == Estimate.Status.NOT_ESTIMABLE ? Double.NaN : estimate.value(), 3),
                    figure(estimate.se(), 3),
                    estimate.status() == Estimate.Status.ESTIMATED
                            ? interval(estimate)
                            : RecaptureTables.note(estimate));
        }
        return listing;
    }

    private static String interval(Estimate estimate) {
        return figure(estimate.lower(), 3) + " to " + figure(estimate.upper(), 3);
    }

    /** The best model's yearly estimates. Where it has none, the average's show what the other models say of the years. */
    private List<Block> figures() {
        Fitted best = analysis.models().get(0);
        boolean ofBest = best.estimates().stream()
                .anyMatch(estimate -> !estimate.series().isEmpty());
        Map<String, Map<String, List<Point>>> byParameter = new LinkedHashMap<>();
        for (Estimate estimate : ofBest ? best.estimates() : analysis.averaged()) {
            if (!estimate.series().isEmpty() && estimate.status() != Estimate.Status.NOT_ESTIMABLE) {
                byParameter
                        .computeIfAbsent(estimate.series().replaceFirst("_.*", ""), any -> new LinkedHashMap<>())
                        .computeIfAbsent(estimate.series(), any -> new ArrayList<>())
                        .add(Point.at(estimate.year(), estimate.value()).between(estimate.lower(), estimate.upper()));
            }
        }
        List<Block> figures = new ArrayList<>();
        byParameter.forEach((parameter, lines) -> {
            List<Series> series = lines.entrySet().stream()
                    .map(line -> new Series(line.getKey(), Mark.POINTS, line.getValue()))
                    .toList();
            for (int from = 0; from < series.size() && figures.size() < MOST_FIGURES; from += SERIES_IN_A_FIGURE) {
                figures.add(new Figure(
                        "estimates-" + number + "-" + (figures.size() + 1),
                        parameter + " over time, "
                                + (ofBest ? "in " + Words.quote(best.name()) : "averaged over the models")
                                + ", with 95% intervals. A transition stands at the year in which it starts.",
                        Axis.linear(analysis.firstYear() == 1 ? "Occasion" : "Year"),
                        Axis.linear("Probability"),
                        series.subList(from, Math.min(series.size(), from + SERIES_IN_A_FIGURE))));
            }
        });
        List<Point> steady = best.estimates().stream()
                .filter(estimate -> estimate.series().isEmpty() && estimate.status() != Estimate.Status.NOT_ESTIMABLE)
                .limit(MOST_HEADLINES)
                .map(estimate ->
                        Point.named(estimate.name(), estimate.value()).between(estimate.lower(), estimate.upper()))
                .toList();
        if (!steady.isEmpty()) {
            figures.add(new Figure(
                    "estimates-" + number,
                    "What does not change each year in " + Words.quote(best.name()) + ", with 95% intervals.",
                    Axis.categories("Parameter"),
                    Axis.linear("Probability"),
                    List.of(new Series(best.name(), Mark.POINTS, steady))));
        }
        return figures;
    }

    private List<Block> tests() {
        if (analysis.tests().isEmpty()) {
            return List.of(new Paragraph("There are too few occasions or sightings for any test."));
        }
        Listing listing = Listing.of(
                "The tests of U-CARE, added up over years and groups.",
                "test",
                "chi-square",
                "df",
                "P",
                "c-hat",
                "looks for");
        RecaptureTables.byTest(analysis).forEach((test, components) -> {
            FitTest.Total total = FitTest.Total.of(components);
            listing.row(
                    test,
                    figure(total.statistic(), 2),
                    "" + total.df(),
                    total.p() < 0.001 ? "<0.001" : figure(total.p(), 3),
                    figure(total.cHat(), 2),
                    MEANINGS.getOrDefault(test, ""));
        });
        return List.of(
                new Paragraph(
                        "These test the histories against a model in which everything changes each year, and birds seen in the same state are alike. A small P says that they are not."
                                + " They do not test the models above, which may explain what is found here."),
                listing);
    }

    private static String figure(double value, int places) {
        return Double.isFinite(value) ? Rounding.places(value, places) : "-";
    }
}
