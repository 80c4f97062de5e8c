package org.toroa.ingest.map;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toroa.models.finding.Words;

/** A time axis of the CF conventions, such as "days since 2000-01-01". */
// Apache SIS needs 6 MB of jars, and names neither the noleap nor the 360_day calendar.
final class TimeAxis {
    private static final Pattern UNITS = Pattern.compile(
            "(second|minute|hour|day|month)s? since (\\d{1,4})-(0?[1-9]|1[0-2])"
                    + "(?:-(\\d\\d?))?(?:[ t]+(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?)(?:\\.\\d*)?)?)?)? ?(?:z|utc|[+-]?0?0:?(?:00)?)?");
    private static final double LARGEST_DAYS = 4e6;
    /** Lets a value that rounding left just short of a month's start reach it. */
    private static final double ROUNDING = 1e-3;

    private record Day(int month, int day) {}

    private final MapInput input;
    private final Matcher origin;
    private final String calendar;

    TimeAxis(MapInput input, String units, String calendar) {
        this.input = input;
        this.calendar = calendar.strip().toLowerCase(Locale.ROOT);
        origin = UNITS.matcher(units.strip().toLowerCase(Locale.ROOT));
        if (!origin.matches()) {
            throw input.fault(
                    "The time axis has the units " + Words.quote(units) + ", which Toroa cannot read.",
                    "Use units such as \"days since 2000-01-01\".");
        }
    }

    /** From the time at which each layer begins. */
    List<List<Integer>> fromStarts(double[] starts) {
        return LayerMonths.startingIn(
                input,
                Arrays.stream(starts)
                        .mapToObj(this::day)
                        // A period that begins late in a month is mostly the next one.
                        .mapToInt(start -> start.day() > 16 ? start.month() % 12 + 1 : start.month())
                        .toArray());
    }

    /** From a time within each layer. */
    List<List<Integer>> fromStamps(double[] stamps) {
        List<Day> days = Arrays.stream(stamps).mapToObj(this::day).toList();
        if (origin.group(1).equals("month") && stamps[0] == 1) {
            input.warn(
                    "The time axis starts at 1 month since its origin, so the first layer is read as month "
                            + days.get(0).month() + ".",
                    "If the numbers are months of the year, name the axis month and remove its units.");
        }
        if (stamps.length == 12) {
            return LayerMonths.startingIn(
                    input, days.stream().mapToInt(Day::month).toArray());
        }
        List<List<Integer>> months = LayerMonths.startingIn(
                input,
                days.stream().mapToInt(day -> (day.month() - 1) / 3 * 3 + 1).toArray());
        // Mid-January could be the middle of December to February, and 1 December its start.
        boolean plain = days.stream().allMatch(day -> switch (day.month() % 3) {
            case 1 -> day.day() == 1;
            case 2 -> true;
            default -> day.day() >= 30;
        });
        if (!plain) {
            throw input.fault(
                    "The four time steps are not at the start, middle or end of calendar quarters, so their months are"
                            + " unknown.",
                    "Give the time axis bounds, or save twelve months.");
        }
        return months;
    }

    private Day day(double time) {
        int year = field(2, 0);
        int month = field(3, 1);
        int day = field(4, 1);
        if (!(Math.abs(time) / perDay() < LARGEST_DAYS)) {
            throw input.damaged("its time axis holds a value that is not a date");
        }
        if (origin.group(1).equals("month")) {
            double months = month - 1 + (day - 1) / 31.0 + time + ROUNDING;
            return new Day(
                    Math.floorMod((long) Math.floor(months), 12) + 1, 1 + (int) (30 * (months - Math.floor(months))));
        }
        double clock = (field(5, 0) + field(6, 0) / 60.0 + field(7, 0) / 3600.0) / 24;
        int days = (int) Math.floor(time / perDay() + clock + ROUNDING);
        return switch (calendar) {
            case "", "standard", "gregorian" -> mixed(year, month, day, days);
            case "proleptic_gregorian" -> of(LocalDate.of(year, month, day).plusDays(days));
            case "noleap", "365_day" -> inYearLike(LocalDate.of(2001, month, day), days);
            case "all_leap", "366_day" -> inYearLike(LocalDate.of(2000, month, day), days);
            case "360_day" -> {
                int ofYear = Math.floorMod(30 * (month - 1) + day - 1 + days, 360);
                yield new Day(ofYear / 30 + 1, ofYear % 30 + 1);
            }
            default ->
                throw input.fault(
                        "The time axis uses the calendar " + Words.quote(calendar) + ", which Toroa cannot read.",
                        "Use the standard calendar.");
        };
    }

    /** Julian before October 1582, which matters to an axis that counts from the year 1. */
    private static Day mixed(int year, int month, int day, int days) {
        GregorianCalendar date = new GregorianCalendar(TimeZone.getTimeZone(ZoneOffset.UTC), Locale.ROOT);
        date.clear();
        date.set(year, month - 1, day);
        date.add(Calendar.DAY_OF_MONTH, days);
        return new Day(date.get(Calendar.MONTH) + 1, date.get(Calendar.DAY_OF_MONTH));
    }

    private static Day inYearLike(LocalDate start, int days) {
        return of(start.withDayOfYear(Math.floorMod(start.getDayOfYear() - 1 + days, start.lengthOfYear()) + 1));
    }

    private static Day of(LocalDate date) {
        return new Day(date.getMonthValue(), date.getDayOfMonth());
    }

    private double perDay() {
        return switch (origin.group(1)) {
            case "second" -> 86_400;
            case "minute" -> 1440;
            case "hour" -> 24;
            default -> 1;
        };
    }

    private int field(int group, int otherwise) {
        return origin.group(group) == null ? otherwise : Integer.parseInt(origin.group(group));
    }
}
