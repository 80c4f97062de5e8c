package org.toroa.recapture.histories;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.HistoryColumns;
import org.toroa.models.recapture.Range;
import org.toroa.models.study.DataTable;
import org.toroa.recapture.histories.Timeline.Sheet;

/** Slips that show only when a project's files are seen together. */
final class FileSlips {
    private static final int FEW_ROWS = 2;
    private static final int LONG_GAP_YEARS = 10;

    private FileSlips() {}

    /** Where there are sightings, files are joined by ring, and a copy adds nothing. */
    static void warnOfCopies(List<DataTable> tables, Findings findings) {
        if (tables.stream().anyMatch(table -> table.columns().contains(HistoryColumns.WHEN))) {
            return;
        }
        Map<Object, Place> seen = new HashMap<>();
        for (DataTable table : tables) {
            Map<List<String>, Long> rows =
                    table.lines().stream().collect(Collectors.groupingBy(DataTable.Line::cells, Collectors.counting()));
            Place other = seen.putIfAbsent(List.of(table.columns(), rows), table.place());
            if (other != null) {
                findings.warn(
                        table.place(),
                        "This file has the same histories as " + other.file() + ", so each bird counts twice.",
                        "If it is a copy, remove it. Otherwise the standard errors come out too small.");
            }
        }
    }

    /** A row or two, long before or after all the others, unless missed_years explains the gap. */
    static void refuseLoneYears(List<Sheet> histories, List<Sheet> sightings, List<Range> missed, Findings findings) {
        NavigableSet<Integer> years = new TreeSet<>();
        histories.forEach(sheet -> years.addAll(sheet.years()));
        sightings.forEach(sheet -> years.addAll(sheet.years()));
        if (years.size() < 3) {
            return;
        }
        for (NavigableSet<Integer> inward : List.of(years, years.descendingSet())) {
            int end = inward.first();
            int next = List.copyOf(inward).get(1);
            List<Entry> rows = sightings.stream()
                    .filter(sheet -> sheet.years().contains(end))
                    .flatMap(sheet -> sheet.entries().stream())
                    .toList();
            if (Math.abs(next - end) > LONG_GAP_YEARS
                    && rows.size() <= FEW_ROWS
                    && missed.stream().noneMatch(range -> range.contains((end + next) / 2))) {
                rows.forEach(row -> findings.error(
                        row.place(),
                        "This sighting is in " + end + ", " + Words.count(Math.abs(next - end), "year")
                                + " from any other year's.",
                        "Correct the year or, if it is right, list the years between in missed_years."));
            }
        }
    }
}
