package org.toroa.projection.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.toroa.models.biology.Taxon;
import org.toroa.models.cube.Cube;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.fishing.StratumColumns;
import org.toroa.models.grid.Grid;
import org.toroa.models.method.OutputTables;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.TaxonRisk;

/** The tables that are sums over the cube. */
record CubeTables(Cube cube, Projection projection) {
    private static final Output BY_CELL = Output.of(
                    "deaths-by-cell.csv",
                    Audience.ADMINISTRATOR,
                    "The mean deaths in each cell, which add up to those of risk.csv. Overlap that came with no"
                            + " position has a row with no position. If some fishing was"
                            + " [unobserved](method.md#unobserved-fleets), `mean_unobserved` is its part of `mean`. An"
                            + " agency gets the deaths from its own fishing as own-deaths-by-cell.csv.")
            .text("species")
            .numbersIn("degrees", "lat", "lon")
            .numbersIn("birds a year", "mean")
            .optional(Output.Type.NUMBER, "birds a year", "mean_unobserved");
    private static final Output BY_CELL_AND_MONTH = Output.of(
                    "deaths-by-cell-and-month.csv",
                    Audience.ADMINISTRATOR,
                    "The deaths of deaths-by-cell.csv, divided among the months. Rows of zero are left out.")
            .text("species")
            .whole("month")
            .numbersIn("degrees", "lat", "lon")
            .numbersIn("birds a year", "mean")
            .optional(Output.Type.NUMBER, "birds a year", "mean_unobserved")
            .keptWhileRecent();
    // Exact sums over cells are not for all: those of two revisions would give away the cell of the trip between them.
    private static final Output OBSERVED = Output.of(
                    "overlap-observed.csv",
                    Audience.OWN_FISHERY_GROUPS,
                    "The overlap of the birds with observed fishing. You can use it as input. It has `year` and"
                            + " `month` if the records do. It is summed over cells unless `outputs.overlap_by_cell` is true."
                            + " It then has `lat` and `lon`, and a server keeps it only as long as it keeps draws.csv.")
            .text("fishery_group", "species")
            .optional(Output.Type.WHOLE, "", "year", "month")
            .optional(Output.Type.NUMBER, "degrees", "lat", "lon")
            .numbersIn("thousand hooks or hours per km²", "overlap");
    private static final Output TOTAL = Output.of(
                    "overlap-total.csv",
                    Audience.OWN_FISHERY_GROUPS,
                    "The overlap of the birds with all fishing, in the same form as overlap-observed.csv.")
            .text("fishery_group", "species")
            .optional(Output.Type.WHOLE, "", "year", "month")
            .optional(Output.Type.NUMBER, "degrees", "lat", "lon")
            .numbersIn("thousand hooks or hours per km²", "overlap");

    static final List<Output> TABLES = List.of(BY_CELL, BY_CELL_AND_MONTH, OBSERVED, TOTAL);

    void addTo(OutputTables tables) {
        tables.add(BY_CELL, () -> deathsByCell(false));
        tables.add(BY_CELL_AND_MONTH, () -> deathsByCell(true));
        boolean byCell = projection.assessment().settings().overlapByCell();
        tables.add(byCell ? OBSERVED.keptWhileRecent() : OBSERVED, () -> overlap(OBSERVED, Coverage.OBSERVED, byCell));
        tables.add(byCell ? TOTAL.keptWhileRecent() : TOTAL, () -> overlap(TOTAL, Coverage.TOTAL, byCell));
    }

    /** Has the columns of the input table of the same name, and every digit, so it can be used as one. */
    private byte[] overlap(Output output, Coverage coverage, boolean byCell) {
        List<Stratum> strata = new ArrayList<>();
        cube.months().stream()
                .filter(month -> month.coverage() == coverage)
                .forEach(month -> strata.add(month.rows().get(0).stratum()));
        cube.given().stream().filter(row -> row.coverage() == coverage).forEach(row -> strata.add(row.stratum()));
        if (!byCell) {
            strata.replaceAll(Stratum::withoutCell);
        }
        StratumColumns columns = StratumColumns.of(strata, cube.grid());
        CsvTable table = output.beginWith(columns.names());
        for (Taxon taxon : projection.assessment().taxa()) {
            Cube.Visitor write = (stratum, overlap) ->
                    table.row(columns.row(List.of(stratum.fisheryGroup(), taxon.code()), stratum, List.of(overlap)));
            if (byCell) {
                cube.forEach(coverage, taxon.code(), write);
            } else {
                cube.forEachMonth(coverage, taxon.code(), write);
            }
        }
        return table.toBytes();
    }

    /**
     * Deaths from overlap that came with no position, or no month, have a row with none, so the means still add up.
     * Where some fishing had no observers, a further column gives its part.
     */
    byte[] deathsByCell(boolean byMonth) {
        StratumColumns columns = new StratumColumns(false, byMonth, true, cube.grid());
        List<String> figures = projection.isExtrapolated() ? List.of("mean", "mean_unobserved") : List.of("mean");
        CsvTable table = (byMonth ? BY_CELL_AND_MONTH : BY_CELL).beginWith(figures);
        for (TaxonRisk risk : projection.taxa()) {
            new TreeMap<>(meanDeaths(risk, byMonth)).forEach((stratum, means) -> {
                if (!byMonth || means[0] > 0) {
                    table.row(columns.row(
                            List.of(risk.taxon().code()),
                            stratum,
                            Arrays.stream(means, 0, figures.size())
                                    .mapToObj(SummaryTables::rounded)
                                    .toList()));
                }
            });
        }
        return table.toBytes();
    }

    /** All deaths, and those of unobserved fishing. */
    private Map<Stratum, double[]> meanDeaths(TaxonRisk risk, boolean byMonth) {
        Taxon taxon = risk.taxon();
        Parameters parameters = projection.parameters();
        double[][] perOverlapByMonth = parameters.blocks().stream()
                .map(block -> risk.deaths().rate(block).byMonth(taxon))
                .toArray(double[][]::new);
        Map<Stratum, double[]> means = new HashMap<>();
        cube.forEach(Coverage.TOTAL, taxon.code(), (stratum, overlap) -> {
            Stratum where =
                    new Stratum("", Stratum.NO_YEAR, byMonth ? stratum.month() : Stratum.NO_MONTH, stratum.cell());
            FleetBlock block = parameters.blockOf(stratum);
            double deaths = overlap * perOverlapByMonth[block.index()][stratum.month()];
            double[] sums = means.computeIfAbsent(where, key -> new double[2]);
            sums[0] += deaths;
            sums[1] += block.observed() ? 0 : deaths;
        });
        return means.isEmpty()
                ? Map.of(new Stratum("", Stratum.NO_YEAR, Stratum.NO_MONTH, Grid.NO_CELL), new double[2])
                : means;
    }
}
