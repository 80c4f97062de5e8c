package org.toroa.overlap.effort;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.CatchWeights;
import org.toroa.models.fishing.Effort;
import org.toroa.models.table.Decimals;
import org.toroa.overlap.effort.RaisedYear.Method;

/** Raises one fishery group's logbook effort in one region, as Supplement 1.3 of Michael and others (2017) does. */
final class RegionRaising {
    /** Of the four following years, in the RAWRF. */
    private static final double[] WEIGHTS = {8 / 15.0, 4 / 15.0, 2 / 15.0, 1 / 15.0};

    private static final double DOUBTFUL_FACTOR = 10;

    private final NavigableMap<Integer, CatchWeights> catches;
    private final Findings findings;
    private final NavigableMap<Integer, List<Effort>> logbooks = new TreeMap<>();
    private final NavigableMap<Integer, Double> factors = new TreeMap<>();
    private final List<Effort> raised = new ArrayList<>();
    private final List<RaisedYear> years = new ArrayList<>();

    RegionRaising(NavigableMap<Integer, CatchWeights> catches, List<Effort> effort, Findings findings) {
        this.catches = catches;
        this.findings = findings;
        for (Effort row : effort) {
            if (row.microhooks() > 0 && catches.containsKey(row.stratum().year())) {
                logbooks.computeIfAbsent(row.stratum().year(), year -> new ArrayList<>())
                        .add(row);
            } else {
                raised.add(row);
            }
        }
        // Backward, since a year without weights takes its factor from those after it.
        catches.descendingMap().values().forEach(this::findFactor);
        if (!findings.hasErrors()) {
            catches.values().forEach(this::raise);
        }
    }

    List<Effort> effort() {
        return raised;
    }

    List<RaisedYear> years() {
        return years;
    }

    private void findFactor(CatchWeights year) {
        Map.Entry<Integer, Double> following = factors.higherEntry(year.year());
        if (year.logbook().isPresent() && logbooks.containsKey(year.year())) {
            double ratio = year.nominal() / year.logbook().getAsDouble();
            factors.put(year.year(), ratio);
            if (ratio < 1 || ratio > DOUBTFUL_FACTOR) {
                findings.warn(
                        year.place(),
                        "This year's effort is multiplied by " + Decimals.significant(ratio, 3) + ".",
                        "Check that the two catches are in the same unit, and in the right columns.");
            }
        } else if (year.logbook().isPresent() || following == null || logbooks.isEmpty()) {
            findings.error(
                    year.place(),
                    Words.quote(year.fisheryGroup())
                            + (year.logbook().isPresent()
                                    ? " has a logbook catch for this year and region, but no total effort."
                                    : " has no logbook catch for this year or any later one, so no raising factor."),
                    "Add what is missing, or remove the row.");
        } else {
            double rawrf = 0;
            for (int ahead = 1; ahead <= WEIGHTS.length; ahead++) {
                rawrf += WEIGHTS[ahead - 1] * factors.getOrDefault(year.year() + ahead, Double.NaN);
            }
            factors.put(year.year(), Double.isNaN(rawrf) ? following.getValue() : rawrf);
        }
    }

    private void raise(CatchWeights year) {
        double factor = Objects.requireNonNull(factors.get(year.year()));
        List<Effort> own = logbooks.get(year.year());
        if (own != null) {
            own.forEach(row -> raised.add(row.times(factor, year.year())));
            Method method = year.logbook().isPresent() ? Method.CATCH_RATIO : Method.RAWRF;
            years.add(new RaisedYear(
                    year.fisheryGroup(), year.region(), year.year(), method, total(own), factor * total(own)));
            return;
        }
        // The paper prints this ratio of nominal catches upside down: more fish must mean more hooks.
        Map.Entry<Integer, List<Effort>> after = Objects.requireNonNull(logbooks.higherEntry(year.year()));
        double amount = factor
                * total(after.getValue())
                * year.nominal()
                / Objects.requireNonNull(catches.get(after.getKey())).nominal();
        Map.Entry<Integer, List<Effort>> before = logbooks.lowerEntry(year.year());
        List<List<Effort>> patterns =
                before == null ? List.of(after.getValue()) : List.of(before.getValue(), after.getValue());
        for (List<Effort> pattern : patterns) {
            double scale = amount / patterns.size() / total(pattern);
            pattern.forEach(row -> raised.add(row.times(scale, year.year())));
        }
        years.add(new RaisedYear(year.fisheryGroup(), year.region(), year.year(), Method.FILLED, 0, amount));
    }

    static double total(List<Effort> rows) {
        return rows.stream().mapToDouble(Effort::thousandHooks).sum();
    }
}
