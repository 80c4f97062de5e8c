package org.toroa.models.study;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;

/**
 * One file's rows, as text in a canonical form: trimmed, with a decimal point.
 *
 * @param place of the header, or of the file
 * @param columns in lower case, with _ between words
 */
public record DataTable(String name, Place place, List<String> columns, List<Line> lines) {
    /** A workbook spells a line break within a cell as _x000D_. */
    private static final Pattern WORD_BREAKS = Pattern.compile("(?:[\\s.-]|_x000d_)+");

    /** {@code row} is where it stands in the file. */
    public record Line(long row, List<String> cells) {}

    /** The column that a header's cell, or a user's setting, names. */
    public static String column(String name) {
        return WORD_BREAKS.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("_");
    }

    public boolean has(String column) {
        return columns.contains(column(column));
    }

    /** Returns false, and reports each column that is missing. */
    public boolean require(Findings findings, List<String> wanted) {
        List<String> others = others(wanted);
        wanted.stream()
                .filter(column -> !has(column))
                .forEach(column -> findings.error(
                        place,
                        "There is no column " + Words.quote(column) + ".",
                        Words.nearest(column, others)
                                .map(near -> "If " + Words.quote(near) + " is that column, rename it.")
                                .orElse("Add it. The file has " + Words.all(columns) + ".")));
        return wanted.stream().allMatch(this::has);
    }

    /** Names the columns that are not among these. */
    public void warnOfOthers(Findings findings, List<String> read) {
        List<String> others = others(read).stream().map(Words::quote).toList();
        if (!others.isEmpty()) {
            findings.warn(place, "These columns are not read: " + Words.all(others) + ".", "");
        }
    }

    private List<String> others(List<String> read) {
        List<String> known = read.stream().map(DataTable::column).toList();
        return columns.stream()
                .filter(column -> !column.isEmpty() && !known.contains(column))
                .toList();
    }

    /** Their faults go to these findings. */
    public List<DataRow> rows(Findings findings) {
        Map<String, Integer> positions = new HashMap<>();
        Function<String, Integer> position =
                name -> positions.computeIfAbsent(name, key -> columns.indexOf(column(key)));
        return lines.stream()
                .map(line -> new DataRow(Place.row(place.file(), line.row()), line.cells(), position, findings))
                .toList();
    }
}
