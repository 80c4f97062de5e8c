package org.toroa.population.colony;

import java.time.Month;
import java.util.Locale;
import org.toroa.models.study.DataRow;
import org.toroa.models.table.Spelling;

/** Calendar months as people write them: 10, Oct or October. */
final class Months {
    private Months() {}

    static int read(DataRow row, String column) {
        return Spelling.month(row.text(column)).orElseGet(() -> row.whole(column, 1, 12));
    }

    static String name(int month) {
        String name = Month.of(month).name();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }
}
