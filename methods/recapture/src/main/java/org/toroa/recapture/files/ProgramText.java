package org.toroa.recapture.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.method.InputFile;
import org.toroa.models.recapture.History;
import org.toroa.models.recapture.HistoryColumns;
import org.toroa.models.study.DataTable.Line;

/** The text that MARK, E-SURGE and U-CARE read: values between blanks, C's comments, and perhaps a semicolon after each history. */
final class ProgramText {
    private static final int MOST_VALUES = 5_000_000;
    private static final int GLANCE = 4096;
    private static final Pattern TELLING = Pattern.compile(
            "\\A\\s*+(/\\*|H:|\\d++[ \\t]++\\d++\\s++\\$\\s|[\\w.]++([ \\t]++[-+.\\d]++)++[ \\t]*+;[ \\t]*+([\\r\\n/]|\\z))");
    private static final Pattern BLANKS = Pattern.compile("[\\h\\x1a\\uFEFF]+");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(1[89]|20)\\d\\d");

    private ProgramText() {}

    /** Empty if the file is an ordinary table. */
    static Optional<List<Line>> read(InputFile file) throws IOException {
        InputFile.Text whole = file.text().orElse(null);
        if (whole == null) {
            return Optional.empty();
        }
        String text = whole.content();
        if (!whole.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.inp(\\.gz)?")
                && !TELLING.matcher(text.substring(0, Math.min(GLANCE, text.length())))
                        .find()) {
            return Optional.empty();
        }
        file.findings().addAll(whole.doubts());
        List<Line> lines = lines(uncommented(text.replace("\r\n", "\n").replace('\r', '\n'), file.name()), file.name());
        if (lines.size() > 1 && lines.get(1).cells().equals(List.of("$"))) {
            return Optional.of(biomeco(lines, file.name()));
        }
        if (!lines.isEmpty() && lines.get(0).cells().stream().anyMatch(label -> label.startsWith("H:"))) {
            lines.set(0, headed(lines.get(0), file.name()));
        }
        return Optional.of(lines);
    }

    /** Line breaks stay, so that rows keep their numbers. */
    private static String uncommented(String text, String file) {
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (int opening = text.indexOf("/*"); opening >= 0; opening = text.indexOf("/*", from)) {
            kept.append(text, from, opening);
            int closing = text.indexOf("*/", opening + 2);
            int next = text.indexOf("/*", opening + 2);
            // A comment left open would swallow the histories up to the end of the next.
            if (closing < 0
                    || (next >= 0
                            && next < closing - 1
                            && text.substring(opening, next).contains(";"))) {
                throw BadInputException.of(
                        Place.row(file, 1 + lineEnds(kept)), "This comment is never closed.", "End it with */.");
            }
            kept.append(' ').append("\n".repeat(lineEnds(text.substring(opening, closing))));
            from = closing + 2;
        }
        return kept.append(text, from, text.length()).toString();
    }

    private static int lineEnds(CharSequence text) {
        return (int) text.chars().filter(letter -> letter == '\n').count();
    }

    private static List<Line> lines(String text, String file) {
        List<Line> lines = new ArrayList<>();
        long row = 0;
        long values = 0;
        for (Iterator<String> each = text.lines().iterator(); each.hasNext(); ) {
            row++;
            for (String record : each.next().split(";", MOST_VALUES)) {
                List<String> cells = BLANKS.splitAsStream(record)
                        .filter(cell -> !cell.isEmpty())
                        .limit(MOST_VALUES + 1)
                        .toList();
                values += cells.size();
                if (values > MOST_VALUES) {
                    throw tooLarge(file);
                }
                if (!cells.isEmpty()) {
                    lines.add(new Line(row, cells));
                }
            }
        }
        return lines;
    }

    /** Its first line counts the rows and columns, and its last column is the number of birds. */
    private static List<Line> biomeco(List<Line> lines, String file) {
        List<Line> body = lines.stream()
                .skip(1)
                .filter(line -> !line.cells().equals(List.of("$")))
                .toList();
        int width = body.isEmpty() ? 0 : body.get(0).cells().size();
        if (!lines.get(0).cells().equals(List.of("" + body.size(), "" + width))) {
            throw BadInputException.of(
                    Place.row(file, lines.get(0).row()),
                    "This line does not agree with the " + Words.count(body.size(), "row") + " of "
                            + Words.count(width, "column") + " below it.",
                    "Correct it, or add what is missing.");
        }
        List<String> header = IntStream.rangeClosed(1, width)
                .mapToObj(column -> column < width ? "occasion" + column : HistoryColumns.COUNT)
                .toList();
        return Stream.concat(Stream.of(new Line(lines.get(0).row(), header)), body.stream())
                .toList();
    }

    /** E-SURGE's labels, as the names that a table would have. */
    private static Line headed(Line header, String file) {
        List<String> occasions =
                header.cells().stream().filter(label -> label.startsWith("H:")).toList();
        List<Integer> years = years(occasions);
        long counts =
                header.cells().stream().filter(label -> label.startsWith("S:")).count();
        List<String> names = new ArrayList<>();
        int occasion = 0;
        for (String label : header.cells()) {
            String name = label.substring(label.indexOf(':') + 1);
            names.add(
                    switch (label.substring(0, label.indexOf(':') + 1)) {
                        case "H:" ->
                            occasions.size() == 1
                                    ? "history"
                                    : years.isEmpty() ? "occasion" + ++occasion : "year" + years.get(occasion++);
                        case "S:" -> counts == 1 ? HistoryColumns.COUNT : HistoryHeader.COUNT_OF_GROUP + names.size();
                        case "RC:" -> HistoryColumns.REMOVED;
                        case "COV:", "$COV:" -> name.isEmpty() ? History.GROUP : name;
                        default ->
                            throw BadInputException.of(
                                    Place.row(file, header.row()),
                                    Words.quote(label) + " is not a label that Toroa reads.",
                                    "Use H:, S:, RC:, COV: or $COV:.");
                    });
        }
        return new Line(header.row(), names);
    }

    /** Often only the first and last are labelled. Empty if the labels do not settle every year. */
    private static List<Integer> years(List<String> labels) {
        List<Integer> years = new ArrayList<>();
        Set<Integer> firsts = new HashSet<>();
        for (int i = 0; i < labels.size(); i++) {
            Matcher year = YEAR.matcher(labels.get(i));
            if (year.find()) {
                years.add(Integer.valueOf(year.group()));
                firsts.add(Integer.parseInt(year.group()) - i);
            }
        }
        if (firsts.size() == 1) {
            return IntStream.range(0, labels.size())
                    .mapToObj(i -> firsts.iterator().next() + i)
                    .toList();
        }
        return Set.copyOf(years).size() == labels.size() ? years : List.of();
    }

    private static BadInputException tooLarge(String file) {
        return BadInputException.of(
                Place.file(file),
                "The file has over " + Words.count(MOST_VALUES, "value") + ".",
                "Give each history once, with its count.");
    }
}
