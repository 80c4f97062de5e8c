package org.toroa.ingest.table;

import static org.toroa.ingest.table.Columns.LAT;
import static org.toroa.ingest.table.Columns.LON;
import static org.toroa.ingest.table.Columns.MONTH;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Header;
import org.toroa.ingest.text.Row;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Period;
import org.toroa.models.project.Records;

/** Reads who fished, when and where: the columns that effort, captures and overlap share. */
final class StratumReader {
    private static final Column FISHERY_GROUP = Column.named("fishery_group", "flag");
    private static final Column YEAR = Column.named("year");
    private static final Column DATE = Column.named("date");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.](\\d{1,2})(?:[-/.](\\d{1,2})(?:[T ]\\d{1,2}:\\d\\d.*)?)?");

    private record Blanks(Place first, long rows) {}

    private final Grid grid;
    private final Findings findings;
    private final String namedGroup;
    private final boolean complete;
    /** By what becomes of such rows. */
    private final Map<String, Blanks> blanks = new TreeMap<>();

    /** With {@code complete}, every row needs its year, month and position. */
    StratumReader(Records records, NameHints hints, boolean complete) {
        grid = records.grid();
        findings = records.findings();
        namedGroup = hints.fisheryGroup().orElse("");
        this.complete = complete;
    }

    static List<Column> columnsAnd(Column... more) {
        return Stream.concat(Stream.of(FISHERY_GROUP, YEAR, MONTH, DATE, LAT, LON), Stream.of(more))
                .toList();
    }

    boolean accept(Header header) {
        boolean readable = !namedGroup.isEmpty() || header.require(findings, FISHERY_GROUP);
        if (complete && !header.has(DATE)) {
            readable &= header.require(findings, YEAR, MONTH);
        }
        if (complete || header.has(LAT) || header.has(LON)) {
            readable &= header.require(findings, LAT, LON);
        }
        return readable;
    }

    Stratum read(Row row) {
        String group = row.has(FISHERY_GROUP) ? row.name(FISHERY_GROUP) : namedGroup;
        int year = Stratum.NO_YEAR;
        int month = Stratum.NO_MONTH;
        if (row.has(DATE) && !(row.has(YEAR) && row.has(MONTH))) {
            if (given(row, DATE, "no date: taken to span the period")) {
                YearMonth date = date(row);
                year = date.getYear();
                month = date.getMonthValue();
            }
        } else {
            if (given(row, YEAR, "no year: taken to span the period")) {
                year = row.whole(YEAR, Period.EARLIEST_YEAR, Period.LATEST_YEAR);
            }
            if (given(row, MONTH, "no month: spread evenly over the year")) {
                month = Columns.month(row);
            }
        }
        boolean placed = !row.isMissing(LON) || given(row, LAT, "no position: counted, but in no cell");
        return new Stratum(group, year, month, placed ? grid.cell(Columns.lat(row), Columns.lon(row)) : Grid.NO_CELL);
    }

    private boolean given(Row row, Column column, String otherwise) {
        if (complete || !row.isMissing(column)) {
            return true;
        }
        if (row.has(column)) {
            blanks.merge(otherwise, new Blanks(row.place(), 1), (old, one) -> new Blanks(old.first(), old.rows() + 1));
        }
        return false;
    }

    private static YearMonth date(Row row) {
        Matcher parts = YEAR_FIRST.matcher(row.text(DATE));
        if (!parts.matches()) {
            row.refuse(DATE, "is not a date with the year first", "Write it as 2023-01-31, or give year and month.");
            return YearMonth.of(Period.EARLIEST_YEAR, 1);
        }
        try {
            int year = Integer.parseInt(parts.group(1));
            int day = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
            if (year >= Period.EARLIEST_YEAR && year <= Period.LATEST_YEAR) {
                return YearMonth.from(LocalDate.of(year, Integer.parseInt(parts.group(2)), day));
            }
            row.refuse(DATE, "is out of range", "Correct the year.");
        } catch (DateTimeException e) {
            row.refuse(DATE, "is not in the calendar", "Write year, month and day, as in 2023-01-31.");
        }
        return YearMonth.of(Period.EARLIEST_YEAR, 1);
    }

    void finish() {
        blanks.forEach((otherwise, seen) -> findings.warn(
                seen.first(),
                Words.count(seen.rows(), "row") + ", from this one on, with " + otherwise + ".",
                "Fill in what is known."));
    }
}
