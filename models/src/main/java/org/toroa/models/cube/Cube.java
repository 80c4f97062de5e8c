package org.toroa.models.cube;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.Overlap;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.CellValues;
import org.toroa.models.grid.Grid;

/** Overlap by fishery group, species, year, month and cell. It is effort times density, so only those factors are kept. */
public final class Cube {
    /** Receives overlap in thousand hooks per km². */
    public interface Visitor {
        void visit(Stratum stratum, double overlap);
    }

    private final Grid grid;
    private final List<Effort> effort;
    private final List<DensityMap> maps;
    private final List<Overlap> given;
    private final List<FishedMonth> months;
    private final Map<String, @Nullable CellValues[]> bySpeciesAndMonth = new HashMap<>();

    /**
     * Every sum is taken in the order of these lists.
     *
     * @param effort one row a coverage and stratum, sorted
     * @param given overlap that came instead of effort, likewise
     */
    public Cube(Grid grid, List<Effort> effort, List<DensityMap> maps, List<Overlap> given) {
        this.grid = grid;
        this.effort = effort;
        this.maps = maps;
        this.given = given;
        months = FishedMonth.of(effort);
        maps.forEach(
                map -> bySpeciesAndMonth.computeIfAbsent(map.species(), species -> new CellValues[13])[map.month()] =
                        map.density());
    }

    public Grid grid() {
        return grid;
    }

    public List<Effort> effort() {
        return effort;
    }

    public List<FishedMonth> months() {
        return months;
    }

    public List<DensityMap> maps() {
        return maps;
    }

    public List<Overlap> given() {
        return given;
    }

    public Optional<CellValues> density(String species, int month) {
        @Nullable CellValues[] byMonth = bySpeciesAndMonth.get(species);
        return Optional.ofNullable(byMonth == null ? null : byMonth[month] != null ? byMonth[month] : byMonth[0]);
    }

    /** Visits one species' overlap (equation 8), cell by cell. */
    public void forEach(Coverage coverage, String species, Visitor visitor) {
        for (FishedMonth month : months) {
            if (month.coverage() == coverage) {
                CellValues density = density(species, month.stratum().month()).orElseThrow();
                for (Effort row : month.rows()) {
                    visitor.visit(
                            row.stratum(),
                            row.thousandHooks() * density.orZero(row.stratum().cell()));
                }
            }
        }
        given(coverage, species)
                .forEach(row -> visitor.visit(row.stratum(), row.overlap().doubleValue()));
    }

    /** Visits one species' overlap, summed over cells. */
    public void forEachMonth(Coverage coverage, String species, Visitor visitor) {
        for (FishedMonth month : months) {
            if (month.coverage() == coverage) {
                Stratum stratum = month.stratum();
                visitor.visit(
                        stratum, month.overlap(density(species, stratum.month()).orElseThrow()));
            }
        }
        List<Overlap> rows = given(coverage, species);
        double sum = 0;
        for (int i = 0; i < rows.size(); i++) {
            Stratum stratum = rows.get(i).stratum();
            sum += rows.get(i).overlap().doubleValue();
            if (i + 1 == rows.size() || !stratum.isSameMonth(rows.get(i + 1).stratum())) {
                visitor.visit(stratum.withoutCell(), sum);
                sum = 0;
            }
        }
    }

    private List<Overlap> given(Coverage coverage, String species) {
        return given.stream()
                .filter(row -> row.coverage() == coverage && row.species().equals(species))
                .toList();
    }
}
