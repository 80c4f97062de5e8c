package org.toroa.ingest.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.table.Decimals;

/** One sheet of an xlsx file, with its numbers and dates as the text that a CSV file would have. */
final class Workbook implements CellStream {
    private static final Pattern NOT_FORMAT_CODES = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)y|d");

    private final String name;
    private final ReadableWorkbook book;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

    Workbook(Source source, int sheet) {
        name = source.name();
        book = guarded(name, () -> open(source));
        rows = guarded(
                name, () -> book.getSheet(sheet).orElseThrow().openStream().iterator());
    }

    static List<String> sheetNames(Source source) {
        return guarded(source.name(), () -> {
            try (ReadableWorkbook book = open(source)) {
                return book.getSheets().map(sheet -> sheet.getName()).toList();
            }
        });
    }

    private static ReadableWorkbook open(Source source) throws IOException {
        try (InputStream bytes = source.content().open()) {
            return new ReadableWorkbook(bytes, new ReadingOptions(true, true));
        }
    }

    @Override
    public boolean next(Cells cells) {
        return guarded(name, () -> {
            if (!rows.hasNext()) {
                return false;
            }
            org.dhatim.fastexcel.reader.Row row = rows.next();
            List<String> texts = new ArrayList<>();
            for (int column = 0; column < row.getCellCount(); column++) {
                texts.add(text(row.getCell(column)));
            }
            cells.set(row.getRowNum(), texts);
            return true;
        });
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof Number number)) {
            // A formula that was never worked out must not pass for a blank.
            boolean unknown = cell.getValue() == null && cell.getType() != CellType.EMPTY && cell.getFormula() != null;
            return unknown ? "=" + cell.getFormula() : cell.getText();
        }
        if (cell.getType() == CellType.NUMBER && isDate(cell)) {
            return cell.asDate().toLocalDate().toString();
        }
        String digits = Decimals.exact(number.doubleValue());
        return DecimalMarks.mayMarkThousands(digits) ? digits + "0" : digits;
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return (id != null && ((id >= 14 && id <= 17) || id == 22))
                || (format != null
                        && DATE_CODES
                                .matcher(NOT_FORMAT_CODES.matcher(format).replaceAll(""))
                                .find());
    }

    /** The library throws exceptions of many kinds on a damaged file. */
    private static <T> T guarded(String file, IOSupplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw BadInputException.of(
                    Place.file(file), "The workbook is damaged: " + e + ".", "Save it again, as xlsx or CSV.");
        }
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
