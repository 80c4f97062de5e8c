package org.toroa.ingest.effort;

import java.util.List;
import java.util.Optional;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Row;

/** Effort in several units, by a coded square and a span of months. */
final class Iotc extends Commission {
    private static final Column FLEET = Column.named("fleet");
    private static final Column GEAR = Column.named("gear");
    private static final Column YEAR = Column.named("year");
    private static final Column FIRST_MONTH = Column.named("monthstart");
    private static final Column LAST_MONTH = Column.named("monthend");
    private static final Column SQUARE = Column.named("grid");
    private static final Column EFFORT = Column.named("effort");
    private static final Column UNIT = Column.named("effortunits");

    Iotc() {
        super("IOTC", List.of(YEAR, FIRST_MONTH, LAST_MONTH, SQUARE, EFFORT, UNIT), List.of(FLEET, GEAR));
    }

    @Override
    public Optional<Reported> read(Row row, LayoutReader file) {
        if (!hasHooks(row, EFFORT, row.text(UNIT))) {
            return Optional.empty();
        }
        int first = row.whole(FIRST_MONTH, 1, 12);
        int months = row.whole(LAST_MONTH, first, 12) - first + 1;
        return SquareCode.read(row, SQUARE)
                .map(square -> new Reported(
                        new Extent(fleet(row, FLEET), month(row, YEAR, first), months, square),
                        microhooks(row, EFFORT),
                        row.text(GEAR)));
    }
}
