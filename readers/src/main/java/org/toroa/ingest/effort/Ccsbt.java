package org.toroa.ingest.effort;

import java.util.List;
import java.util.Optional;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Positions;
import org.toroa.ingest.text.Row;

/**
 * Hooks by month and 5° square. The position is taken as the north-west corner, since New Zealand's effort then agrees
 * with WCPFC's.
 */
final class Ccsbt extends Commission {
    private static final Column YEAR = Column.named("year");
    private static final Column MONTH = Column.named("month");
    private static final Column COUNTRY = Column.named("country_code");
    private static final Column LAT = Column.named("latitude");
    private static final Column LON = Column.named("longitude");
    private static final Column HOOKS = Column.named("number_of_hooks");

    Ccsbt() {
        super("CCSBT", List.of(YEAR, MONTH, COUNTRY, LAT, LON, HOOKS), List.of());
    }

    @Override
    public Optional<Reported> read(Row row, LayoutReader file) {
        if (!hasHooks(row, HOOKS, "hooks")) {
            return Optional.empty();
        }
        if (row.isMissing(LAT) || row.isMissing(LON)) {
            row.setAside("no position is given");
            return Optional.empty();
        }
        Extent extent = new Extent(
                fleet(row, COUNTRY),
                month(row, YEAR, row.whole(MONTH, 1, 12)),
                1,
                new Square(Positions.lat(row, LAT) - 5, Positions.lon(row, LON), 5, 5));
        return Optional.of(new Reported(extent, microhooks(row, HOOKS), ""));
    }
}
