package org.toroa.benchmarks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Simulated longliners, which fish their seasonal grounds in trips of about {@code tripDays} sets. */
record Fleet(String flag, Ocean ocean, Grounds grounds, int vessels, int tripDays) {
    static final int FIRST_YEAR = 2012;
    static final int LAST_YEAR = 2023;
    static final int YEARS = LAST_YEAR - FIRST_YEAR + 1;
    static final Ocean SOUTH = new Ocean(1, -70, -10, 0, 360);

    private static final double DAILY_MOVE_DEGREES = 0.4;

    /** The benchmarks' fleets. */
    static List<Fleet> thirty(int vessels, Draws draws) {
        List<Fleet> fleets = new ArrayList<>();
        for (int i = 1; i <= 30; i++) {
            String flag = String.format(Locale.ROOT, "SIM%02d", i);
            fleets.add(new Fleet(flag, SOUTH, Grounds.within(SOUTH, 4, 12, draws), vessels, 30));
        }
        return fleets;
    }

    /** One set a day, all within the year. */
    List<LonglineSet> trip(int year, Draws draws) {
        int days = tripDays / 2 + draws.below(tripDays + 1);
        LocalDate start = LocalDate.ofYearDay(year, 1 + draws.below(366 - days));
        String vessel = flag + "-" + (1 + draws.below(vessels));
        double lat = grounds.lat(start.getMonthValue()) + grounds.latSd() * draws.normal();
        double lon = grounds.lon(start.getMonthValue()) + grounds.lonSd() * draws.normal();
        int usualHooks = 1800 + 100 * draws.below(15);
        List<LonglineSet> sets = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            int hooks = usualHooks + 10 * draws.below(40);
            sets.add(new LonglineSet(
                    flag, vessel, start.plusDays(day), ocean.latAtSea(lat), ocean.lonAtSea(lon), hooks));
            lat += DAILY_MOVE_DEGREES * draws.normal();
            lon += DAILY_MOVE_DEGREES * draws.normal();
        }
        return sets;
    }
}
