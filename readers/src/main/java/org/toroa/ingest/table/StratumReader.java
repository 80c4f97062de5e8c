package org.toroa.ingest.table;

import static org.toroa.ingest.table.Columns.LAT;
import static org.toroa.ingest.table.Columns.LON;
import static org.toroa.ingest.table.Columns.MONTH;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.toroa.ingest.text.CellReader;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Dates;
import org.toroa.ingest.text.FileSetting;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Row;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.RowList;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Period;

/** Reads who fished, when and where: the columns that effort, captures and overlap share. */
final class StratumReader {
    static final Column FISHERY_GROUP = Column.named("fishery_group", "flag");
    static final Column YEAR = Column.named("year");
    private static final Column DATE = Column.named("date");

    private static final String PART_OF_A_POSITION =
            "n[_/]?s|e[_/]?w|(.*_)?hemi(sphere)?(_.*)?|(lat|lon)[a-z]*_?(min|minutes|mins|dir|direction|ns|ew|hem)";

    private final Reading reading;
    private final Findings findings;
    private final Grid grid;
    private final boolean complete;
    private final Dates dates;
    private final CellReader<YearMonth> dateCells;
    private final CellReader<String> groupCells = new CellReader<>(FISHERY_GROUP, this::group);
    /** By their letters and digits alone. */
    private final Map<String, String> groupsSeen = new HashMap<>();
    /** By what becomes of such rows. */
    private final Map<String, RowList> blanks = new TreeMap<>();

    private String soleGroup = "";
    private boolean byDate;

    /** With {@code complete}, every row needs its year and position. */
    StratumReader(Reading reading, boolean complete) {
        this.reading = reading;
        this.complete = complete;
        findings = reading.findings();
        grid = reading.records().grid();
        dates = new Dates(reading.options().choice(FileSetting.DATE_ORDER, Dates.Order.class));
        dateCells = new CellReader<>(DATE, dates::read);
    }

    static List<Column> columnsAnd(Column... more) {
        return Stream.concat(Stream.of(FISHERY_GROUP, YEAR, MONTH, DATE, LAT, LON), Stream.of(more))
                .toList();
    }

    boolean accept(Header header) {
        soleGroup = reading.options()
                .text(FileSetting.FISHERY_GROUP)
                .orElse(
                        header.has(FISHERY_GROUP)
                                ? ""
                                : reading.hints().fisheryGroup().orElse(""));
        byDate = header.has(DATE) && !(header.has(YEAR) && header.has(MONTH));
        boolean readable = !soleGroup.isEmpty() || header.has(FISHERY_GROUP);
        if (!readable) {
            findings.error(
                    header.place(),
                    "There is no column \"fishery_group\".",
                    "Add it, or " + FileSetting.FISHERY_GROUP.ask("its name") + ".");
        }
        for (String name : header.has(LAT) ? header.unread() : List.<String>of()) {
            if (name.matches(PART_OF_A_POSITION)) {
                readable = false;
                findings.error(
                        header.place().column(name),
                        "This seems to be part of the position, which would be wrong without it.",
                        "Put degrees, minutes and hemisphere in one cell, as in 40 30 S, or remove this column.");
            }
        }
        if (header.has(DATE) && !byDate) {
            findings.warn(header.place(), "The date is not read, since year and month are given.", "");
        }
        if (complete && !byDate) {
            readable &= header.require(findings, YEAR);
        }
        if (complete || header.has(LAT) || header.has(LON)) {
            readable &= header.require(findings, LAT, LON);
        }
        return readable;
    }

    boolean hasMonths(Header header) {
        return byDate || header.has(MONTH);
    }

    Stratum read(Row row) {
        String group = soleGroup.isEmpty() ? groupCells.read(row) : soleGroup;
        int year = Stratum.NO_YEAR;
        int month = Stratum.NO_MONTH;
        if (!byDate) {
            if (given(row, YEAR, "no year: taken to span the period")) {
                year = row.whole(YEAR, Period.EARLIEST_YEAR, Period.LATEST_YEAR);
            }
            if (row.has(MONTH) && given(row, MONTH, "no month: spread evenly over the year")) {
                month = Columns.month(row);
            }
        } else if (given(row, DATE, "no date: taken to span the period")) {
            YearMonth date = dateCells.read(row);
            year = date.getYear();
            month = date.getMonthValue();
        }
        boolean placed = complete || !row.isMissing(LON) || given(row, LAT, "no position: counted, but in no cell");
        return new Stratum(group, year, month, placed ? grid.cell(Columns.lat(row), Columns.lon(row)) : Grid.NO_CELL);
    }

    /** "nzl" or "NZL." beside "NZL" would split a fleet in two. */
    private String group(Row row, Column column) {
        String name = row.name(column);
        String letters = name.toLowerCase(Locale.ROOT).replaceAll("[\\s._*]", "");
        String first = groupsSeen.computeIfAbsent(letters, key -> name);
        if (!first.equals(name) && row.isSound()) {
            row.refuse(column, "is nearly " + Words.quote(first) + ", of an earlier row", "Spell each fleet one way.");
        }
        return first;
    }

    private boolean given(Row row, Column column, String otherwise) {
        if (complete || !row.isMissing(column)) {
            return true;
        }
        if (row.has(column)) {
            blanks.computeIfAbsent(otherwise, key -> new RowList())
                    .add(row.place().row());
        }
        return false;
    }

    void finish() {
        dates.check(findings);
        blanks.forEach((otherwise, rows) -> findings.warn(
                rows.in(reading.records().file()),
                Words.count(rows.count(), "row") + " with " + otherwise + ".",
                "Fill in what is known."));
    }
}
