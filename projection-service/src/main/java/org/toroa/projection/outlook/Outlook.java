package org.toroa.projection.outlook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.SefraRules;
import org.toroa.models.study.Node;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Figure;
import org.toroa.projection.document.Figure.Axis;
import org.toroa.projection.document.Figure.Mark;
import org.toroa.projection.document.Figure.Point;
import org.toroa.projection.document.Figure.Series;
import org.toroa.projection.document.Listing;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.TaxonRisk;
import org.toroa.projection.viability.Rounding;
import org.toroa.projection.viability.ViabilityTable;

/** The viability of each taxon of a SEFRA project. */
public final class Outlook {
    public static final Outlook NONE = new Outlook(List.of(), "");

    private final List<TaxonOutlook> taxa;
    private final String caveat;

    private Outlook(List<TaxonOutlook> taxa, String caveat) {
        this.taxa = taxa;
        this.caveat = caveat;
    }

    /** A life cycle that cannot be used becomes a warning, so that it does not hold up the assessment. */
    public static Outlook of(Projection projection) throws InterruptedException {
        Settings settings = projection.assessment().settings();
        Findings warnings = projection.assessment().warnings();
        long seed = settings.sampler().seed();
        List<TaxonRisk> ranked = projection.ranked();
        List<String> codes = ranked.stream().map(risk -> risk.taxon().code()).toList();
        List<TaxonOutlook> taxa = new ArrayList<>(
                ranked.parallelStream().map(TaxonOutlook::ofUnknownTrend).toList());
        for (Map.Entry<String, Node> own :
                settings.own().at(SefraRules.VIABILITY).entries().entrySet()) {
            int taxon = codes.indexOf(own.getKey().toUpperCase(Locale.ROOT));
            try {
                if (taxon < 0) {
                    throw BadInputException.of(
                            own.getValue().place(), "That taxon is not assessed.", "Give " + Words.either(codes) + ".");
                }
                taxa.set(taxon, OwnRates.of(own.getValue(), ranked.get(taxon), seed, warnings));
            } catch (BadInputException e) {
                String unused = "The life cycle of " + Words.quote(own.getKey()) + " is not used. ";
                for (Finding error : e.findings().errors()) {
                    warnings.warn(error.place(), unused + error.cause(), error.mend());
                }
            }
        }
        return new Outlook(
                taxa,
                "Only the assessed fisheries are counted"
                        + (projection.isExtrapolated() ? ", and some had no observers." : "."));
    }

    public ViabilityTable table() {
        ViabilityTable table = new ViabilityTable();
        taxa.forEach(taxon -> taxon.addTo(table, caveat));
        return table;
    }

    public List<Chapter> chapters() {
        if (taxa.isEmpty()) {
            return List.of();
        }
        Listing declines = Listing.of(
                "The chance of a decline over three generations, with the assessed deaths.",
                "Taxon",
                "Baseline",
                "Years",
                "30% or more",
                "50% or more",
                "80% or more");
        List<Point> ratios = new ArrayList<>();
        for (TaxonOutlook taxon : taxa) {
            String name = taxon.taxon().species().commonName();
            ratios.add(Point.named(name, taxon.baselines().get(0).ratio()));
            String years =
                    Rounding.places(TaxonOutlook.GENERATIONS * taxon.years().median(), 0);
            for (TaxonOutlook.Baseline baseline : taxon.baselines()) {
                List<String> row = new ArrayList<>(List.of(name, label(baseline.name()), years));
                baseline.with().declines().forEach(chance -> row.add(Rounding.chance(chance)));
                declines.rows().add(row);
            }
        }
        return List.of(Chapter.of(
                "Viability",
                new Paragraph(
                        "Each draw is carried over three generations, with and without the assessed deaths, taken as a rate per head. "
                                + caveat
                                + " The assessment does not know a population's present trend. Unless the project gives a taxon's own vital rates, two baselines are shown: growth at r_max,"
                                + " which is the best case, and a population that is stable but for these deaths. They are not forecasts."),
                new Figure(
                        "final-size-ratio",
                        "Size after three generations with the assessed deaths, over size without them: medians, with 95% intervals. Both baselines give the same ratio.",
                        Axis.categories("Taxon"),
                        Axis.linear("Ratio of final sizes", 1.0),
                        List.of(new Series("ratio", Mark.POINTS, ratios))),
                declines));
    }

    private static String label(String baseline) {
        return baseline.equals(TaxonOutlook.AT_R_MAX) ? "growth at r_max" : baseline.replace('_', ' ');
    }
}
