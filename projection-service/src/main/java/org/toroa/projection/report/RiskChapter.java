package org.toroa.projection.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Mark;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;
import org.toroa.projection.document.HeatTable;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;

/** Which birds are at risk, and from which fleets. */
record RiskChapter(Projection projection) {
    Chapter chapter() {
        return Chapter.of(
                "Risk",
                new Paragraph(
                        "Medians, with 95% credible intervals. Maximum growth is the most birds that a population could add in a year."
                                + " Relative mortality is deaths divided by that: at 1, these fisheries alone take it all."
                                + " Cryptic deaths are of birds that drown and are lost before hauling."),
                plot(
                        "risk-plot",
                        "Relative mortality of each taxon. Medians and 95% intervals.",
                        Quantity.RELATIVE_MORTALITY),
                table(),
                plot(
                        "observable-risk",
                        "Relative mortality from observable deaths alone. It leaves out cryptic deaths. Medians and 95% intervals.",
                        Quantity.OBSERVABLE_RELATIVE_MORTALITY),
                new HeatTable(
                        "deaths-by-fishery",
                        "Deaths by taxon and fishery group. These are means, which add up. Their intervals are in deaths-by-fishery.csv.",
                        "Deaths a year",
                        projection.ranked().stream().map(this::label).toList(),
                        fleetNames(projection),
                        projection.ranked().stream()
                                .map(risk -> meansByFleet(projection, risk))
                                .toList()));
    }

    /** With its code, since two taxa may have one name. */
    private String label(TaxonRisk risk) {
        return RiskStory.nameOf(risk) + " (" + risk.taxon().code() + ")";
    }

    private Figure plot(String id, String caption, Quantity quantity) {
        List<Point> points = projection.ranked().stream()
                .map(risk -> Point.named(label(risk), risk.summary(quantity)))
                .toList();
        // One taxon far above the rest would leave them no room, and so would a line at 1 far above them all.
        double most = points.get(0).upper();
        String label = "Relative mortality (deaths ÷ maximum growth)";
        return new Figure(
                id,
                caption,
                Axis.categories("Taxon"),
                most > 10 ? Axis.log(label, 1.0) : most > 0.5 ? Axis.linear(label, 0.0, 1.0) : Axis.linear(label, 0.0),
                List.of(new Series("", Mark.POINTS, points)));
    }

    private Listing table() {
        List<String> columns = new ArrayList<>(List.of(
                "Code",
                "Taxon",
                "Deaths a year",
                "Of which cryptic",
                "Maximum growth",
                "Relative mortality",
                "From observable deaths alone"));
        if (projection.isExtrapolated()) {
            columns.add("Deaths from unobserved fishing");
        }
        Listing table = Listing.named("risk", "Deaths and risk by taxon.", columns);
        for (TaxonRisk risk : projection.ranked()) {
            List<String> row = List.of(
                    risk.taxon().code(),
                    RiskStory.nameOf(risk),
                    RiskStory.birds(risk.summary(Quantity.DEATHS)),
                    RiskStory.birds(risk.summary(Quantity.CRYPTIC_DEATHS)),
                    RiskStory.birds(risk.summary(Quantity.MAX_GROWTH)),
                    RiskStory.ratio(risk.summary(Quantity.RELATIVE_MORTALITY)),
                    RiskStory.ratio(risk.summary(Quantity.OBSERVABLE_RELATIVE_MORTALITY)),
                    RiskStory.birds(risk.summary(Quantity.UNOBSERVED_DEATHS)));
            table.rows().add(row.subList(0, columns.size()));
        }
        return table;
    }

    static List<Double> meansByFleet(Projection projection, TaxonRisk risk) {
        return IntStream.range(0, projection.assessment().fisheryGroups().size())
                .mapToObj(fishery -> mean(risk.deaths().of(fishery)))
                .toList();
    }

    private static double mean(double[] draws) {
        double sum = 0;
        for (double draw : draws) {
            sum += draw;
        }
        return sum / draws.length;
    }

    /** Each says so if its deaths rest on other fleets' observers. */
    static List<String> fleetNames(Projection projection) {
        List<String> groups = projection.assessment().fisheryGroups();
        return IntStream.range(0, groups.size())
                .mapToObj(f -> {
                    List<FleetBlock> blocks = projection.parameters().blocks(f);
                    String doubt =
                            blocks.stream().anyMatch(FleetBlock::observed) ? " (partly unobserved)" : " (unobserved)";
                    return groups.get(f) + (blocks.stream().anyMatch(FleetBlock::isExtrapolated) ? doubt : "");
                })
                .toList();
    }
}
