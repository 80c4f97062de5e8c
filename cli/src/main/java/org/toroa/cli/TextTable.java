package org.toroa.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.finding.Words;

/** Columns for a terminal. Every cell is made printable. */
final class TextTable {
    static final int LINE_WIDTH = 80;
    private static final int GAP = 2;
    private static final int NARROWEST_FOLD = 18;

    private final List<List<String>> rows = new ArrayList<>();

    TextTable(String... headings) {
        add(headings);
    }

    void add(String... cells) {
        rows.add(Stream.of(cells).map(Words::printable).toList());
    }

    List<String> lines() {
        int[] widths = widths();
        return rows.stream().map(row -> line(row, widths)).toList();
    }

    /** Where that makes the table fit a line, the long cells of one column go on to the next line. */
    List<String> linesFolding(int column) {
        int[] widths = widths();
        int excess = Math.max(0, Arrays.stream(widths).sum() + GAP * (widths.length - 1) - LINE_WIDTH);
        if (widths[column] - excess >= NARROWEST_FOLD) {
            widths[column] -= excess;
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            List<String> cells = new ArrayList<>(row);
            for (String part : fold(row.get(column), widths[column], "  ")) {
                cells.set(column, part);
                lines.add(line(cells, widths));
                cells.replaceAll(cell -> "");
            }
        }
        return lines;
    }

    /** Breaks at spaces only, and indents the later lines. */
    static List<String> fold(String text, int width, String indent) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : text.split("(?<=\\S)(?= +\\S)", -1)) {
            if (!line.isEmpty() && line.length() + word.length() > width) {
                lines.add(line.toString());
                line = new StringBuilder(indent).append(word.stripLeading());
            } else {
                line.append(word);
            }
        }
        lines.add(line.toString());
        return lines;
    }

    private int[] widths() {
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0));
        return widths;
    }

    private static String line(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int c = 0; c < widths.length; c++) {
            line.append(cells.get(c))
                    .append(" ".repeat(Math.max(0, widths[c] - cells.get(c).length()) + GAP));
        }
        return line.toString().stripTrailing();
    }
}
