package org.toroa.projection.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.check.CaptureFit;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Facets;
import org.toroa.projection.document.Facets.Facet;
import org.toroa.projection.document.Facets.Scales;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Mark;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.risk.Projection;

/** The captures that were observed, beside those that the model expects. */
final class CapturesChapter {
    private CapturesChapter() {}

    static Chapter of(Projection projection) {
        List<CaptureFit> fits = projection.captures();
        return Chapter.of(
                "Fit to captures",
                new Paragraph("Observed counts inside the model's 95% predictive interval: "
                        + fits.stream().filter(CaptureFit::isInsideInterval).count() + " of " + fits.size()
                        + ". Any others are marked."),
                agreement(fits, projection.years()),
                byFleet(fits),
                table(fits));
    }

    private static Facets agreement(List<CaptureFit> fits, int years) {
        List<Series> series = new ArrayList<>();
        for (boolean inside : List.of(true, false)) {
            List<Point> points = fits.stream()
                    .filter(fit -> fit.isInsideInterval() == inside)
                    .map(fit -> new Point(
                            (double) fit.observedInPeriod(),
                            fit.fisheryGroup() + ", " + fit.code(),
                            years * fit.expected().median(),
                            years * fit.predicted().lower(),
                            years * fit.predicted().upper()))
                    .toList();
            if (!points.isEmpty()) {
                series.add(new Series(inside ? "Inside its interval" : "Outside its interval", Mark.POINTS, points));
            }
        }
        return Facets.of(
                new Figure(
                        "capture-plot",
                        "Predicted against observed captures. One point for each fishery group and capture code, with its 95% predictive interval. The scales are logarithmic above 1.",
                        Axis.counts("Observed (birds in the period)"),
                        Axis.counts("Predicted (birds in the period)"),
                        series),
                Scales.EQUAL);
    }

    private static Facets byFleet(List<CaptureFit> fits) {
        Map<String, List<CaptureFit>> groups = fits.stream()
                .collect(Collectors.groupingBy(CaptureFit::fisheryGroup, LinkedHashMap::new, Collectors.toList()));
        List<Facet> facets = new ArrayList<>();
        groups.forEach((group, own) -> {
            Series predicted =
                    Series.of("Predicted, with its 95% interval", Mark.POINTS, own, CapturesChapter::predicted);
            Series observed = Series.of("Observed", Mark.POINTS, own, fit -> Point.named(fit.code(), fit.observed()));
            facets.add(new Facet(group, List.of(predicted, observed)));
        });
        return new Facets(
                "captures-by-fleet",
                "Captures by code in each fishery group's observed fishing. Each has its own scale.",
                Axis.categories("Capture code"),
                Axis.linear("Birds a year", 0.0),
                Scales.OWN,
                facets);
    }

    private static Point predicted(CaptureFit fit) {
        Summary count = fit.predicted();
        return Point.named(fit.code(), fit.expected().median()).between(count.lower(), count.upper());
    }

    private static Listing table(List<CaptureFit> fits) {
        Listing table = Listing.named(
                "captures",
                "Observed and expected captures.",
                List.of(
                        "Fishery group",
                        "Code",
                        "Observed in all",
                        "Observed a year",
                        "Expected a year",
                        "Predictive interval",
                        "Fit"));
        for (CaptureFit fit : fits) {
            table.alarmingIf(!fit.isInsideInterval())
                    .row(
                            fit.fisheryGroup(),
                            fit.code(),
                            String.format(Locale.ROOT, "%,d", fit.observedInPeriod()),
                            tenths(fit.observed()),
                            tenths(fit.expected().median()),
                            tenths(fit.predicted().lower()) + " to "
                                    + tenths(fit.predicted().upper()),
                            fit.isInsideInterval() ? "inside" : "outside");
        }
        return table;
    }

    private static String tenths(double birds) {
        return String.format(Locale.ROOT, "%,.1f", birds);
    }
}
