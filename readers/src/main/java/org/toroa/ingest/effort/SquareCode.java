package org.toroa.ingest.effort;

import java.util.Optional;
import org.toroa.ingest.text.Column;
import org.toroa.ingest.text.Row;

/** The seven digits by which IOTC and the Global Tuna Atlas name a square: size, quadrant, latitude and longitude. */
final class SquareCode {
    /** Degrees of latitude and of longitude, for the sizes 1 to 6. */
    private static final int[][] SIZES = {{5, 10}, {10, 20}, {10, 10}, {20, 20}, {1, 1}, {5, 5}};

    private SquareCode() {}

    /** Sets the row aside if the code is no square.   */
    static Optional<Square> read(Row row, Column column) {
        String code = row.text(column);
        if (!code.matches("[1-6][1-4]\\d{5}")) {
            row.setAside("an area that is not a square of known size");
            return Optional.empty();
        }
        int[] size = SIZES[code.charAt(0) - '1'];
        int lat = Integer.parseInt(code.substring(2, 4));
        int lon = Integer.parseInt(code.substring(4));
        return Optional.of(Square.fromInnerCorner(code.charAt(1) - '0', lat, lon, size[0], size[1]));
    }
}
