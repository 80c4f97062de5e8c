package org.toroa.ingest.recapture;
import org.toroa.models.recapture.RecaptureKeys;
import org.toroa.models.finding.Place;
import java.util.Map;
import java.util.stream.Collectors;
import org.toroa.models.recapture.Histories;
import org.toroa.models.finding.Words;
import java.util.ArrayList;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.recapture.HistoryColumns;
import java.util.Locale;
import org.toroa.models.study.DataTable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toroa.models.finding.Findings;
import java.util.List;

import org.toroa.models.study.DataTable.Line;

/**
 * What each column of a file is.
 *
 * @param occasions one column with the whole history, or one for each occasion; none for sightings
 * @param years of those occasions, or empty
 * @param others each further column's stored name
 */
record HistoryLayout(List<Integer> occasions, List<Integer> years, Map<String, Integer> others) {
    private static final Pattern WHEN = Pattern.compile("((?:1[89]|2[01])\\d\\d)(?:\\.0|([-/.])(\\d\\d?)\\2\\d\\d?(?:[T ].*)?|[-/](\\d\\d|\\d{4}))?");

    /** As pandas saves a column of whole numbers that has a gap. */
    private static final Pattern WHOLE = Pattern.compile("\\d+\\.0");

    DataTable table(List<Line> rows, Place place, Findings findings) {
        List<String> columns = new ArrayList<>(others.keySet());
        List<List<String>> events = rows.stream().map(this::events).toList();
        int length = HistoryFile.commonest(events, List::size);
        if (!occasions.isEmpty()) {
            columns.add(HistoryColumns.HISTORY + years.stream().map(Object::toString).collect(Collectors.joining(" ")));
            if (length < 2 || length > 2 * Histories.MOST_OCCASIONS) {
                throw BadInputException.of(
                        Place.row(place.file(), rows.get(0).row()),
                        "The histories have " + Words.count(length, "occasion") + ".",
                        "Give from 2 to " + Histories.MOST_OCCASIONS + ". If a spreadsheet took away their leading zeros, format the column as text.");
            }
        }
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Line row = rows.get(i);
            Place at = Place.row(place.file(), row.row());
            List<String> cells = new ArrayList<>();
            others.forEach((name, column) -> cells.add(cell(name, row.cells().get(column), at, findings)));
            if (!occasions.isEmpty()) {
                cells.add(String.join(" ", events.get(i)));
            }
            if (events.get(i).size() != length) {
                findings.error(
                        at,
                        "The history " + Words.quote(row.cells().get(occasions.get(0))) + " has " + Words.count(events.get(i).size(), "occasion") + ", and most have " + length + ".",
                        "Give every history the same length. If a spreadsheet took away its leading zeros, format the column as text.");
            }
            lines.add(new Line(row.row(), cells));
        }
        return new DataTable(RecaptureKeys.HISTORIES, place, columns, lines);
    }

    private List<String> events(Line row) {
        if (occasions.size() != 1) {
            return occasions.stream().map(column -> event(row.cells().get(column))).toList();
        }
        // An apostrophe keeps the leading zeros in a spreadsheet.
        String history = row.cells().get(occasions.get(0)).replaceFirst("^'", "");
        return history.contains(" ") ? List.of(history.split(" +", -1)) : history.codePoints().mapToObj(Character::toString).toList();
    }

    private static String event(String cell) {
        return cell.isEmpty() ? HistoryColumns.BLANK : WHOLE.matcher(cell).matches() ? cell.substring(0, cell.length() - 2) : cell.replace(' ', '_');
    }

    private static String cell(String column, String text, Place place, Findings findings) {
        if (!column.equals(HistoryColumns.WHEN)) {
            return column.equals(HistoryColumns.EVENT) ? event(text) : text;
        }
        Matcher when = WHEN.matcher(text);
        if (when.matches()) {
            int year = Integer.parseInt(when.group(1));
            int month = when.group(3) == null ? 0 : Integer.parseInt(when.group(3));
            if (month >= 1 && month <= 12) {
                return String.format(Locale.ROOT, "%d-%02d", year, month);
            }
            // A season, as 1984/85.
            if (when.group(3) == null && (when.group(4) == null || Integer.parseInt(when.group(4)) % 100 == (year + 1) % 100)) {
                return when.group(1);
            }
        } else if (text.matches("\\d{1,3}")) {
            return text;
        }
        findings.error(place, Words.quote(text) + " is not a year, a season or a date.", "Write it as 1984, 1984/85 or 1984-11-30.");
        return text;
    }
}
