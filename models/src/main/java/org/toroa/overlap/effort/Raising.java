package org.toroa.overlap.effort;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.CatchWeights;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.grid.Longitudes;
import org.toroa.models.project.Period;
import org.toroa.models.project.Settings;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Output;

/** A project's effort after raising. Observed effort is never raised. */
public record Raising(List<Effort> effort, List<RaisedYear> years) {
    public static final Output TABLE = Output.of(
                    "raised-effort.csv",
                    Audience.OWN_FISHERY_GROUPS,
                    "The years whose total effort was [raised](files.md#raising-effort). `method` is"
                            + " `catch_ratio`, `rawrf`, `filled` or `carried_forward`.")
            .text("fishery_group")
            .numbersIn("degrees", "west", "east")
            .whole("year")
            .text("method")
            .numbersIn("thousand hooks or hours", "logbook_effort", "raised_effort");

    private record Region(String fisheryGroup, Longitudes longitudes) {}

    /** Takes effort of all years, since those outside the period may lend their factors and patterns. */
    public static Raising of(List<Effort> effort, List<CatchWeights> catches, Settings settings, Findings findings) {
        return of(effort, catches, settings, settings.period(), findings);
    }

    /** The same, for other years than those of the settings. */
    public static Raising of(
            List<Effort> effort, List<CatchWeights> catches, Settings settings, Period period, Findings findings) {
        if (catches.isEmpty() && !settings.carryForward()) {
            return new Raising(effort, List.of());
        }
        List<Effort> rest = new ArrayList<>(Effort.sum(effort));
        Raising raising = new Raising(new ArrayList<>(), new ArrayList<>());
        byRegion(catches, findings).forEach((region, byYear) -> {
            Predicate<Effort> inside = row -> row.coverage() == Coverage.TOTAL
                    && row.stratum().fisheryGroup().equals(region.fisheryGroup())
                    && region.longitudes()
                            .contains(settings.grid().lon(row.stratum().cell()));
            RegionRaising done =
                    new RegionRaising(byYear, rest.stream().filter(inside).toList(), findings);
            rest.removeIf(inside);
            raising.effort.addAll(done.effort());
            raising.years.addAll(done.years());
        });
        raising.effort.addAll(rest);
        if (settings.carryForward()) {
            raising.carryForward(period.lastYear());
        }
        raising.years.removeIf(year -> !period.contains(year.year()));
        raising.years.sort(Comparator.comparing(RaisedYear::fisheryGroup).thenComparingInt(RaisedYear::year));
        raising.mark(findings);
        return raising;
    }

    private static Map<Region, NavigableMap<Integer, CatchWeights>> byRegion(
            List<CatchWeights> catches, Findings findings) {
        Map<Region, NavigableMap<Integer, CatchWeights>> regions = new LinkedHashMap<>();
        for (CatchWeights row : catches) {
            Region region = new Region(row.fisheryGroup(), row.region());
            boolean crosses = regions.keySet().stream()
                    .anyMatch(other -> !other.equals(region)
                            && other.fisheryGroup().equals(region.fisheryGroup())
                            && (other.longitudes().contains(row.region().west())
                                    || row.region().contains(other.longitudes().west())));
            if (crosses
                    || regions.computeIfAbsent(region, key -> new TreeMap<>()).putIfAbsent(row.year(), row) != null) {
                findings.error(
                        row.place(),
                        "This row repeats a year of " + Words.quote(row.fisheryGroup())
                                + ", or its region overlaps another.",
                        "Give each year once, for regions that do not overlap.");
            }
        }
        return regions;
    }

    private void carryForward(int lastYear) {
        effort.stream()
                .filter(row -> row.coverage() == Coverage.TOTAL)
                .collect(Collectors.groupingBy(row -> row.stratum().fisheryGroup(), TreeMap::new, Collectors.toList()))
                .forEach((group, rows) -> {
                    int known = rows.stream()
                            .mapToInt(row -> row.stratum().year())
                            .max()
                            .orElseThrow();
                    List<Effort> last = rows.stream()
                            .filter(row -> row.stratum().year() == known)
                            .toList();
                    for (int year = known + 1; year <= lastYear; year++) {
                        for (Effort row : last) {
                            effort.add(row.times(1, year));
                        }
                        years.add(new RaisedYear(
                                group,
                                Longitudes.ALL,
                                year,
                                RaisedYear.Method.CARRIED_FORWARD,
                                0,
                                RegionRaising.total(last)));
                    }
                });
    }

    private void mark(Findings findings) {
        years.stream()
                .collect(Collectors.groupingBy(RaisedYear::fisheryGroup, TreeMap::new, Collectors.toList()))
                .forEach((group, raised) -> findings.warn(
                        Place.PROJECT,
                        "The total effort of " + Words.quote(group) + " is raised in "
                                + Words.all(raised.stream()
                                        .map(RaisedYear::year)
                                        .distinct()
                                        .toList()) + ", from "
                                + Decimals.significant(
                                        raised.stream()
                                                .mapToDouble(RaisedYear::logbook)
                                                .sum(),
                                        6) + " to "
                                + Decimals.significant(
                                        raised.stream()
                                                .mapToDouble(RaisedYear::raised)
                                                .sum(),
                                        6)
                                + " thousand hooks or hours. The intervals do not allow for error in that.",
                        "See raised-effort.csv."));
    }

    private static BigDecimal rounded(double thousands) {
        return new BigDecimal(Decimals.significant(thousands, 12));
    }

    public byte[] table() {
        CsvTable table = TABLE.begin();
        years.forEach(year -> table.row(
                year.fisheryGroup(),
                year.region().west(),
                year.region().east(),
                year.year(),
                year.method(),
                rounded(year.logbook()),
                rounded(year.raised())));
        return table.toBytes();
    }
}
