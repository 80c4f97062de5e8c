package org.toroa.projection.footprint;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.toroa.models.cube.Cube;
import org.toroa.models.cube.FishedMonth;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.EffortUnit;
import org.toroa.models.fishing.Overlap;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.CellValues;
import org.toroa.models.grid.Grid;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Parameters;
import org.toroa.projection.risk.Deaths;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;

/** Where and when a project's fishing, overlap and deaths fall. */
public final class Footprint {
    /** The twelve, and none. */
    private static final int MONTHS = 13;

    /** {@code month} and {@code cell} may be none, as a stratum's. */
    public record Patch(FleetBlock block, int month, int cell) {}

    private record Fished(Patch patch, double thousands) {}

    private final Cube cube;
    private final Projection projection;
    private final Parameters parameters;
    private final int years;
    private final Map<Coverage, List<Fished>> fishing = new EnumMap<>(Coverage.class);
    private final Map<String, EffortUnit> units = new HashMap<>();

    public Footprint(Cube cube, Projection projection) {
        this.cube = cube;
        this.projection = projection;
        parameters = projection.parameters();
        years = projection.years();
        for (Coverage coverage : Coverage.values()) {
            fishing.put(coverage, overYears(coverage));
        }
    }

    /** Maps and rates are the same in every year of a time block, so its years are summed once, for all taxa. */
    private List<Fished> overYears(Coverage coverage) {
        Map<Stratum, Double> sums = new LinkedHashMap<>();
        for (FishedMonth month : cube.months()) {
            if (month.coverage() == coverage) {
                Stratum when = month.stratum();
                int year = parameters.blockOf(when).years().firstYear();
                units.put(when.fisheryGroup(), month.rows().get(0).unit());
                for (Effort row : month.rows()) {
                    if (row.microhooks() > 0) {
                        int cell = row.stratum().cell();
                        Stratum stratum = new Stratum(when.fisheryGroup(), year, when.month(), cell);
                        sums.merge(stratum, row.thousandHooks(), Double::sum);
                    }
                }
            }
        }
        return sums.entrySet().stream()
                .map(sum -> new Fished(patchOf(sum.getKey()), sum.getValue()))
                .toList();
    }

    private Patch patchOf(Stratum stratum) {
        return new Patch(parameters.blockOf(stratum), stratum.month(), stratum.cell());
    }

    public Assessment assessment() {
        return projection.assessment();
    }

    public Grid grid() {
        return cube.grid();
    }

    /** Overlap that came instead of effort is of hooks. */
    public EffortUnit unitOf(String fisheryGroup) {
        return units.getOrDefault(fisheryGroup, EffortUnit.HOOKS);
    }

    private List<Fished> fishing(Coverage coverage) {
        return fishing.getOrDefault(coverage, List.of());
    }

    public void forEachEffort(ObjDoubleConsumer<Patch> visitor) {
        fishing(Coverage.TOTAL).forEach(fished -> visitor.accept(fished.patch(), fished.thousands() / years));
    }

    /** Of any measure but effort. The visitor gets NaN for a fished cell that the taxon's map does not list. */
    public void forEach(Measure measure, int taxon, ObjDoubleConsumer<Patch> visitor) {
        String code = projection.assessment().taxa().get(taxon).code();
        Coverage coverage = measure == Measure.OBSERVED_OVERLAP ? Coverage.OBSERVED : Coverage.TOTAL;
        double[][] perOverlap = perOverlap(measure, taxon);
        List<CellValues> maps = IntStream.range(0, MONTHS)
                .mapToObj(month -> cube.density(code, month).orElse(new CellValues(0, new double[0])))
                .toList();
        for (Fished fished : fishing(coverage)) {
            Patch patch = fished.patch();
            double overlap = fished.thousands() * maps.get(patch.month()).at(patch.cell());
            visitor.accept(patch, overlap * perOverlap[patch.block().index()][patch.month()]);
        }
        for (Overlap row : cube.given()) {
            if (row.coverage() == coverage && row.species().equals(code)) {
                Patch patch = patchOf(row.stratum());
                visitor.accept(
                        patch,
                        row.overlap().doubleValue() * perOverlap[patch.block().index()][patch.month()]);
            }
        }
    }

    /** By block, then month. */
    private double[][] perOverlap(Measure measure, int taxon) {
        TaxonRisk risk = projection.taxa().get(taxon);

        Deaths.Rate birds = birds(taxon);
        return parameters.blocks().stream()
                .map(block -> switch (measure) {
                    case DEATHS -> risk.deaths().rate(block);
                    case RELATIVE_MORTALITY -> risk.deaths().rate(block, risk.draws(Quantity.MAX_GROWTH));
                    case OVERLAP, OBSERVED_OVERLAP -> birds;
                    case EFFORT -> throw new IllegalArgumentException("effort is of no taxon");
                })
                .map(rate -> rate.byMonth(risk.taxon()))
                .toArray(double[][]::new);
    }

    /** Density overlap is N × (A − P_B × B): linear in the two sums of exposure, as deaths are. */
    private Deaths.Rate birds(int taxon) {
        double[] adults = projection.posterior().adults(taxon);
        double[] pBreeding = projection.posterior().pBreeding(taxon);
        double all = 0;
        double breeding = 0;
        for (int i = 0; i < adults.length; i++) {
            all += adults[i];
            breeding += adults[i] * pBreeding[i];
        }
        return new Deaths.Rate(all / adults.length / years, breeding / adults.length / years);
    }
}
