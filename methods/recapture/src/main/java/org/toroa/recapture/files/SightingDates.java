package org.toroa.recapture.files;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.table.Spelling;

/** Reads when birds were seen: a year, an occasion's number, a season or a date. A time of day is dropped. */
final class SightingDates {
    private static final String YEAR = "((?:1[89]|2[01])\\d\\d)";
    private static final String TIME = "(?:[T ].*)?";
    private static final Pattern SEASON = Pattern.compile(YEAR + "(?:\\.0|[-/](\\d\\d|\\d{4}))?");
    private static final Pattern YEAR_FIRST = Pattern.compile(YEAR + "[-/.](\\d\\d?)[-/.](\\d\\d?)" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.]" + YEAR + TIME);
    private static final Pattern NAMED =
            Pattern.compile("(?:(\\d\\d?)[-. ]+)?([A-Za-z]{3,9})[-., ]+(?:(\\d\\d?)[, ]+)?" + YEAR);

    private final boolean dayFirst;
    private final boolean monthFirst;

    /** Takes the whole column, in which one date such as 30/11/1984 settles the order of all. */
    SightingDates(List<String> column) {
        List<Matcher> dates =
                column.stream().map(YEAR_LAST::matcher).filter(Matcher::matches).toList();
        dayFirst = dates.stream().anyMatch(date -> Integer.parseInt(date.group(1)) > 12);
        monthFirst = dates.stream().anyMatch(date -> Integer.parseInt(date.group(2)) > 12);
    }

    /** As 1984, 1984-11 or 1984-11-30. */
    String read(String text, Place place, Findings findings) {
        Matcher season = SEASON.matcher(text);
        if (season.matches()
                && (season.group(2) == null
                        || Integer.parseInt(season.group(2)) % 100 == (Integer.parseInt(season.group(1)) + 1) % 100)) {
            return season.group(1);
        }
        if (text.matches("\\d{1,3}")) {
            return text;
        }
        Matcher yearFirst = YEAR_FIRST.matcher(text);
        Matcher yearLast = YEAR_LAST.matcher(text);
        Matcher named = NAMED.matcher(text);
        String year = "";
        int month = 0;
        String day = null;
        if (yearFirst.matches()) {
            year = yearFirst.group(1);
            month = Integer.parseInt(yearFirst.group(2));
            day = yearFirst.group(3);
        } else if (yearLast.matches() && dayFirst != monthFirst) {
            year = yearLast.group(3);
            month = Integer.parseInt(yearLast.group(dayFirst ? 2 : 1));
            day = yearLast.group(dayFirst ? 1 : 2);
        } else if (named.matches()) {
            year = named.group(4);
            month = Spelling.month(named.group(2)).orElse(0);
            day = named.group(1) != null ? named.group(1) : named.group(3);
        }
        if (month < 1 || month > 12) {
            findings.error(
                    place,
                    Words.quote(text)
                            + (yearLast.matches() && dayFirst == monthFirst
                                    ? " could be day first or month first, and the other dates do not settle it."
                                    : " is not a year, a season or a date."),
                    "Write it as 1984, 1984/85 or 1984-11-30.");
        }
        return String.format(Locale.ROOT, "%s-%02d", year, month)
                + (day == null ? "" : String.format(Locale.ROOT, "-%02d", Integer.parseInt(day)));
    }
}
