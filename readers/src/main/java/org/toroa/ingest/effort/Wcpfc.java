package org.toroa.ingest.effort;

import java.util.List;
import java.util.Optional;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Positions;
import org.toroa.ingest.text.Row;

/** Hundreds of hooks, by the south-west corner of a 5° square, and by month, quarter or year. */
final class Wcpfc extends Commission {
    private static final Column YEAR = Column.named("yy");
    private static final Column MONTH = Column.named("mm");
    private static final Column QUARTER = Column.named("qtr", "qq", "quarter");
    private static final Column FLAG = Column.named("flag_code", "flag_id");
    private static final Column LAT = Column.named("lat5", "lat_short");
    private static final Column LON = Column.named("lon5", "lon_short");
    private static final Column HUNDRED_HOOKS = Column.named("hhooks");

    Wcpfc() {
        super("WCPFC", List.of(YEAR, LAT, LON, HUNDRED_HOOKS), List.of(MONTH, QUARTER, FLAG));
    }

    @Override
    public Optional<Reported> read(Row row, LayoutReader file) {
        if (!hasHooks(row, HUNDRED_HOOKS, "hooks")) {
            return Optional.empty();
        }
        long microhooks = row.scaled(HUNDRED_HOOKS, EffortSums.PLACES + 2, EffortSums.MOST_HOOKS / 100);
        if (microhooks == 0) {
            row.setAside("zero hooks, which WCPFC also writes where it withholds the effort of under three vessels,"
                    + " so the true total is higher");
            return Optional.empty();
        }
        int months = row.has(MONTH) ? 1 : row.has(QUARTER) ? 3 : 12;
        int first = row.has(MONTH) ? row.whole(MONTH, 1, 12) : row.has(QUARTER) ? 3 * row.whole(QUARTER, 1, 4) - 2 : 1;
        Square square = new Square(Positions.lat(row, LAT), Positions.lon(row, LON), 5, 5);
        return Optional.of(
                new Reported(new Extent(fleet(row, FLAG), month(row, YEAR, first), months, square), microhooks, ""));
    }
}
