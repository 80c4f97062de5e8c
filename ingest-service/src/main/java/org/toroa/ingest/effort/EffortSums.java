package org.toroa.ingest.effort;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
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

    /** The effort of one stratum or extent. */
    public static final class Sum {
        private final Place first;
        private Set<String> vessels = Set.of();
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
                vessels = vessels.isEmpty() ? new HashSet<>(4) : vessels;
                vessels.add(name);
                lastVessel = name;
            }
        }
    }

    private final Grid grid;
    private final Map<Stratum, Sum> strata = new HashMap<>();
    private final Map<Extent, Sum> extents = new LinkedHashMap<>();

    public EffortSums(Grid grid) {
        this.grid = grid;
    }

    public Sum of(Stratum stratum, Row row) {
        Sum sum = strata.get(stratum);
        if (sum == null) {
            sum = new Sum(row.place());
            strata.put(stratum, sum);
        }
        return sum;
    }

    public Sum of(Extent extent, Row row) {
        return extents.computeIfAbsent(extent, key -> new Sum(row.place()));
    }

    /** Call once, after the last row. */
    public List<Effort> sorted(Coverage coverage, EffortUnit unit) {
        extents.forEach(this::spread);
        List<Effort> rows = new ArrayList<>();
        strata.forEach((stratum, sum) -> {
            List<String> vessels = sum.vessels.isEmpty() ? List.of() : List.copyOf(new TreeSet<>(sum.vessels));
            rows.add(new Effort(sum.first, coverage, stratum, unit, sum.amount, vessels, sum.statedVessels));
        });
        rows.sort(Comparator.comparing(Effort::stratum));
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
                whole.vessels.forEach(vessel -> sum.addVessels(vessel, 0));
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
