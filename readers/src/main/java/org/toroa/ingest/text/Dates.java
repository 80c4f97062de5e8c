package org.toroa.ingest.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Period;
import org.toroa.models.table.Spelling;

/**
 * Reads a column of dates, however they are spelt.
 *
 * <p>Dates such as 01/02/2020 are first taken day first. That stands if some date in the column can only be so. If one
 * can only be month first, {@link MonthFirstException} asks for the file to be read again.
 */
// The dateparser library settles the order date by date: 13/02/2020 and 02/13/2020 both pass, as the same day.
public final class Dates {
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST
    }

    public static final class MonthFirstException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final Pattern TIME = Pattern.compile("[T ]\\s*\\d{1,2}:\\d\\d.*$");
    private static final Pattern NUMBERS =
            Pattern.compile("(\\d{1,4})\\s*[-/.年]\\s*(\\d{1,4})(?:\\s*[-/.月]\\s*(\\d{1,4}))?[月日.]?");
    private static final Pattern NAMED =
            Pattern.compile("(?:(\\d{1,4})[-/. ]*)?([A-Za-z]{3,9})[-/., ]*(?:(\\d{1,2})[-/., ]+)?(\\d{4}|\\d{1,2})");
    private static final Pattern EIGHT_DIGITS = Pattern.compile("\\d{8}");
    private static final Pattern EXCEL_SERIAL = Pattern.compile("[1-7]\\d{4}(\\.\\d+)?");
    private static final LocalDate EXCEL_DAY_ZERO = LocalDate.of(1899, 12, 30);
    /** A year of two digits is 1950 to 2049. */
    private static final int CENTURY_PIVOT = 50;

    private static final String ASK = FileSetting.DATE_ORDER.ask("day_first, month_first or year_first");

    private final Optional<Order> stated;
    private boolean dayFirstProven;
    private @Nullable Place doubtful;
    private String doubtfulText = "";

    public Dates(Optional<Order> stated) {
        this.stated = stated;
    }

    /** An English name of at least three letters. */
    public static OptionalInt monthNamed(String text) {
        return Spelling.month(text);
    }

    public YearMonth read(Row row, Column column) {
        if (row.isMissing(column)) {
            row.fault(column, "The date is missing.", "Give it or, if this row is a total, remove the row.");
            return YearMonth.of(Period.EARLIEST_YEAR, 1);
        }
        try {
            Optional<LocalDate> date = parse(TIME.matcher(row.text(column)).replaceFirst(""), row, column);
            if (date.isPresent()
                    && date.get().getYear() >= Period.EARLIEST_YEAR
                    && date.get().getYear() <= Period.LATEST_YEAR) {
                return YearMonth.from(date.get());
            }
            row.refuse(
                    column,
                    "is not a date whose year can be told",
                    "Write it as 2023-01-31 or, if its year has two digits, " + ASK + ".");
        } catch (DateTimeException e) {
            row.refuse(column, "is not in the calendar", "Correct it, and write all dates in one order.");
        }
        return YearMonth.of(Period.EARLIEST_YEAR, 1);
    }

    private Optional<LocalDate> parse(String text, Row row, Column column) {
        if (EIGHT_DIGITS.matcher(text).matches()) {
            return Optional.of(date(text.substring(0, 4), text.substring(4, 6), text.substring(6)));
        }
        if (EXCEL_SERIAL.matcher(text).matches()) {
            return Optional.of(EXCEL_DAY_ZERO.plusDays(Integer.parseInt(text.substring(0, 5))));
        }
        Matcher named = NAMED.matcher(text);
        if (named.matches() && monthNamed(named.group(2)).isPresent()) {
            String month = Integer.toString(monthNamed(named.group(2)).getAsInt());
            if (named.group(1) != null && named.group(1).length() == 4) {
                return Optional.of(date(named.group(1), month, named.group(4)));
            }
            String day = named.group(1) != null ? named.group(1) : named.group(3);
            // "Nov-21" is a month of 2021 or a day of no year.
            return day == null && named.group(4).length() < 4
                    ? Optional.empty()
                    : Optional.of(date(named.group(4), month, day == null ? "1" : day));
        }
        Matcher parts = NUMBERS.matcher(text);
        return parts.matches() ? fromNumbers(parts, row, column) : Optional.empty();
    }

    private Optional<LocalDate> fromNumbers(Matcher parts, Row row, Column column) {
        String first = parts.group(1);
        String second = parts.group(2);
        String third = parts.group(3);
        if (first.length() == 4 || stated.equals(Optional.of(Order.YEAR_FIRST))) {
            return Optional.of(date(first, second, third == null ? "1" : third));
        }
        if (third == null) {
            return second.length() == 4 ? Optional.of(date(second, first, "1")) : Optional.empty();
        }
        if (stated.isEmpty()) {
            if (third.length() != 4) {
                return Optional.empty();
            }
            weigh(Integer.parseInt(first), Integer.parseInt(second), row, column);
        }
        return Optional.of(
                stated.equals(Optional.of(Order.MONTH_FIRST))
                        ? date(third, first, second)
                        : date(third, second, first));
    }

    private void weigh(int first, int second, Row row, Column column) {
        if (first > 12) {
            dayFirstProven = true;
        } else if (second > 12 && !dayFirstProven) {
            throw new MonthFirstException();
        } else if (first != second && doubtful == null) {
            doubtful = row.place().column(column.name());
            doubtfulText = row.text(column);
        }
    }

    private static LocalDate date(String year, String month, String day) {
        int number = Integer.parseInt(year);
        int century = year.length() != 2 ? 0 : number < CENTURY_PIVOT ? 2000 : 1900;
        return LocalDate.of(century + number, Integer.parseInt(month), Integer.parseInt(day));
    }

    /** Call after the last row. */
    public void check(Findings findings) {
        if (doubtful != null && !dayFirstProven) {
            findings.error(
                    doubtful,
                    Words.quote(doubtfulText) + " could be day first or month first, and no other date settles it.",
                    "Write dates as 2023-01-31, or " + ASK + ".");
        }
    }
}
