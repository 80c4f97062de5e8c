package org.toroa.ingest.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;

/** Feeds a CSV file to a table's reader. The header is the line, under the separator, that names most of its columns. */
public final class DelimitedText {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int HEADER_SEARCH_LINES = 30;
    private static final int HEADER_SEARCH_CHARACTERS = 1 << 16;
    private static final int LONGEST_CELL = 1 << 20;

    private record Layout(char separator, Header header) {}

    private final Source source;
    private final TableReader table;
    private final Findings findings;

    private DelimitedText(Source source, TableReader table, Findings findings) {
        this.source = source;
        this.table = table;
        this.findings = findings;
    }

    public static void read(Source source, TableReader table, Findings findings) throws IOException {
        try {
            new DelimitedText(source, table, findings).read();
        } catch (BadInputException e) {
            findings.addAll(e.findings());
        }
    }

    private void read() throws IOException {
        Charset charset = Encoding.of(source, findings);
        Layout layout = findHeader(charset);
        if (table.accept(layout.header())) {
            layout.header().checkOtherColumns(findings);
            try (Reader text = Encoding.open(source, charset)) {
                readRows(text, layout);
            }
        }
    }

    private Layout findHeader(Charset charset) throws IOException {
        CharBuffer buffer = CharBuffer.allocate(HEADER_SEARCH_CHARACTERS);
        try (Reader text = Encoding.open(source, charset)) {
            int read = 0;
            while (buffer.hasRemaining() && read >= 0) {
                read = text.read(buffer);
            }
        }
        String start = buffer.flip().toString();
        Layout best = new Layout(',', new Header(Place.row(source.name(), 1), List.of(), table.columns()));
        List<String> lines = start.lines().limit(HEADER_SEARCH_LINES).toList();
        for (char separator : SEPARATORS) {
            for (int line = 0; line < lines.size(); line++) {
                Header header = new Header(
                        Place.row(source.name(), line + 1), cells(lines.get(line), separator), table.columns());
                if (header.recognised() > best.header().recognised()) {
                    best = new Layout(separator, header);
                }
            }
        }
        if (best.header().recognised() == 0) {
            List<String> names = table.columns().stream().map(Column::name).toList();
            throw BadInputException.of(
                    best.header().place(),
                    start.isBlank() ? "The file is empty." : "No header was found.",
                    "Give a header and at least one row. This table's columns are " + Words.all(names) + ".");
        }
        return best;
    }

    private static List<String> cells(String line, char separator) {
        try {
            return parser(separator).ofCsvRecord(new StringReader(line)).stream()
                    .findFirst()
                    .map(CsvRecord::getFields)
                    .orElse(List.of());
        } catch (CsvParseException notUnderThisSeparator) {
            return List.of();
        }
    }

    private static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .allowUnclosedQuote(false)
                .maxBufferSize(LONGEST_CELL);
    }

    private void readRows(Reader text, Layout layout) {
        Header header = layout.header();
        DecimalMarks marks = new DecimalMarks(layout.separator());
        long line = 0;
        long rows = 0;
        try {
            for (CsvRecord record : parser(layout.separator()).ofCsvRecord(text)) {
                line = record.getStartingLineNumber();
                Place place = Place.row(source.name(), line);
                List<String> cells = record.getFields();
                int filled = filledWidth(cells);
                if (line < header.place().row()) {
                    checkTitle(place, cells, header);
                } else if (filled > 0 && !header.isRepeatedBy(cells)) {
                    rows++;
                    if (fits(place, cells, filled, header)) {
                        table.read(new Row(place, header, cells, marks, findings));
                    }
                }
            }
        } catch (CsvParseException e) {
            throw BadInputException.of(
                    Place.row(source.name(), line + 1),
                    "The file cannot be split into cells from here on.",
                    "Close or double any stray quotation mark. A cell may have at most "
                            + Words.count(LONGEST_CELL, "character") + ".");
        }
        if (rows == 0) {
            findings.error(
                    header.place(),
                    "The table has a header but no rows.",
                    "Add its rows, or remove the file. To say that there was none of something, give a row of 0.");
        }
        marks.check(findings);
        table.finish();
    }

    /** A title is passed over, but not data that a sort has moved above the header. */
    private void checkTitle(Place place, List<String> cells, Header header) {
        long filled = cells.stream().filter(cell -> !Row.clean(cell).isEmpty()).count();
        boolean hasNumber = cells.stream().anyMatch(cell -> Row.clean(cell).matches("[-+\\d.,eE]*\\d"));
        if (hasNumber && filled >= header.recognised()) {
            findings.error(place, "This looks like data, but is above the header.", "Move the header to the top.");
        }
    }

    private boolean fits(Place place, List<String> cells, int filled, Header header) {
        boolean fits = cells.size() >= header.width() && filled <= header.width();
        if (!fits) {
            findings.error(
                    place,
                    "The row has " + Words.count(cells.size(), "cell") + ", and the header " + header.width() + ".",
                    "Give one value for each column, put quotes around a value that holds the separator, and remove"
                            + " any notes.");
        }
        return fits;
    }

    private static int filledWidth(List<String> cells) {
        int width = cells.size();
        while (width > 0 && Row.clean(cells.get(width - 1)).isEmpty()) {
            width--;
        }
        return width;
    }
}
