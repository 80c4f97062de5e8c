package org.toroa.projection.whatif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.toroa.models.cube.Cube;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.method.OutputTables;
import org.toroa.models.sefra.SefraRules;
import org.toroa.models.study.Node;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Figures;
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
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.viability.Rounding;

/** The what-ifs of toroa.yaml, by name. They act on every agency's cells, so only the administrator sees them. */
public record WhatIfResults(Map<String, WhatIf> byName) {
    private static final Output RISK = Output.of(
                    "what-if.csv",
                    Audience.ADMINISTRATOR,
                    "The result of each [what-if](what-if.md). The quantities are `deaths` and"
                            + " `change_in_deaths`, in birds a year, and `relative_mortality` and"
                            + " `change_in_relative_mortality`. If toroa.yaml has no what-if, this table and the next two"
                            + " have only a header.")
            .text("what_if", "species", "quantity")
            .summaryIn("");
    private static final Output EFFORT = Output.of(
                    "what-if-effort.csv",
                    Audience.ADMINISTRATOR,
                    "What each what-if does to each fishery group's effort.")
            .text("what_if", "fishery_group")
            .numbersIn("thousand hooks or hours a year", "before", "closed", "displaced", "after");
    private static final Output RANKING = Output.of(
                    "what-if-ranking.csv",
                    Audience.ADMINISTRATOR,
                    "The cells and months that are still open, ranked by `per_thousand_hooks`: one taxon's mean"
                            + " relative mortality there, divided by the effort. `in_cut` says whether the row must close to"
                            + " reach `rank.threshold`. It is blank if there is no threshold, or if closing every row is not"
                            + " enough.")
            .text("what_if", "species")
            .whole("rank")
            .numbersIn("degrees", "lat", "lon")
            .whole("month")
            .numbersIn("thousand hooks a year", "effort")
            .numbers("relative_mortality", "per_thousand_hooks")
            .flag("in_cut")
            .keptWhileRecent();

    public static final List<Output> TABLES = List.of(RISK, EFFORT, RANKING);

    public static final WhatIfResults NONE = new WhatIfResults(Map.of());
    private static final int LISTED_CELLS = 10;

    /** One that cannot be done becomes a warning, so that it does not hold up the assessment. */
    public static WhatIfResults of(Projection projection, Cube cube) {
        Map<String, Node> given =
                projection.assessment().settings().own().at(SefraRules.WHAT_IF).entries();
        if (given.isEmpty()) {
            return NONE;
        }
        TotalFishing fishing = new TotalFishing(projection, cube);
        Findings warnings = projection.assessment().warnings();
        Map<String, WhatIf> byName = new LinkedHashMap<>();
        given.forEach((name, settings) -> {
            try {
                byName.put(name, WhatIf.of(settings, fishing, Reach.ALL));
            } catch (BadInputException e) {
                String failed = "The what-if " + Words.quote(name) + " was not worked out. ";
                for (Finding error : e.findings().errors()) {
                    warnings.warn(Finding.Kind.ACROSS_FLEETS, error.place(), failed + error.cause(), error.mend());
                }
            }
        });
        return new WhatIfResults(byName);
    }

    public void addTo(OutputTables tables) {
        tables.add(RISK, this::risk);
        tables.add(EFFORT, this::effort);
        tables.add(RANKING, this::ranking);
    }

    public byte[] risk() {
        CsvTable table = RISK.begin();
        byName.forEach((name, whatIf) -> whatIf.taxa().forEach(taxon -> {
            BiConsumer<String, Summary> row = (quantity, draws) -> table.row(
                    name,
                    taxon.before().taxon().code(),
                    quantity,
                    draws.mean(),
                    draws.sd(),
                    draws.median(),
                    draws.lower(),
                    draws.upper());
            row.accept("deaths", taxon.deaths());
            row.accept("change_in_deaths", taxon.changeInDeaths());
            row.accept("relative_mortality", taxon.relativeMortality());
            row.accept("change_in_relative_mortality", taxon.changeInRelativeMortality());
        }));
        return table.toBytes();
    }

    public byte[] effort() {
        CsvTable table = EFFORT.begin();
        byName.forEach((name, whatIf) -> whatIf.effort()
                .forEach(fleet -> table.row(
                        name, fleet.fisheryGroup(), fleet.before(), fleet.closed(), fleet.displaced(), fleet.after())));
        return table.toBytes();
    }

    public byte[] ranking() {
        CsvTable table = RANKING.begin();
        byName.forEach((name, whatIf) -> whatIf.ranking().ifPresent(ranking -> {
            OptionalInt closed = ranking.cut().map(CellRanking.Cut::closed).orElse(OptionalInt.empty());
            for (int i = 0; i < ranking.ranked().size(); i++) {
                CellRanking.Ranked cell = ranking.ranked().get(i);
                table.row(
                        name,
                        ranking.species(),
                        i + 1,
                        cell.lat(),
                        cell.lon(),
                        cell.month(),
                        cell.thousandHooks(),
                        cell.relativeMortality(),
                        cell.perThousandHooks(),
                        closed.isPresent() ? i < closed.getAsInt() : "");
            }
        }));
        return table.toBytes();
    }

    public List<Chapter> chapters() {
        List<Chapter> chapters = new ArrayList<>();
        byName.forEach((name, whatIf) ->
                chapters.add(new Chapter("What if: " + name, blocks(whatIf, "what-if-" + (chapters.size() + 1)))));
        return chapters;
    }

    private static List<Block> blocks(WhatIf whatIf, String id) {
        List<Block> blocks = new ArrayList<>();
        whatIf.notes().forEach(note -> blocks.add(new Paragraph(note)));
        Listing changes = Listing.of(
                "Medians, with 95% intervals.",
                "Taxon", "Change in deaths a year", "Relative mortality now", "With the change");
        Series now = new Series("now", Mark.POINTS, new ArrayList<>());
        Series changed = new Series("with the change", Mark.POINTS, new ArrayList<>());
        for (TaxonChange taxon : whatIf.taxa()) {
            String name = taxon.before().taxon().species().commonName();
            Summary before = taxon.before().summary(Quantity.RELATIVE_MORTALITY);
            Summary after = taxon.relativeMortality();
            Summary deaths = taxon.changeInDeaths();
            changes.row(
                    name,
                    Rounding.birds(deaths.median()) + " (" + Rounding.birds(deaths.lower()) + " to "
                            + Rounding.birds(deaths.upper()) + ")",
                    Figures.ratio(before.median(), before.lower(), before.upper()),
                    Figures.ratio(after.median(), after.lower(), after.upper()));
            now.points().add(Point.named(name, before));
            changed.points().add(Point.named(name, after));
        }
        blocks.add(new Figure(
                id,
                "Relative mortality, now and with the change.",
                Axis.categories("Taxon"),
                Axis.linear("Deaths over maximum growth"),
                List.of(now, changed)));
        blocks.add(changes);
        whatIf.ranking().ifPresent(ranking -> {
            Listing first = Listing.of(
                    "The open cells and months with most risk to " + ranking.species() + " for each hook.",
                    "Cell's centre (lat, lon)",
                    "Month",
                    "Thousand hooks a year",
                    "Mean relative mortality");
            ranking.ranked().stream()
                    .limit(LISTED_CELLS)
                    .forEach(cell -> first.row(
                            Decimals.exact(cell.lat()) + ", " + Decimals.exact(cell.lon()),
                            Integer.toString(cell.month()),
                            Rounding.birds(cell.thousandHooks()),
                            Decimals.significant(cell.relativeMortality(), 2)));
            blocks.add(first);
        });
        return blocks;
    }

    /** What the command prints: each what-if's notes, and its change for the taxon at most risk. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        byName.forEach((name, whatIf) -> {
            TaxonChange first = whatIf.taxa().get(0);
            if (whatIf.ranking().isPresent()
                    && whatIf.taxa().stream()
                            .allMatch(taxon -> taxon.changeInDeaths().mean() == 0)) {
                lines.add(("What if " + name + ": what-if-ranking.csv ranks the cells. "
                                + String.join(" ", whatIf.notes()))
                        .strip());
                return;
            }
            lines.add(("What if " + name + ": median deaths of "
                            + first.before().taxon().code() + " go from "
                            + Rounding.birds(
                                    first.before().summary(Quantity.DEATHS).median()) + " to "
                            + Rounding.birds(first.deaths().median())
                            + " a year. " + String.join(" ", whatIf.notes()))
                    .strip());
        });
        return lines;
    }
}
