package org.toroa.ingest.effort;

import java.util.List;
import java.util.Optional;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Positions;
import org.toroa.ingest.text.Row;

/** Hooks by month, and by the signed centre of a 5° square. */
final class Iattc extends Commission {
    private static final Column YEAR = Column.named("year");
    private static final Column MONTH = Column.named("month");
    private static final Column FLAG = Column.named("flag");
    private static final Column LAT = Column.named("latc5");
    private static final Column LON = Column.named("lonc5");
    private static final Column HOOKS = Column.named("hooks");

    Iattc() {
        super("IATTC", List.of(YEAR, MONTH, LAT, LON, HOOKS), List.of(FLAG));
    }

    @Override
    public Optional<Reported> read(Row row, LayoutReader file) {
        if (!hasHooks(row, HOOKS, "hooks")) {
            return Optional.empty();
        }
        Extent extent = new Extent(
                fleet(row, FLAG),
                month(row, YEAR, row.whole(MONTH, 1, 12)),
                1,
                Square.centred(Positions.lat(row, LAT), Positions.lon(row, LON), 5));
        return Optional.of(new Reported(extent, microhooks(row, HOOKS), ""));
    }
}
