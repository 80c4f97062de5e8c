package org.toroa.overlap.service;

import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.cube.Cube;
import org.toroa.models.cube.DensityMap;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;
import org.toroa.models.method.Work;
import org.toroa.models.project.Records;
import org.toroa.models.sefra.SefraMethod;
import org.toroa.models.table.Spelling;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.identity.Sight;
import org.toroa.proto.overlap.v1.Cell;
import org.toroa.proto.overlap.v1.ListCellsRequest;

/** The cells of one revision that a caller has asked for, and may see. */
record Cells(Work work, Sight sight, ListCellsRequest request) {
    private static final List<String> TABLES =
            List.of("effort-observed", "effort-total", "captures", "overlap-observed", "overlap-total");
    private static final String OVERLAP_UNIT = "thousand_hooks_per_km2";

    Stream<Cell> all() {
        String table = request.getTable();
        if (!TABLES.contains(table)) {
            throw Refusals.invalid(
                    "table", Words.quote(table) + " is not a table of the cube. Give " + Words.either(TABLES) + ".");
        }
        Refusals.requireCells(sight, request.getFisheryGroup());
        if (table.equals("captures")) {
            return captures();
        }
        Coverage coverage = table.endsWith("observed") ? Coverage.OBSERVED : Coverage.TOTAL;
        Cube cube = work.get(SefraMethod.CUBE);
        List<Effort> effort = cube.effort().stream()
                .filter(row -> row.coverage() == coverage && isWanted(row.stratum()))
                .toList();
        return table.startsWith("effort")
                ? effort.stream()
                        .map(row -> cell(
                                cube.grid(),
                                row.stratum(),
                                "",
                                row.thousandHooks(),
                                "thousand_" + Spelling.of(row.unit())))
                : overlap(cube, coverage, effort);
    }

    private Stream<Cell> captures() {
        Records all = work.get(SefraMethod.CAPTURES);
        return all.captures().stream()
                .filter(row -> isWanted(row.stratum()) && isWantedCode(row.code()))
                .map(row -> cell(
                        all.grid(),
                        row.stratum(),
                        row.code(),
                        (double) row.birds().caught(),
                        "birds"));
    }

    private Stream<Cell> overlap(Cube cube, Coverage coverage, List<Effort> effort) {
        List<String> species = cube.maps().stream()
                .map(DensityMap::species)
                .distinct()
                .filter(this::isWantedCode)
                .toList();
        Stream<Cell> computed = effort.stream()
                .flatMap(row -> species.stream().map(code -> {
                    Stratum at = row.stratum();
                    double density =
                            cube.density(code, at.month()).orElseThrow().orZero(at.cell());
                    return cell(cube.grid(), at, code, row.thousandHooks() * density, OVERLAP_UNIT);
                }));
        Stream<Cell> given = cube.given().stream()
                .filter(row -> row.coverage() == coverage && isWanted(row.stratum()) && isWantedCode(row.species()))
                .map(row -> cell(
                        cube.grid(), row.stratum(), row.species(), row.overlap().doubleValue(), OVERLAP_UNIT));
        return Stream.concat(computed, given);
    }

    private boolean isWanted(Stratum stratum) {
        return sight.seesCellsOf(stratum.fisheryGroup())
                && (request.getFisheryGroup().isEmpty()
                        || request.getFisheryGroup().equals(stratum.fisheryGroup()))
                && (request.getYear() == 0 || request.getYear() == stratum.year());
    }

    private boolean isWantedCode(String code) {
        return request.getCode().isEmpty() || request.getCode().equals(code);
    }

    private static Cell cell(Grid grid, Stratum stratum, String code, double value, String unit) {
        Cell.Builder cell = Cell.newBuilder()
                .setFisheryGroup(stratum.fisheryGroup())
                .setCode(code)
                .setValue(value)
                .setUnit(unit);
        if (stratum.hasYear()) {
            cell.setYear(stratum.year());
        }
        if (stratum.hasMonth()) {
            cell.setMonth(stratum.month());
        }
        if (stratum.hasCell()) {
            cell.setLat(grid.lat(stratum.cell())).setLon(grid.lon(stratum.cell()));
        }
        return cell.build();
    }
}
