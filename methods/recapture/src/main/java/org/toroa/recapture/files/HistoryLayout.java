package org.toroa.recapture.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.HistoryColumns;
import org.toroa.models.recapture.RecaptureKeys;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.DataTable.Line;

/**
 * What each column of a file is.
 *
 * @param occasions one column with the whole history, or one for each occasion; none for sightings
 * @param years of those occasions, or empty
 * @param others each further column's stored name
 */
record HistoryLayout(List<Integer> occasions, List<Integer> years, Map<String, Integer> others) {
    /** As pandas saves a column of whole numbers that has a gap. */
    private static final Pattern WHOLE = Pattern.compile("\\d+\\.0");

    DataTable table(List<Line> rows, Place place, Findings findings) {
        List<String> columns = new ArrayList<>(others.keySet());
        List<List<String>> events = rows.stream().map(this::events).toList();
        int length = HistoryFile.commonest(events, List::size);
        if (!occasions.isEmpty()) {
            columns.add(HistoryColumns.HISTORY
                    + years.stream().map(Object::toString).collect(Collectors.joining(" ")));
            if (length < 2 || length > 2 * Histories.MOST_OCCASIONS) {
                throw BadInputException.of(
                        Place.row(place.file(), rows.get(0).row()),
                        "The histories have " + Words.count(length, "occasion") + ".",
                        "Give from 2 to " + Histories.MOST_OCCASIONS
                                + ". If a spreadsheet took away their leading zeros, format the column as text.");
            }
        }
        Integer when = others.get(HistoryColumns.WHEN);
        SightingDates dates = new SightingDates(
                when == null
                        ? List.of()
                        : rows.stream().map(row -> row.cells().get(when)).toList());
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Line row = rows.get(i);
            Place at = Place.row(place.file(), row.row());
            List<String> cells = new ArrayList<>();
            others.forEach((name, column) -> cells.add(
                    switch (name) {
                        case HistoryColumns.WHEN -> dates.read(row.cells().get(column), at, findings);
                        case HistoryColumns.EVENT -> event(row.cells().get(column));
                        default -> row.cells().get(column);
                    }));
            if (!occasions.isEmpty()) {
                cells.add(String.join(" ", events.get(i)));
            }
            if (events.get(i).size() != length) {
                findings.error(
                        at,
                        "The history " + Words.quote(row.cells().get(occasions.get(0))) + " has "
                                + Words.count(events.get(i).size(), "occasion") + ", and most have " + length + ".",
                        "Give every history the same length. If a spreadsheet took away its leading zeros, format the column as text.");
            }
            lines.add(new Line(row.row(), cells));
        }
        return new DataTable(RecaptureKeys.HISTORIES, place, columns, lines);
    }

    private List<String> events(Line row) {
        if (occasions.size() != 1) {
            return occasions.stream()
                    .map(column -> event(row.cells().get(column)))
                    .toList();
        }
        // An apostrophe keeps the leading zeros in a spreadsheet.
        String history = row.cells().get(occasions.get(0)).replaceFirst("^'", "");
        return history.contains(" ")
                ? List.of(history.split(" +", -1))
                : history.codePoints().mapToObj(Character::toString).toList();
    }

    private static String event(String cell) {
        return cell.isEmpty()
                ? HistoryColumns.BLANK
                : WHOLE.matcher(cell).matches() ? cell.substring(0, cell.length() - 2) : cell.replace(' ', '_');
    }
}
