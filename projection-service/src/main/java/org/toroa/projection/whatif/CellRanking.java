package org.toroa.projection.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Words;
import org.toroa.models.grid.Grid;
import org.toroa.models.study.Node;
import org.toroa.models.table.Decimals;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.risk.Projection;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;
import org.toroa.projection.viability.Rounding;
import org.toroa.projection.whatif.TotalFishing.Piece;

/**
 * The cells and months that a what-if leaves open, by one taxon's risk for each hook in them.
 *
 * @param ranked the most risk first
 * @param cut empty if no threshold was given
 */
public record CellRanking(String species, List<Ranked> ranked, Optional<Cut> cut) {
    private static final int HALVINGS = 20;

    /**
     * Means for a year.
     *
     * @param month 0 for other agencies' fishing in a released cell, which is known only for the whole year
     */
    public record Ranked(double lat, double lon, int month, double thousandHooks, double relativeMortality) {
        public double perThousandHooks() {
            return relativeMortality / thousandHooks;
        }
    }

    /**
     * Two ways to bring the median relative mortality to the threshold or under.
     *
     * @param evenShare of all fishing, if it is cut alike everywhere
     * @param closed how many of the ranked, from the top, must close with their effort removed; empty if all are not enough
     */
    public record Cut(double threshold, double evenShare, OptionalInt closed) {}

    private record CellMonth(int cell, int month) {}

    static CellRanking of(Node given, Change change, TotalFishing fishing) {
        List<String> codes = fishing.projection.codes();
        String code = given.at("species").text().toUpperCase(Locale.ROOT);
        if (!codes.contains(code)) {
            throw BadInputException.of(
                    given.at("species").place(),
                    Words.quote(code) + " is not assessed.",
                    "Give " + Words.either(codes) + ".");
        }
        int taxon = codes.indexOf(code);
        double[] factors = change.factors();
        double[] overlaps = fishing.overlaps(taxon);
        double[][] perOverlap = riskPerOverlap(fishing.projection, taxon, change);
        int years = fishing.projection.years();
        Map<CellMonth, List<Integer>> pieces = new LinkedHashMap<>();
        for (int i = 0; i < factors.length; i++) {
            Piece piece = fishing.pieces.get(i);
            if (piece.isHooks() && change.effort[i] > 0 && (change.owns(piece) || change.isReleased(piece))) {
                int month = change.owns(piece) ? piece.stratum().month() : 0;
                pieces.computeIfAbsent(new CellMonth(piece.stratum().cell(), month), any -> new ArrayList<>())
                        .add(i);
            }
        }
        Map<Ranked, List<Integer>> byEntry = new HashMap<>();
        pieces.forEach((where, own) -> {
            double hooks = 0;
            double risk = 0;
            for (int i : own) {
                Piece piece = fishing.pieces.get(i);
                hooks += change.effort[i] * piece.amount();
                risk += factors[i]
                        * overlaps[i]
                        * perOverlap[piece.block()][piece.stratum().month()];
            }
            if (risk > 0) {
                Grid grid = fishing.grid;
                byEntry.put(
                        new Ranked(grid.lat(where.cell), grid.lon(where.cell), where.month, hooks / years, risk), own);
            }
        });
        List<Ranked> ranked = byEntry.keySet().stream()
                .sorted(Comparator.comparingDouble((Ranked one) -> -one.perThousandHooks())
                        .thenComparing(Ranked::lat)
                        .thenComparing(Ranked::lon)
                        .thenComparing(Ranked::month))
                .toList();
        if (fishing.pieces.stream().anyMatch(piece -> !piece.isHooks() && change.owns(piece))) {
            change.notes.add("Only fishing that was given in hooks is ranked.");
        }
        List<List<Integer>> inOrder = ranked.stream().map(byEntry::get).toList();
        return new CellRanking(
                code,
                ranked,
                given.at("threshold")
                        .ifGiven()
                        .map(threshold -> cut(threshold.number(), fishing, change, taxon, factors, inOrder)));
    }

    /** Mean relative mortality for each unit of overlap, by block and month. For pooled groups it follows from their mean deaths alone. */
    private static double[][] riskPerOverlap(Projection projection, int taxon, Change change) {
        TaxonRisk risk = projection.taxa().get(taxon);
        double[] meanUnit = new double[projection.posterior().size()];
        double meanRisk = risk.summary(Quantity.RELATIVE_MORTALITY).mean();
        Arrays.fill(meanUnit, meanRisk > 0 ? risk.summary(Quantity.DEATHS).mean() / meanRisk : 1);
        return projection.parameters().blocks().stream()
                .map(block -> risk.deaths()
                        .rate(block, change.pools(block.fisheryGroup()) ? meanUnit : risk.draws(Quantity.MAX_GROWTH)))
                .map(rate -> rate.byMonth(risk.taxon()))
                .toArray(double[][]::new);
    }

    /** Deaths fall with effort in every draw, so halving finds both cuts. */
    private static Cut cut(
            double threshold,
            TotalFishing fishing,
            Change change,
            int taxon,
            double[] factors,
            List<List<Integer>> ranked) {
        double[] growth = fishing.projection.taxa().get(taxon).draws(Quantity.MAX_GROWTH);
        Predicate<double[]> isEnough = changed -> Summary.of(TaxonChange.over(change.deaths(taxon, changed), growth))
                        .median()
                <= threshold;
        int steps = 1 << HALVINGS;
        int even = least(
                steps,
                step -> isEnough.test(Arrays.stream(factors)
                        .map(factor -> factor * (steps - step) / steps)
                        .toArray()));
        int closed = least(ranked.size() + 1, count -> {
            double[] changed = factors.clone();
            ranked.subList(0, count).forEach(entry -> entry.forEach(piece -> changed[piece] = 0));
            return isEnough.test(changed);
        });
        return new Cut(
                threshold,
                (double) even / steps,
                closed > ranked.size() ? OptionalInt.empty() : OptionalInt.of(closed));
    }

    /** The least number under {@code limit} that is enough, or else the limit. */
    private static int least(int limit, IntPredicate isEnough) {
        int low = 0;
        int high = limit;
        while (low < high) {
            int middle = (low + high) / 2;
            if (isEnough.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The cut in words. */
    Optional<String> described() {
        return cut.map(found -> {
            String goal = "a median relative mortality of " + Decimals.exact(found.threshold) + " or less";
            if (found.evenShare == 0) {
                return species + " already has " + goal + ".";
            }
            String even = "For " + species + " to have " + goal + ", cut all fishing by "
                    + Decimals.significant(Math.ceil(1000 * found.evenShare) / 10, 3) + "%";
            if (found.closed.isEmpty()) {
                return even + ". Closing every ranked cell is not enough.";
            }
            int count = found.closed.getAsInt();
            double hooks = ranked.stream()
                    .limit(count)
                    .mapToDouble(Ranked::thousandHooks)
                    .sum();
            return even + ", or close the first " + count + " of the ranked cells and months, and remove their "
                    + Rounding.birds(hooks) + " thousand hooks a year.";
        });
    }
}
