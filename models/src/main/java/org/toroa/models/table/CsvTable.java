package org.toroa.models.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** A table that Toroa writes: UTF-8, commas, LF. */
public final class CsvTable {
    /** A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first. */
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CsvWriter writer =
            CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(bytes);

    /** Empty unless it was declared. */
    private final List<Output.Type> types;

    private byte[] line = {};

    public CsvTable(String... columns) {
        this(List.of(columns));
    }

    public CsvTable(List<String> columns) {
        this(columns, List.of());
    }

    CsvTable(List<String> columns, List<Output.Type> types) {
        this.types = types;
        writer.writeRecord(columns.stream().map(CsvTable::cell).toList());
    }

    /** Takes strings, which stay text in a spreadsheet, and numbers, which are written in full. */
    public void row(Object... cells) {
        row(Arrays.asList(cells));
    }

    public void row(List<?> cells) {
        String[] texts = new String[cells.size()];
        for (int i = 0; i < texts.length; i++) {
            if (!types.isEmpty()
                    && (types.size() != texts.length || !types.get(i).allows(cells.get(i)))) {
                throw new IllegalArgumentException("a row does not fit the columns that its table declares: " + types);
            }
            texts[i] = cell(cells.get(i));
        }
        writer.writeRecord(texts);
    }

    /** Takes numbers that are already text. */
    public void numbers(String[] cells) {
        writer.writeRecord(cells);
    }

    /** Each to so many significant digits. */
    public void rounded(double[] cells, int digits) {
        if (line.length < cells.length * Decimals.LONGEST) {
            line = new byte[cells.length * Decimals.LONGEST];
        }
        int start = line.length;
        for (int c = cells.length - 1; c >= 0; c--) {
            line[--start] = (byte) (c == cells.length - 1 ? '\n' : ',');
            start = Decimals.significant(cells[c], digits, line, start);
        }
        flushed().write(line, start, line.length - start);
    }

    public byte[] toBytes() {
        return flushed().toByteArray();
    }

    private ByteArrayOutputStream flushed() {
        try {
            writer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes;
    }

    /** Undoes the apostrophe, so that Toroa can read its own tables. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Decimals.exact(number);
        }
        if (value instanceof BigDecimal number) {
            return Decimals.exact(number);
        }
        return value instanceof String text && isFormula(text) ? "'" + text : value.toString();
    }

    private static boolean isFormula(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    }
}
