package org.toroa.ingest.effort;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.toroa.ingest.text.Row;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.EffortUnit;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;

/** Sums effort as it is read, so that memory follows strata and not rows. Amounts are millionths of a hook or hour. */
public final class EffortSums {
    /** In one stratum. Far above any real figure, and twice it still fits a long. */
    public static final double MOST_HOOKS = 1e12;
    /** Decimal places from single hooks to the amounts here. */
    public static final int PLACES = 6;

    private static final long MOST_MICROHOOKS = 1_000_000_000_000_000_000L;

    private static final String[] NO_VESSELS = {};

    /** The effort of one stratum or extent. */
    public static final class Sum {
        private final Place first;
        /** Sorted. Most strata have a few, for which a set would take many times the memory. */
        private String[] vessels = NO_VESSELS;

        private String lastVessel = "";
        private long amount;
        private int statedVessels;

        private Sum(Place first) {
            this.first = first;
        }

        public void add(long more) {
            amount += more;
            if (amount > MOST_MICROHOOKS) {
                throw BadInputException.of(
                        first, "This row's cell and month come to over 10^12 hooks.", "Check the unit.");
            }
        }

        /** Takes an empty name, or a count of 0, for none. */
        public void addVessels(String name, int stated) {
            statedVessels = Math.max(statedVessels, stated);
            if (!name.isEmpty() && !name.equals(lastVessel)) {
                int at = -Arrays.binarySearch(vessels, name) - 1;
                if (at >= 0) {
                    vessels = Arrays.copyOf(vessels, vessels.length + 1);
                    System.arraycopy(vessels, at, vessels, at + 1, vessels.length - 1 - at);
                    vessels[at] = name;
                }
                lastVessel = name;
            }
        }
    }

    private final Grid grid;
    private final Map<Stratum, Sum> strata = new LinkedHashMap<>();
    private final Map<Extent, Sum> extents = new LinkedHashMap<>();

    private @Nullable Stratum lastStratum;
    private @Nullable Sum lastSum;

    public EffortSums(Grid grid) {
        this.grid = grid;
    }

    public Sum of(Stratum stratum, Row row) {
        // A vessel's next set is mostly in the same stratum.
        if (lastSum == null || !stratum.equals(lastStratum)) {
            lastStratum = stratum;
            lastSum = strata.computeIfAbsent(stratum, key -> new Sum(row.place()));
        }
        return lastSum;
    }

    public Sum of(Extent extent, Row row) {
        return extents.computeIfAbsent(extent, key -> new Sum(row.place()));
    }

    /** Call once, after the last row. */
    public List<Effort> sorted(Coverage coverage, EffortUnit unit) {
        extents.forEach(this::spread);
        List<Effort> rows = new ArrayList<>(strata.size());
        // Made in order, so that they lie in memory as later passes read them.
        strata.entrySet().stream().sorted(Map.Entry.comparingByKey()).forEach(entry -> {
            Stratum stratum = entry.getKey();
            Sum sum = entry.getValue();
            List<String> vessels = List.of(sum.vessels);
            rows.add(new Effort(sum.first, coverage, stratum, unit, sum.amount, vessels, sum.statedVessels));
        });

        return rows;
    }

    /** Evenly over months and square degrees. Rounding the running total, not each part, conserves the whole. */
    private void spread(Extent extent, Sum whole) {
        SortedMap<Integer, Double> shares = extent.square().shares(grid);
        int left = shares.size() * extent.months();
        double covered = 0;
        long given = 0;
        for (int m = 0; m < extent.months(); m++) {
            YearMonth month = extent.first().plusMonths(m);
            for (Map.Entry<Integer, Double> cell : shares.entrySet()) {
                covered += cell.getValue() / extent.months();
                long upTo = --left == 0 ? whole.amount : part(whole.amount, covered);
                Stratum stratum =
                        new Stratum(extent.fisheryGroup(), month.getYear(), month.getMonthValue(), cell.getKey());
                Sum sum = strata.computeIfAbsent(stratum, key -> new Sum(whole.first));
                sum.add(upTo - given);
                List.of(whole.vessels).forEach(vessel -> sum.addVessels(vessel, 0));
                sum.addVessels("", whole.statedVessels);
                given = upTo;
            }
        }
    }

    private static long part(long amount, double share) {
        return Math.min(
                amount,
                new BigDecimal(share)
                        .multiply(BigDecimal.valueOf(amount))
                        .setScale(0, RoundingMode.HALF_EVEN)
                        .longValue());
    }
}
