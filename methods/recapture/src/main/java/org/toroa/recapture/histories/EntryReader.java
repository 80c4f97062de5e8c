package org.toroa.recapture.histories;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.History;
import org.toroa.models.recapture.HistoryColumns;
import org.toroa.models.study.DataRow;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.Node;

/** Makes entries of a stored table's rows. */
final class EntryReader {
    private static final int MOST_BIRDS = 10_000_000;
    private static final Set<String> YES = Set.of("1", "-1", "true", "yes", "y");
    private static final Set<String> NO = Set.of("0", "false", "no", "n");

    private static final Set<String> OF_DEATH =
            Set.of("dead", "is_dead", "died", "death", "found_dead", "recovered", "recovery");

    private final DataTable table;
    private final Node settings;
    private final Findings findings;
    private final Map<String, String> recode = new HashMap<>();
    private final Set<String> recoded = new HashSet<>();
    private final String group;

    EntryReader(DataTable table, Node settings, Findings findings) {
        this.table = table;
        this.settings = settings;
        this.findings = findings;
        settings.at("recode").entries().forEach((event, as) -> recode.put(event.replace(' ', '_'), as.text()));
        group = settings.at("group_by")
                .ifGiven()
                .map(node -> DataTable.column(node.text()))
                .orElse(History.GROUP);
        if (settings.at("group_by").isGiven()) {
            table.require(findings, List.of(group));
        }
        table.columns().stream().filter(OF_DEATH::contains).forEach(this::refuseDeaths);
    }

    /** As a trait, it would leave each dead bird counted as seen alive. */
    private void refuseDeaths(String column) {
        if (table.rows(findings).stream()
                .anyMatch(row -> YES.contains(row.text(column).toLowerCase(Locale.ROOT)))) {
            findings.error(
                    table.place().column(column),
                    "This column seems to say which birds died, and deaths are read only from events.",
                    "Give each death as an event, and list it in dead_events. For birds that died on capture, name the column removed. If it is neither, give it another name.");
        }
    }

    private String recoded(String event) {
        if (recode.containsKey(event)) {
            recoded.add(event);
        }
        return recode.getOrDefault(event, event);
    }

    /** In the rows that have been read. */
    boolean hasRecoded(String event) {
        return recoded.contains(event.replace(' ', '_'));
    }

    boolean isOfSightings() {
        return table.columns().contains(HistoryColumns.WHEN);
    }

    Place place() {
        return table.place();
    }

    /** Of the occasions, where the file gives them. */
    List<Integer> years() {
        return Arrays.stream(historyColumn().split(" "))
                .skip(1)
                .map(Integer::valueOf)
                .toList();
    }

    private String historyColumn() {
        return table.columns().stream()
                .filter(column -> column.startsWith(HistoryColumns.HISTORY))
                .findFirst()
                .orElse("");
    }

    private String cell(int row, String column) {
        int at = table.columns().indexOf(column);
        return at < 0 ? "" : table.lines().get(row).cells().get(at);
    }

    /** Each has one event, and comes with its year or date. */
    List<Map.Entry<String, Entry>> sightings() {
        List<DataRow> rows = table.rows(findings);
        List<Map.Entry<String, Entry>> sightings = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).name(HistoryColumns.RING);
            String event = table.columns().contains(HistoryColumns.EVENT) ? cell(i, HistoryColumns.EVENT) : "1";
            sightings.add(
                    Map.entry(cell(i, HistoryColumns.WHEN), entry(rows.get(i), List.of(recoded(event)), 1, Map.of())));
        }
        return sightings;
    }

    List<Entry> histories() {
        List<DataRow> rows = table.rows(findings);
        UnnamedColumns unnamed = new UnnamedColumns(table, settings, findings);
        String history = historyColumn();
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            DataRow row = rows.get(i);
            List<String> events = Arrays.stream(cell(i, history).split(" "))
                    .map(event -> recoded(event).intern())
                    .toList();
            if (unnamed.groups.isEmpty()) {
                entries.add(entry(
                        row,
                        events,
                        table.has(HistoryColumns.COUNT) ? row.whole(HistoryColumns.COUNT, -MOST_BIRDS, MOST_BIRDS) : 1,
                        Map.of()));
            }
            for (int column = 0; column < unnamed.groups.size(); column++) {
                String text = unnamed.cell(i, column);
                double count = Node.parse(text).orElse(Double.NaN);
                if (count != Math.rint(count) || Math.abs(count) > MOST_BIRDS) {
                    findings.error(
                            row.place(),
                            Words.quote(text) + " is no number of birds.",
                            "Give a whole number or, if it is a covariate, name it in individual_covariates.");
                } else if (count != 0) {
                    entries.add(entry(row, events, (long) count, unnamed.traits(i, column)));
                }
            }
        }
        entries.removeIf(entry -> entry.count() == 0);
        return entries;
    }

    /** A negative count is of birds that were removed. */
    private Entry entry(DataRow row, List<String> events, long count, Map<String, String> more) {
        Map<String, String> traits = new TreeMap<>(more);
        for (String column : table.columns()) {
            if (HistoryColumns.isTrait(column) && !row.isMissing(column)) {
                traits.put(column, row.text(column));
            }
        }
        if (table.has(group) && !row.isMissing(group)) {
            traits.put(History.GROUP, row.text(group));
        } else if (table.has(group) && !isOfSightings()) {
            row.name(group);
        }
        String removed = row.text(HistoryColumns.REMOVED).toLowerCase(Locale.ROOT);
        if (!removed.isEmpty() && !YES.contains(removed) && !NO.contains(removed)) {
            row.refuse(HistoryColumns.REMOVED, "Give 1 if the bird was not released, and otherwise 0.");
        }
        boolean aged = table.has(HistoryColumns.AGE) && !(isOfSightings() && row.isMissing(HistoryColumns.AGE));
        String age = aged ? Integer.toString(row.whole(HistoryColumns.AGE, 0, 200)) : "";
        return new Entry(
                events,
                Math.abs(count),
                count < 0 || YES.contains(removed),
                row.text(HistoryColumns.RING),
                age,
                traits,
                row.place());
    }
}
