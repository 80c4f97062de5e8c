package org.toroa.models.cube;

import java.util.List;
import java.util.Optional;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.Overlap;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;

/**
 * Overlap by fishery group, species, year, month and cell. It is effort times density, so only those factors are kept.
 *
 * @param effort one row a stratum and coverage, sorted, so that every sum is taken in the same order
 * @param given overlap that came instead of effort, likewise
 */
public record Cube(Grid grid, List<Effort> effort, List<DensityMap> maps, List<Overlap> given) {
    /** Receives overlap in thousand hooks per km². */
    public interface Visitor {
        void visit(Stratum stratum, double overlap);
    }

    public Optional<DensityMap> map(String species, int month) {
        return maps.stream()
                .filter(map -> map.species().equals(species) && (map.month() == month || map.month() == 0))
                .findFirst();
    }

    /** Visits one species' overlap (equation 8), stratum by stratum. */
    public void forEach(Coverage coverage, String species, Visitor visitor) {
        DensityMap[] byMonth = new DensityMap[13];
        for (Effort row : effort) {
            if (row.coverage() == coverage) {
                Stratum stratum = row.stratum();
                if (byMonth[stratum.month()] == null) {
                    byMonth[stratum.month()] = map(species, stratum.month()).orElseThrow();
                }
                visitor.visit(stratum, row.thousandHooks() * byMonth[stratum.month()].at(stratum.cell()));
            }
        }
        for (Overlap row : given) {
            if (row.coverage() == coverage && row.species().equals(species)) {
                visitor.visit(row.stratum(), row.overlap().doubleValue());
            }
        }
    }
}
