package org.toroa.ingest.text;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.RowList;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Account;

/** Feeds the rows under a header to a table's reader, and accounts for each of them. */
public final class SheetReader {
    private final Sheet.Found sheet;
    private final Header header;
    private final TableReader table;
    private final Findings findings;
    private final Cells cells = new Cells();
    private final Map<Account.Kind, long[]> kept = new HashMap<>();
    private final SortedMap<String, RowList> setAside = new TreeMap<>();
    private Account.Kind lastKind = new Account.Kind(-1, "");
    private long[] lastCount = new long[1];
    private long rows;

    private SheetReader(Sheet.Found sheet, TableReader table, Findings findings) {
        this.sheet = sheet;
        this.table = table;
        this.findings = findings;
        header = sheet.header();
    }

    public static void read(Sheet.Found sheet, TableReader table, Account account, Findings findings)
            throws IOException {
        try {
            if (table.accept(sheet.header())) {
                if (account.layout().isEmpty()) {
                    sheet.header().checkOtherColumns(findings);
                }
                new SheetReader(sheet, table, findings).read(account);
            }
        } catch (BadInputException e) {
            findings.addAll(e.findings());
        }
    }

    private void read(Account account) throws IOException {
        DecimalMarks marks = new DecimalMarks(sheet.separator());
        Row row = new Row(header, cells, marks, findings);
        try (CellStream stream = sheet.open()) {
            while (stream.next(cells)) {
                take(row);
            }
        }
        if (rows == 0) {
            findings.error(
                    header.place(),
                    "The table has a header but no rows.",
                    "Add its rows, or remove the file. To say that there was none of something, give a row of 0.");
        }
        marks.check(findings);
        kept.forEach((kind, count) -> account.kept().put(kind, count[0]));
        setAside.forEach((reason, lines) -> {
            account.setAside().put(reason, lines.count());
            findings.warn(
                    lines.in(header.place().file()),
                    Words.count(lines.count(), "row") + " set aside: " + reason + ".",
                    "");
        });
        table.finish();
    }

    private void take(Row row) {
        int filled = cells.filledWidth();
        if (cells.line < header.place().row()) {
            checkTitle(row.place(), cells.texts());
        } else if (filled > 0 && !header.isRepeatedBy(cells)) {
            rows++;
            if (fits(row, filled) && !(cells.spansLines && swallowsRows(row))) {
                row.begin();
                table.read(row);
                if (row.reasonSetAside().isEmpty()) {
                    count(row.kind());
                } else {
                    setAside.computeIfAbsent(row.reasonSetAside(), reason -> new RowList())
                            .add(cells.line);
                }
            }
        }
    }

    private void count(Account.Kind kind) {
        if (kind.year() != lastKind.year() || !kind.code().equals(lastKind.code())) {
            lastKind = kind;
            lastCount = kept.computeIfAbsent(kind, key -> new long[1]);
        }
        lastCount[0]++;
    }

    /** A title is passed over, but not data that a sort has moved above the header. */
    private void checkTitle(Place place, List<String> texts) {
        long filled = texts.stream().filter(text -> !text.isEmpty()).count();
        if (filled >= header.recognised() && texts.stream().anyMatch(text -> text.matches("[-+\\d.,eE]*\\d"))) {
            findings.error(place, "This looks like data, but is above the header.", "Move the header to the top.");
        }
    }

    /** Two ditto marks, or two inch marks, are a legal quotation that would hide the rows between them. */
    private boolean swallowsRows(Row row) {
        boolean swallows = cells.texts().stream()
                .flatMap(text -> text.lines().skip(text.lines().count() > 1 ? 1 : 0))
                .anyMatch(
                        line -> line.chars().filter(c -> c == sheet.separator()).count() >= header.width() - 1);
        if (swallows) {
            findings.error(
                    row.place(),
                    "A quotation that starts in this row runs on over lines that look like further rows.",
                    "Remove the stray quotation marks or, if it is one note, its line breaks.");
        }
        return swallows;
    }

    /** A workbook stores no blank cells at the end of a row, but in text a short row may have lost any of its cells. */
    private boolean fits(Row row, int filled) {
        boolean fits = (cells.size >= header.width() || sheet.separator() == 0) && filled <= header.width();
        if (!fits) {
            findings.error(
                    row.place(),
                    "The row has " + Words.count(cells.size, "cell") + ", and the header " + header.width() + ".",
                    "Give one value for each column, put quotes around a value that holds the separator, and remove"
                            + " any notes.");
        }
        return fits;
    }
}
