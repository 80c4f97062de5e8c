package org.toroa.projection.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Facets;
import org.toroa.projection.document.Facets.Facet;
import org.toroa.projection.document.Facets.Scales;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Mark;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.risk.FleetEstimates;
import org.toroa.projection.risk.FleetEstimates.Estimate;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.VariantRun;

/** How readily each fleet catches birds, and how well its observers name them. */
final class FleetsChapter {
    private FleetsChapter() {}

    static Chapter of(Projection projection) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Paragraph(
                        "Catchability, q, is captures for each unit of overlap: a thousand hooks, or trawl hours, among one bird a km²."
                                + " π is the share of captures that observers identified to each level. Medians, with 95% intervals."));
        blocks.addAll(figures("", "", FleetEstimates.of(projection.posterior())));
        for (VariantRun run : projection.variants()) {
            String doubt = run.status() == VariantRun.Status.CONVERGED ? "" : ", which did not converge";
            run.fit()
                    .ifPresent(fit -> blocks.addAll(
                            figures("-" + run.name(), ", in the variant " + run.name() + doubt, fit.byTimeBlock())));
        }
        return new Chapter("Catchability and identification", blocks);
    }

    private static List<Block> figures(String suffix, String whose, FleetEstimates estimates) {
        boolean blocks = estimates.catchability().stream()
                        .map(Estimate::years)
                        .distinct()
                        .count()
                > 1;
        String when = (blocks ? " in each time block" : "") + whose + ".";
        Function<Estimate, String> period =
                estimate -> blocks ? estimate.years().toString() : "";
        Function<Estimate, String> source = estimate -> estimate.observed() ? "" : "Unobserved, so from other fleets";
        return List.of(
                new Facets(
                        "catchability" + suffix,
                        "Catchability of each species group by each fishery group" + when
                                + " The scale is logarithmic.",
                        Axis.categories("Fishery group"),
                        Axis.log("q (captures per unit of overlap)"),
                        Scales.SHARED,
                        facets(
                                estimates.catchability(),
                                Estimate::birds,
                                estimate -> joined(period.apply(estimate), source.apply(estimate), "Observed"),
                                Estimate::fisheryGroup)),
                new Facets(
                        "identification" + suffix,
                        "How finely each fishery group's captures were identified" + when,
                        Axis.categories("Birds"),
                        Axis.linear("π (share of captures)", 0.0, 1.0),
                        Scales.SHARED,
                        facets(
                                estimates.identification(),
                                estimate -> joined(estimate.fisheryGroup(), period.apply(estimate), ""),
                                estimate -> "To " + estimate.resolution(),
                                Estimate::birds)));
    }

    private static String joined(String one, String other, String ifNeither) {
        String both = one + (one.isEmpty() || other.isEmpty() ? "" : ", ") + other;
        return both.isEmpty() ? ifNeither : both;
    }

    private static List<Facet> facets(
            List<Estimate> estimates,
            Function<Estimate, String> facet,
            Function<Estimate, String> series,
            Function<Estimate, String> row) {
        Map<String, Map<String, List<Point>>> points = new LinkedHashMap<>();
        for (Estimate estimate : estimates) {
            points.computeIfAbsent(facet.apply(estimate), key -> new LinkedHashMap<>())
                    .computeIfAbsent(series.apply(estimate), key -> new ArrayList<>())
                    .add(Point.named(row.apply(estimate), estimate.summary()));
        }
        return points.entrySet().stream()
                .map(panel -> new Facet(
                        panel.getKey(),
                        panel.getValue().entrySet().stream()
                                .map(named -> new Series(named.getKey(), Mark.POINTS, named.getValue()))
                                .toList()))
                .toList();
    }
}
