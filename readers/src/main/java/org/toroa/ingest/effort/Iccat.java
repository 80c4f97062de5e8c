package org.toroa.ingest.effort;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Row;

/** Task 2 catch and effort: a quadrant with the square's corner nearest 0°, 0°, and a coded period. */
final class Iccat extends Commission {
    private static final Column YEAR = Column.named("yearc", "year");
    private static final Column PERIOD = Column.named("timeperiodid");
    private static final Column QUADRANT = Column.named("quadid");
    private static final Column LAT = Column.named("lat");
    private static final Column LON = Column.named("lon");
    private static final Column EFFORT = Column.named("eff1", "effort");
    private static final Column UNIT = Column.named("eff1type");
    private static final Column SECOND_EFFORT = Column.named("eff2");
    private static final Column SECOND_UNIT = Column.named("eff2type");
    private static final Column SIZE = Column.named("squaretypecode");
    private static final Column FLAG = Column.named("flagcode", "flagname", "flag", "fleetcode");
    private static final Column GEAR = Column.named("geargrpcode");
    private static final Column DATA_SET_TYPE = Column.named("dsettypeid");
    private static final Column CATCH_UNIT = Column.named("catchunit");
    private static final Pattern SIDES = Pattern.compile("([1-9]\\d?)x([1-9]\\d?)");

    Iccat() {
        super(
                "ICCAT",
                List.of(YEAR, PERIOD, QUADRANT, LAT, LON, EFFORT, UNIT),
                List.of(SECOND_EFFORT, SECOND_UNIT, SIZE, FLAG, GEAR, DATA_SET_TYPE, CATCH_UNIT));
    }

    @Override
    public Optional<Reported> read(Row row, LayoutReader file) {
        boolean second =
                !row.text(UNIT).contains("HOOKS") && row.text(SECOND_UNIT).contains("HOOKS");
        Column effort = second ? SECOND_EFFORT : EFFORT;
        if (!hasHooks(row, effort, row.text(second ? SECOND_UNIT : UNIT))) {
            return Optional.empty();
        }
        if (row.text(DATA_SET_TYPE).equals("nw") && row.text(CATCH_UNIT).equals("nr")) {
            row.setAside("the same fishing as its row in kg, as in every data set of type nw");
            return Optional.empty();
        }
        // 1 to 12 are months, 13 to 16 quarters, 17 the year, and 18 and 19 its halves.
        int period = row.whole(PERIOD, 1, 19);
        int months = period <= 12 ? 1 : period <= 16 ? 3 : period == 17 ? 12 : 6;
        int first = period <= 12 ? period : period <= 16 ? 3 * (period - 13) + 1 : period == 19 ? 7 : 1;
        return square(row, file)
                .map(square -> new Reported(
                        new Extent(fleet(row, FLAG), month(row, YEAR, first), months, square),
                        microhooks(row, effort),
                        row.text(GEAR)));
    }

    private static Optional<Square> square(Row row, LayoutReader file) {
        Matcher sides = SIDES.matcher(row.text(SIZE));
        double height = 0;
        double width = 0;
        if (sides.matches()) {
            height = Integer.parseInt(sides.group(1));
            width = Integer.parseInt(sides.group(2));
        } else if (!row.has(SIZE)) {
            height = file.unstatedSize(row);
            width = height;
        } else if (!row.text(SIZE).equalsIgnoreCase("LatLon")) {
            row.setAside("an area that is not a square of known size");
            return Optional.empty();
        }
        return Optional.of(Square.fromInnerCorner(
                row.whole(QUADRANT, 1, 4), row.decimal(LAT, 0, 90), row.decimal(LON, 0, 180), height, width));
    }
}
