package org.toroa.projection.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.toroa.models.biology.Taxon;
import org.toroa.models.cube.Cube;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.EffortUnit;
import org.toroa.models.fishing.Overlap;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.CellValues;
import org.toroa.models.grid.Grid;
import org.toroa.models.sefra.Exposure;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.projection.risk.Deaths;
import org.toroa.projection.risk.Projection;

/** A revision's total fishing, in pieces that a what-if can multiply. Threads may share it. */
public final class TotalFishing {
    static final int EVERY_TAXON = -1;

    /**
     * Some effort, or some overlap that came instead of effort.
     *
     * @param amount thousand hooks or hours if it is of {@link #EVERY_TAXON}; else overlap with that taxon
     */
    record Piece(Stratum stratum, int block, int taxon, double amount, boolean isHooks) {
        boolean isEffort() {
            return taxon == EVERY_TAXON;
        }
    }

    final Projection projection;
    final Grid grid;
    final List<Piece> pieces = new ArrayList<>();
    private final Cube cube;
    /** By taxon, then block. */
    private final List<List<Exposure>> asFished;

    public TotalFishing(Projection projection, Cube cube) {
        this.projection = projection;
        this.cube = cube;
        grid = cube.grid();
        List<String> codes = projection.codes();
        cube.effort().stream()
                .filter(row -> row.coverage() == Coverage.TOTAL && row.microhooks() > 0)
                .forEach(row -> add(row.stratum(), EVERY_TAXON, row.thousandHooks(), row.unit() == EffortUnit.HOOKS));
        for (Overlap row : cube.given()) {
            if (row.coverage() == Coverage.TOTAL && row.overlap().signum() > 0 && codes.contains(row.species())) {
                add(row.stratum(), codes.indexOf(row.species()), row.overlap().doubleValue(), false);
            }
        }
        double[] unchanged = new double[pieces.size()];
        Arrays.fill(unchanged, 1);
        asFished = IntStream.range(0, codes.size())
                .mapToObj(taxon -> exposures(taxon, unchanged))
                .toList();
    }

    public Grid grid() {
        return grid;
    }

    /** Fishing with no month is spread evenly, as it is in the fit. */
    private void add(Stratum stratum, int taxon, double amount, boolean isHooks) {
        int block = projection.parameters().blockOf(stratum).index();
        if (stratum.hasMonth()) {
            pieces.add(new Piece(stratum, block, taxon, amount, isHooks));
            return;
        }
        for (int month = 1; month <= 12; month++) {
            pieces.add(new Piece(
                    new Stratum(stratum.fisheryGroup(), stratum.year(), month, stratum.cell()),
                    block,
                    taxon,
                    amount / 12,
                    isHooks));
        }
    }

    /** Equation 8, piece by piece. */
    double[] overlaps(int taxon) {
        String code = projection.assessment().taxa().get(taxon).code();
        List<Optional<CellValues>> maps = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> cube.density(code, month))
                .toList();
        double[] overlaps = new double[pieces.size()];
        for (int i = 0; i < overlaps.length; i++) {
            Piece piece = pieces.get(i);
            overlaps[i] = piece.isEffort()
                    ? piece.amount
                            * maps.get(piece.stratum.month() - 1).orElseThrow().orZero(piece.stratum.cell())
                    : piece.taxon == taxon ? piece.amount : 0;
        }
        return overlaps;
    }

    /** Of these fishery groups' mean deaths. */
    private double shareLeft(int taxon, List<Exposure> changed, Predicate<String> groups) {
        double before = 0;
        double after = 0;
        for (FleetBlock block : projection.parameters().blocks()) {
            if (groups.test(block.fisheryGroup())) {
                Deaths.Rate rate = projection.taxa().get(taxon).deaths().rate(block);
                before += rate.meanDeaths(asFished.get(taxon).get(block.index()));
                after += rate.meanDeaths(changed.get(block.index()));
            }
        }
        return before > 0 ? after / before : 1;
    }

    private List<Exposure> exposures(int taxon, double[] factors) {
        double[][] byMonth = new double[projection.parameters().blocks().size()][13];
        double[] overlaps = overlaps(taxon);
        for (int i = 0; i < overlaps.length; i++) {
            byMonth[pieces.get(i).block][pieces.get(i).stratum.month()] += overlaps[i] * factors[i];
        }
        Taxon birds = projection.assessment().taxa().get(taxon);
        return Arrays.stream(byMonth)
                .map(sums -> IntStream.rangeClosed(1, 12)
                        .mapToObj(month ->
                                new Exposure(sums[month] * birds.atLarge(month), sums[month] * birds.nesting(month)))
                        .reduce(Exposure.NONE, Exposure::plus))
                .toList();
    }

    /**
     * A taxon's deaths a year, draw by draw, with each piece multiplied by its factor. The {@code pooled} fishery groups all lose
     * the same share, which gives the same mean: the draws could otherwise be solved for which of them fished where.
     */
    double[] deaths(int taxon, double[] factors, Predicate<String> pooled) {
        List<Exposure> changed = exposures(taxon, factors);
        double left = shareLeft(taxon, changed, pooled);
        // As a multiple of the fit's own sums, so that rounding cannot move a figure that nothing has changed.
        return projection.taxa().get(taxon).deaths().totalWith(block -> {
            Exposure fitted = block.sums().total().get(taxon);
            if (pooled.test(block.fisheryGroup())) {
                return new Exposure(fitted.atLarge() * left, fitted.nesting() * left);
            }
            Exposure before = asFished.get(taxon).get(block.index());
            Exposure after = changed.get(block.index());
            return new Exposure(
                    before.atLarge() == 0 ? after.atLarge() : fitted.atLarge() * (after.atLarge() / before.atLarge()),
                    before.nesting() == 0 ? after.nesting() : fitted.nesting() * (after.nesting() / before.nesting()));
        });
    }
}
