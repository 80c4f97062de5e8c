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
import org.toroa.models.grid.Grid;
import org.toroa.models.sefra.Exposure;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.StratumColumns;
import org.toroa.projection.risk.Deaths;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.TaxonRisk;

/** The tables that are sums over the cube. */
record CubeTables(Cube cube, Projection projection) {
    /** Has the columns of the input table of the same name, and every digit, so it can be used as one. */
    byte[] overlap(Coverage coverage, boolean byCell) {
        List<Stratum> strata = new ArrayList<>();
        cube.months().stream()
                .filter(month -> month.coverage() == coverage)
                .forEach(month -> strata.add(month.rows().get(0).stratum()));
        cube.given().stream().filter(row -> row.coverage() == coverage).forEach(row -> strata.add(row.stratum()));
        if (!byCell) {
            strata.replaceAll(Stratum::withoutCell);
        }
        StratumColumns columns = StratumColumns.of(strata, cube.grid());
        CsvTable table = new CsvTable(columns.header(List.of("fishery_group", "species"), List.of("overlap")));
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
        CsvTable table = new CsvTable(columns.header(List.of("species"), figures));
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
        Parameters parameters = projection.posterior().parameters();
        double[][] perOverlapByMonth = new double[parameters.blocks().size()][13];
        for (FleetBlock block : parameters.blocks()) {
            Deaths.Rate rate = risk.deaths().rate(block);
            Arrays.setAll(
                    perOverlapByMonth[block.index()],
                    month -> rate.meanDeaths(new Exposure(taxon.atLarge(month), taxon.nesting(month))));
        }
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
