package org.toroa.population.colony;

import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import org.toroa.models.study.DataRow;

/** Calendar months as people write them: 10, Oct or October. */
final class Months {
    private static final int SHORTEST_NAME = 3;

    private Months() {}

    static int read(DataRow row, String column) {
        String text = row.text(column).toUpperCase(Locale.ROOT);
        return Arrays.stream(Month.values())
                .filter(month -> text.length() >= SHORTEST_NAME && month.name().startsWith(text))
                .map(Month::getValue)
                .findFirst()
                .orElseGet(() -> row.whole(column, 1, 12));
    }

    static String name(int month) {
        String name = Month.of(month).name();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }
}
