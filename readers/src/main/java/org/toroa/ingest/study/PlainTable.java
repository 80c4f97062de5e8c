package org.toroa.ingest.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.toroa.ingest.text.CellGrid;
import org.toroa.ingest.text.FileOptions;
import org.toroa.ingest.text.FileSetting;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.DataTable.Line;
import org.toroa.models.study.Node;

/** A table with a header, and whatever columns it has. */
public final class PlainTable {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?totals?:?|sum:?");
    private static final int FEWEST_SUMMED = 4;

    private PlainTable() {}

    public static DataTable read(String name, Source file, FileOptions options, Findings findings) throws IOException {
        List<Line> lines = CellGrid.read(file, options, findings);
        List<String> given = options.list(FileSetting.HEADER);
        Line header = given.isEmpty() ? lines.get(0) : new Line(0, given);
        Place place = Place.row(file.name(), header.row());
        List<String> columns =
                new ArrayList<>(header.cells().stream().map(Header::plain).toList());
        while (columns.size() > 1 && columns.get(columns.size() - 1).isEmpty()) {
            columns.remove(columns.size() - 1);
        }
        checkHeader(columns, place, findings);
        List<Line> rows = new ArrayList<>();
        for (Line line : lines) {
            List<String> cells = line.cells();
            if (cells.size() < columns.size()
                    || !cells.stream().skip(columns.size()).allMatch(String::isEmpty)) {
                findings.error(
                        Place.row(file.name(), line.row()),
                        "The row has " + Words.count(cells.size(), "cell") + ", and the header " + columns.size() + ".",
                        "Give one value for each column, put quotes around a value that holds the separator, and remove any notes.");
            } else if (!repeats(cells, columns)) {
                rows.add(new Line(line.row(), List.copyOf(cells.subList(0, columns.size()))));
            }
        }
        for (Line row : rows) {
            if (row.cells().stream().anyMatch(TOTAL.asMatchPredicate())
                    || (row.equals(rows.get(rows.size() - 1)) && endsInSums(rows))) {
                findings.error(
                        Place.row(file.name(), row.row()), "This row seems to be a total of the others.", "Remove it.");
            }
        }
        if (rows.isEmpty() && !findings.hasErrors()) {
            findings.error(place, "The table has a header but no rows.", "Add its rows, or remove the file.");
        }
        return new DataTable(name, place, List.copyOf(columns), rows);
    }

    /** Whether two or more of the last row's cells are the sums of several numbers above them. */
    private static boolean endsInSums(List<Line> rows) {
        List<String> last = rows.get(rows.size() - 1).cells();
        return IntStream.range(0, last.size())
                        .filter(column -> {
                            double[] above = rows.subList(0, rows.size() - 1).stream()
                                    .flatMapToDouble(
                                            row -> Node.parse(row.cells().get(column)).stream())
                                    .filter(value -> value > 0)
                                    .toArray();
                            double sum = Arrays.stream(above).sum();
                            return above.length >= FEWEST_SUMMED
                                    && Node.parse(last.get(column)).stream()
                                            .anyMatch(value -> Math.abs(value - sum) <= 1e-9 * sum);
                        })
                        .count()
                > 1;
    }

    /** The header itself, and its repeats in files that were joined end to end. */
    private static boolean repeats(List<String> cells, List<String> columns) {
        return IntStream.range(0, columns.size())
                .allMatch(i -> Header.plain(cells.get(i)).equals(columns.get(i)));
    }

    private static void checkHeader(List<String> columns, Place place, Findings findings) {
        if (columns.stream().allMatch(column -> column.matches("[\\d_]*"))) {
            throw BadInputException.of(
                    place,
                    "No header was found.",
                    "Name the columns in the first row, or " + FileSetting.HEADER.ask("its columns, in order") + ".");
        }
        Set<String> seen = new HashSet<>();
        columns.stream()
                .filter(column -> !column.isEmpty() && !seen.add(column))
                .forEach(column ->
                        findings.error(place.column(column), "This column appears twice.", "Keep one of them."));
    }
}
