package org.toroa.projection.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.biology.Taxon;
import org.toroa.models.cube.Cube;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;
import org.toroa.models.sefra.Exposure;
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
        cube.effort().stream().filter(row -> row.coverage() == coverage).forEach(row -> strata.add(row.stratum()));
        cube.given().stream().filter(row -> row.coverage() == coverage).forEach(row -> strata.add(row.stratum()));
        if (!byCell) {
            strata.replaceAll(Stratum::withoutCell);
        }
        StratumColumns columns = StratumColumns.of(strata, cube.grid());
        CsvTable table = new CsvTable(columns.header(List.of("fishery_group", "species"), List.of("overlap")));
        for (Taxon taxon : projection.assessment().taxa()) {
            SortedMap<Stratum, Double> sums = new TreeMap<>();
            cube.forEach(
                    coverage,
                    taxon.code(),
                    (stratum, overlap) -> sums.merge(byCell ? stratum : stratum.withoutCell(), overlap, Double::sum));
            sums.forEach((stratum, overlap) ->
                    table.row(columns.row(List.of(stratum.fisheryGroup(), taxon.code()), stratum, List.of(overlap))));
        }
        return table.toBytes();
    }

    /** Deaths from overlap that came with no position have a row with none, so the means still add up. */
    byte[] deathsByCell() {
        StratumColumns columns = new StratumColumns(false, false, true, cube.grid());
        CsvTable table = new CsvTable(columns.header(List.of("species"), List.of("mean")));
        for (TaxonRisk risk : projection.taxa()) {
            meanDeathsByCell(risk)
                    .forEach((cell, mean) -> table.row(columns.row(
                            List.of(risk.taxon().code()),
                            new Stratum("", Stratum.NO_YEAR, Stratum.NO_MONTH, cell),
                            List.of(SummaryTables.rounded(mean)))));
        }
        return table.toBytes();
    }

    private SortedMap<Integer, Double> meanDeathsByCell(TaxonRisk risk) {
        Map<String, Deaths.Rate> rates = new HashMap<>();
        projection
                .assessment()
                .fisheryGroups()
                .forEach(group -> rates.put(group, risk.deaths().rate(rates.size())));
        Taxon taxon = risk.taxon();
        SortedMap<Integer, Double> byCell = new TreeMap<>();
        cube.forEach(Coverage.TOTAL, taxon.code(), (stratum, overlap) -> {
            Exposure part =
                    new Exposure(overlap * taxon.atLarge(stratum.month()), overlap * taxon.nesting(stratum.month()));
            Deaths.Rate rate = Objects.requireNonNull(rates.get(stratum.fisheryGroup()));
            byCell.merge(stratum.cell(), rate.meanDeaths(part), Double::sum);
        });
        return byCell.isEmpty() ? new TreeMap<>(Map.of(Grid.NO_CELL, 0.0)) : byCell;
    }
}
