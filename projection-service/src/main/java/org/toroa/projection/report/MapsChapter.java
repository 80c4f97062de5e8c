package org.toroa.projection.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toroa.models.cube.Cube;
import org.toroa.models.fishing.EffortUnit;
import org.toroa.models.grid.Grid;
import org.toroa.models.sefra.TaxonGroups;
import org.toroa.models.table.Decimals;
import org.toroa.projection.document.Atlas;
import org.toroa.projection.document.Block;
import org.toroa.projection.document.Chapter;
import org.toroa.projection.document.Paragraph;
import org.toroa.projection.footprint.CellSums;
import org.toroa.projection.footprint.Footprint;
import org.toroa.projection.footprint.Measure;
import org.toroa.projection.risk.Projection;

/** Where the fishing, the overlap and the deaths are. */
final class MapsChapter {
    private static final String TITLE = "Where";
    private static final String DEATHS_SHARE = "% of the species group's deaths";

    /** In one figure. A report is kept for ever, and a small map cannot show fine cells anyway. */
    private static final int MOST_CELLS = 8000;

    private static final List<Integer> COARSER_DEGREES = List.of(1, 2, 3, 5, 6, 10, 15, 30);

    /** A map, and what its sums are multiplied by. */
    private record Sheet(String title, CellSums sums, double factor) {}

    private final Footprint footprint;
    private final TaxonGroups groups;
    private final List<String> fleets;
    private final int taxa;
    private final List<Block> blocks = new ArrayList<>();

    private MapsChapter(Cube cube, Projection projection) {
        footprint = new Footprint(cube, projection);
        groups = projection.parameters().speciesGroups();
        fleets = RiskChapter.fleetNames(projection);
        taxa = projection.taxa().size();
    }

    static Chapter of(Cube cube, Projection projection) {
        if (cube.effort().isEmpty() && cube.given().isEmpty()) {
            return Chapter.of(
                    TITLE,
                    new Paragraph(
                            "Maps show where each agency fished, so only the administrator's report has them."
                                    + " On the server's page, an agency sees its own cells, and every member sees those of a release."));
        }
        if (cube.effort().isEmpty()
                && cube.given().stream().noneMatch(row -> row.stratum().hasCell())) {
            return Chapter.of(
                    TITLE, new Paragraph("This project's overlap came as sums with no positions, so it has no maps."));
        }
        MapsChapter maps = new MapsChapter(cube, projection);
        maps.blocks.add(
                new Paragraph(
                        "These maps show where each fishery group fished, and withhold no cell. Take care with whom you share them."));
        maps.effort();
        maps.deaths();
        maps.relativeMortality();
        maps.overlap(Measure.OVERLAP, "overlap-total", "all");
        maps.overlap(Measure.OBSERVED_OVERLAP, "overlap-observed", "observed");
        return new Chapter(TITLE, maps.blocks);
    }

    private void effort() {
        Map<EffortUnit, CellSums> byUnit = new EnumMap<>(EffortUnit.class);
        footprint.forEachEffort((patch, effort) -> byUnit.computeIfAbsent(
                        footprint.unitOf(patch.block().fisheryGroup()), unit -> new CellSums())
                .add(patch.cell(), effort));
        byUnit.forEach((unit, sums) -> add(
                "effort-" + unit,
                "Total effort, in " + unit + ". A mean over the period.",
                "Thousand " + unit + " a year",
                List.of(new Sheet("", sums, 1))));
    }

    private void deaths() {
        List<CellSums> byGroup = blank(groups.size());
        List<CellSums> byFleet = byGroupAndFleet(Measure.DEATHS);
        for (int i = 0; i < byFleet.size(); i++) {
            byGroup.get(i / fleets.size()).addAll(byFleet.get(i));
        }
        IntToDoubleFunction share = group -> 100 / byGroup.get(group).total();
        add(
                "deaths-by-group",
                "Deaths of each species group. Each map's cells add up to 100%.",
                DEATHS_SHARE,
                sheets(byGroup, groups.names()::get, share));
        if (fleets.size() > 1) {
            add(
                    "deaths-by-group-and-fleet",
                    "Deaths of each species group, by fishery group. A species group's maps together add up to 100%.",
                    DEATHS_SHARE,
                    sheets(byFleet, this::groupAndFleet, i -> share.applyAsDouble(i / fleets.size())));
        }
    }

    private void relativeMortality() {
        List<CellSums> byGroup = blank(groups.size());
        for (int taxon = 0; taxon < taxa; taxon++) {
            CellSums sums = byGroup.get(groups.of(taxon));
            footprint.forEach(Measure.RELATIVE_MORTALITY, taxon, (patch, value) -> sums.add(patch.cell(), value));
        }
        CellSums all = new CellSums();
        byGroup.forEach(all::addAll);
        String unit = "Relative mortality from the cell";
        add(
                "relative-mortality-map",
                "Relative mortality, as a mean over all taxa. Each taxon counts alike, however rare.",
                unit,
                List.of(new Sheet("", all, 1.0 / taxa)));
        if (groups.size() > 1) {
            add(
                    "relative-mortality-by-group",
                    "Relative mortality, as a mean over the taxa of each species group.",
                    unit,
                    sheets(
                            byGroup,
                            groups.names()::get,
                            group -> 1.0 / Collections.frequency(groups.ofTaxon(), group)));
        }
    }

    private void overlap(Measure measure, String id, String which) {
        List<CellSums> sums = byGroupAndFleet(measure);
        add(
                id,
                "Density overlap of " + which
                        + " fishing, by species group and fishery group. It is effort times the density of birds. Each map's cells add up to 100%.",
                "% of the map's overlap",
                sheets(sums, this::groupAndFleet, i -> 100 / sums.get(i).total()));
    }

    private List<CellSums> byGroupAndFleet(Measure measure) {
        List<CellSums> sums = blank(groups.size() * fleets.size());
        for (int taxon = 0; taxon < taxa; taxon++) {
            int first = groups.of(taxon) * fleets.size();
            footprint.forEach(
                    measure,
                    taxon,
                    (patch, value) -> sums.get(first + patch.block().fishery()).add(patch.cell(), value));
        }
        return sums;
    }

    private String groupAndFleet(int index) {
        return groups.names().get(index / fleets.size()) + ": " + fleets.get(index % fleets.size());
    }

    private static List<CellSums> blank(int count) {
        return Stream.generate(CellSums::new).limit(count).toList();
    }

    private static List<Sheet> sheets(List<CellSums> sums, IntFunction<String> title, IntToDoubleFunction factor) {
        return IntStream.range(0, sums.size())
                .mapToObj(i -> new Sheet(title.apply(i), sums.get(i), factor.applyAsDouble(i)))
                .toList();
    }

    private void add(String id, String caption, String unit, List<Sheet> all) {
        List<Sheet> fine = all.stream()
                .filter(sheet -> sheet.sums().size() > 0 && sheet.sums().total() > 0)
                .toList();
        if (fine.isEmpty()) {
            return;
        }
        Grid grid = footprint.grid();
        List<Sheet> shown = fine;
        for (int degrees : COARSER_DEGREES) {
            if (shown.stream().mapToInt(sheet -> sheet.sums().size()).sum() > MOST_CELLS
                    && degrees > grid.degrees()
                    && footprint.grid().isEdge(degrees)) {
                Grid coarse = new Grid(degrees);
                shown = fine.stream()
                        .map(sheet -> new Sheet(
                                sheet.title(), sheet.sums().coarsened(footprint.grid(), coarse), sheet.factor()))
                        .toList();
                grid = coarse;
            }
        }
        String notes = " Cells are of " + Decimals.exact(grid.degrees()) + "°"
                + (grid.equals(footprint.grid()) ? "." : ", summed from the project's.")
                + (all.stream().anyMatch(sheet -> sheet.sums().unplaced() > 0)
                        ? " Overlap that came with no position counts towards the whole, but is on no map."
                        : "")
                + (fine.size() < all.size() ? " Maps with nothing on them are left out." : "");
        blocks.add(new Atlas(
                id,
                caption + notes,
                unit,
                grid,
                shown.stream()
                        .map(sheet -> new Atlas.Layer(
                                sheet.title(),
                                sheet.sums().byCell(sheet.factor()),
                                sheet.sums().incomplete()))
                        .toList()));
    }
}
