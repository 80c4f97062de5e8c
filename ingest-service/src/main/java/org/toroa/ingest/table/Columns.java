package org.toroa.ingest.table;

import java.time.Month;
import java.util.Locale;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Row;

/** The columns that several tables share. */
final class Columns {
    static final Column SPECIES = Column.named("species");
    static final Column CODE = Column.named("code");
    static final Column MONTH = Column.named("month");
    static final Column LAT = Column.named("lat", "latitude");
    static final Column LON = Column.named("lon", "longitude", "long");

    private Columns() {}

    /** A number, or an English name of at least three letters. */
    static int month(Row row) {
        String text = row.text(MONTH);
        if (text.length() >= 3) {
            for (Month month : Month.values()) {
                if (month.name().startsWith(text.toUpperCase(Locale.ROOT))) {
                    return month.getValue();
                }
            }
        }
        return row.whole(MONTH, 1, 12);
    }

    static double lat(Row row) {
        return row.number(LAT, -90, 90).doubleValue();
    }

    static double lon(Row row) {
        return row.number(LON, -180, 360).doubleValue();
    }
}
