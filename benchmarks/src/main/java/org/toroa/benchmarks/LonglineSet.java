package org.toroa.benchmarks;

import java.math.BigDecimal;
import java.time.LocalDate;

/** One simulated set. Its position is in hundredths of a degree, with longitude from 0 to 360. */
record LonglineSet(String flag, String vessel, LocalDate date, int lat, int lon, int hooks) {
    /** Of {@link #plain}. */
    static final String HEADER = "flag,vessel,date,lat,lon,hooks";

    int month() {
        return date.getMonthValue();
    }

    int signedLon() {
        return lon < 18_000 ? lon : lon - 36_000;
    }

    String plain() {
        return String.join(",", flag, vessel, date.toString(), degrees(lat), degrees(signedLon()), "" + hooks);
    }

    static String degrees(int hundredths) {
        return BigDecimal.valueOf(hundredths, 2).toPlainString();
    }
}
