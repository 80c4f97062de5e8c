package org.toroa.ingest.map;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;

/** Reads range polygons from an ESRI shapefile. */
// Neither GeoTools' reader nor that of Apache SIS 1.6 is on Maven Central.
final class ShapefileReader {
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int NULL_SHAPE = 0;
    /** Plain, with heights, and with measures. All start alike. */
    private static final Set<Integer> POLYGON_TYPES = Set.of(5, 15, 25);
    /** A record's type and bounding box come first. */
    private static final int COUNTS_AT = 36;

    private static final int POINT_BYTES = 16;

    private ShapefileReader() {}

    static List<GriddedMap> read(MapInput input) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(input.bytes());
        if (file.limit() < HEADER_BYTES || file.getInt(0) != FILE_CODE) {
            throw input.fault("This is not a shapefile, whatever its name says.", "Export the map again.");
        }
        // Lengths are in words of two bytes.
        long length = 2L * file.getInt(24);
        if (length != file.limit()) {
            throw input.damaged("its length is not what its header says");
        }
        Optional<String> system = input.companion("prj")
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .filter(text -> !text.isBlank());
        system.ifPresentOrElse(text -> Wkt.checkGeographic(input, text), input::warnOfNoCoordinateSystem);
        Optional<ByteBuffer> table =
                input.companion("dbf").map(bytes -> ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
        Rings rings = new Rings(input);
        Range range = new Range(input);
        int features = 0;
        List<Integer> starts = recordStarts(input, file);
        for (int i = 0; i < starts.size(); i++) {
            int at = starts.get(i);
            ByteBuffer shape = file.slice(at + 8, Math.multiplyExact(2, file.getInt(at + 4)))
                    .order(ByteOrder.LITTLE_ENDIAN);
            if (shape.getInt(0) != NULL_SHAPE && !(table.isPresent() && isDeleted(input, table.get(), i))) {
                ShapeRings.sort(input, readRings(input, shape, rings), range);
                features++;
            }
        }
        return range.maps(features);
    }

    /** An edit can leave a shape's old form in the file, which only the index passes over. */
    private static List<Integer> recordStarts(MapInput input, ByteBuffer file) throws IOException {
        List<Integer> starts = new ArrayList<>();
        Optional<ByteBuffer> index = input.companion("shx").map(ByteBuffer::wrap);
        if (index.isPresent()) {
            if (index.get().limit() < HEADER_BYTES
                    || 2L * index.get().getInt(24) != index.get().limit()) {
                throw input.damaged("its .shx file is cut short");
            }
            for (int at = HEADER_BYTES; at < index.get().limit(); at += 8) {
                add(input, starts, Math.multiplyExact(2, index.get().getInt(at)));
            }
            return starts;
        }
        for (long at = HEADER_BYTES;
                at < file.limit();
                at += 8 + 2 * Integer.toUnsignedLong(file.getInt((int) at + 4))) {
            add(input, starts, (int) at);
        }
        return starts;
    }

    private static void add(MapInput input, List<Integer> starts, int start) {
        if (starts.size() == MapLimits.VERTICES) {
            throw input.tooLarge("feature", MapLimits.VERTICES);
        }
        starts.add(start);
    }

    /** A deleted feature stays in the file, with a star at the start of its row in the table. */
    private static boolean isDeleted(MapInput input, ByteBuffer table, int feature) {
        long at = table.limit() < 12
                ? Long.MAX_VALUE
                : Short.toUnsignedInt(table.getShort(8)) + (long) feature * Short.toUnsignedInt(table.getShort(10));
        if (at >= table.limit()) {
            throw input.damaged("its .dbf file has fewer rows than it has shapes");
        }
        return table.get((int) at) == '*';
    }

    private static List<LinearRing> readRings(MapInput input, ByteBuffer shape, Rings rings) {
        if (!POLYGON_TYPES.contains(shape.getInt(0))) {
            throw input.fault(
                    "The shapefile holds points or lines, not polygons.",
                    "Give the range as polygons, or the map as a raster.");
        }
        int parts = shape.getInt(COUNTS_AT);
        int points = shape.getInt(COUNTS_AT + 4);
        int partsAt = COUNTS_AT + 8;
        rings.count(Math.max(0, points));
        if (parts < 0 || points < parts || partsAt + 4L * parts + (long) POINT_BYTES * points > shape.limit()) {
            throw input.damaged("a shape has fewer points than it says");
        }
        List<LinearRing> read = new ArrayList<>();
        int start = 0;
        for (int part = 0; part < parts; part++) {
            int end = part == parts - 1 ? points : shape.getInt(partsAt + 4 * part + 4);
            if (end < start || end > points) {
                throw input.damaged("a shape's rings are out of order");
            }
            read.add(rings.ring(IntStream.range(start, end)
                    .map(point -> partsAt + 4 * parts + POINT_BYTES * point)
                    .mapToObj(at -> new Coordinate(shape.getDouble(at), shape.getDouble(at + 8)))
                    .toArray(Coordinate[]::new)));
            start = end;
        }
        return read;
    }
}
