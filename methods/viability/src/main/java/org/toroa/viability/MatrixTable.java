package org.toroa.viability;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.lifecycle.LifeCycleKeys;
import org.toroa.models.method.InputFile;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.DataTable.Line;
import org.toroa.models.study.Node;

/** A square matrix, with or without the stages' names above it and beside it. The table's columns are the stages. */
final class MatrixTable {
    private MatrixTable() {}

    static DataTable read(InputFile file) throws IOException {
        Findings findings = file.findings();
        List<Line> lines = file.cells().stream().map(MatrixTable::trimmed).toList();
        List<String> first = lines.get(0).cells();
        boolean headed = lines.size() > 1 && isHeader(lines);
        List<Line> body = headed ? lines.subList(1, lines.size()) : lines;
        boolean labelled = body.stream()
                        .allMatch(line ->
                                line.cells().size() > 1 && isLabel(line.cells().get(0)))
                || (headed && isNumbered(first, body));
        int skipped = labelled ? 1 : 0;
        int width = body.get(0).cells().size() - skipped;
        List<String> beside = body.stream().map(line -> line.cells().get(0)).toList();
        List<String> stages = headed
                ? first.subList(labelled && first.size() > width ? 1 : 0, first.size())
                : labelled && beside.size() == width ? beside : counting(width);
        Place place = Place.file(file.name());
        if (stages.size() != body.size()
                || body.stream().anyMatch(line -> line.cells().size() - skipped != body.size())) {
            throw notSquare(place, stages.size(), body, skipped);
        }
        if (labelled && headed) {
            checkNames(first.size() > width ? first.get(0) : "", stages, beside, place, findings);
        }
        List<Line> rows = new ArrayList<>();
        for (Line line : body) {
            List<String> cells = line.cells().subList(skipped, line.cells().size());
            for (int from = 0; from < cells.size(); from++) {
                if (Node.parse(cells.get(from)).stream().noneMatch(entry -> entry >= 0)) {
                    findings.error(
                            Place.row(file.name(), line.row()).column(stages.get(from)),
                            cells.get(from).isEmpty()
                                    ? "The entry is missing."
                                    : "The entry cannot be " + Words.quote(cells.get(from)) + ".",
                            "Give a number, and 0 where no bird goes from the column's stage to the row's.");
                }
            }
            rows.add(new Line(line.row(), List.copyOf(cells)));
        }
        return new DataTable(LifeCycleKeys.MATRIX, place, List.copyOf(stages), rows);
    }

    private static void checkNames(
            String corner, List<String> above, List<String> beside, Place place, Findings findings) {
        if (corner.toLowerCase(Locale.ROOT).matches("from\\b.*")) {
            findings.error(
                    place,
                    "The corner says " + Words.quote(corner) + ", as if each row were the stage that birds come from.",
                    "A row must be the stage that they go to. Transpose the matrix or, if it is already so, empty that cell.");
        }
        List<String> columns = plain(above);
        List<String> rows = plain(beside);
        if (IntStream.range(0, rows.size())
                .anyMatch(i -> !columns.get(i).equals(rows.get(i)) && columns.contains(rows.get(i)))) {
            findings.error(
                    place, "The rows and the columns have the stages in different orders.", "Put both in one order.");
        } else if (!columns.equals(rows) && !isSequence(beside)) {
            findings.warn(
                    place,
                    "The rows are named otherwise than the columns, and are taken to be in the same order.",
                    "Give both the same names.");
        }
    }

    /** R puts an X before a name that starts with a digit, and a dot for a space. */
    private static List<String> plain(List<String> names) {
        return names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("^x(?=\\d)|[^\\p{L}\\p{N}]", ""))
                .toList();
    }

    private static BadInputException notSquare(Place place, int named, List<Line> body, int skipped) {
        int width = body.get(0).cells().size() - skipped;
        Optional<Line> ragged = body.stream()
                .filter(line -> line.cells().size() - skipped != width)
                .findFirst();
        return BadInputException.of(
                ragged.map(line -> Place.row(place.file(), line.row())).orElse(place),
                "The matrix is not square: it has " + Words.count(body.size(), "row") + " and "
                        + Words.count(width == body.size() && ragged.isEmpty() ? named : width, "column")
                        + ragged.map(line ->
                                        ", but this row has " + (line.cells().size() - skipped))
                                .orElse("") + ".",
                "Give one row and one column for each stage, with a number in every cell. Start any name of a stage with a letter.");
    }

    /** Stages may be named 1, 2, 3 or 0, 1, 2: no matrix has such a first row and a row too many. */
    private static boolean isHeader(List<Line> lines) {
        List<String> first = lines.get(0).cells();
        List<String> names = first.subList(Math.min(1, first.size() - 1), first.size());
        return names.stream().allMatch(MatrixTable::isLabel)
                || (first.size() == lines.size() - 1 && first.size() > 1 && isSequence(first))
                || isNumbered(first, lines.subList(1, lines.size()));
    }

    /** As R's write.csv and pandas save it: a corner that is no number, or none, and rows that are counted. */
    private static boolean isNumbered(List<String> first, List<Line> body) {
        boolean corner =
                first.size() == body.size() + 1 && Node.parse(first.get(0)).isEmpty();
        return (corner || first.size() == body.size())
                && body.stream().allMatch(line -> line.cells().size() == body.size() + 1)
                && isSequence(body.stream().map(line -> line.cells().get(0)).toList());
    }

    private static boolean isSequence(List<String> cells) {
        return IntStream.of(0, 1)
                .anyMatch(from -> IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).equals(Integer.toString(i + from))));
    }

    private static boolean isLabel(String cell) {
        return !cell.isEmpty() && Node.parse(cell).isEmpty();
    }

    private static List<String> counting(int stages) {
        return IntStream.rangeClosed(1, stages).mapToObj(Integer::toString).toList();
    }

    private static Line trimmed(Line line) {
        int width = line.cells().size();
        while (line.cells().get(width - 1).isEmpty()) {
            width--;
        }
        return new Line(line.row(), line.cells().subList(0, width));
    }
}
