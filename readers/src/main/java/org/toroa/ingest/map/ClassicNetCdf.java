package org.toroa.ingest.map;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The header of a classic NetCDF file: CDF-1, CDF-2 (64-bit offsets) or CDF-5 (64-bit data). */
// Apache SIS needs 6 MB of jars and refuses the tests' cdf5.nc. netCDF-Java 5 is not on Maven Central.
final class ClassicNetCdf {
    private static final int CHAR = 2;
    /** By NetCDF's type code, from 1. */
    private static final List<NumberType> TYPES = List.of(
            NumberType.INT8,
            NumberType.UINT8,
            NumberType.INT16,
            NumberType.INT32,
            NumberType.FLOAT32,
            NumberType.FLOAT64,
            NumberType.UINT8,
            NumberType.UINT16,
            NumberType.UINT32,
            NumberType.INT64,
            NumberType.UINT64);

    private static final int MOST_ITEMS = 10_000;
    private static final int MOST_NAME_BYTES = 256;

    private record Dimension(String name, int length) {}

    private record Values(int code, int count, int at) {}

    private final MapInput input;
    private final ByteBuffer file;
    private final int version;
    private final int records;
    /** In bytes, from one step of the unlimited dimension to the next. */
    private long recordSize;

    private ClassicNetCdf(MapInput input, byte[] bytes) {
        this.input = input;
        file = ByteBuffer.wrap(bytes).position(3);
        version = file.get();
        if (version != 1 && version != 2 && version != 5) {
            throw input.damaged("it is of an unknown version of NetCDF");
        }
        records = size();
    }

    static List<NetCdfVariable> variables(MapInput input, byte[] bytes) {
        return new ClassicNetCdf(input, bytes).readHeader();
    }

    private List<NetCdfVariable> readHeader() {
        List<Dimension> dimensions = new ArrayList<>();
        for (int left = listLength(); left > 0; left--) {
            dimensions.add(new Dimension(name(), size()));
        }
        attributes();
        List<Variable> variables = new ArrayList<>();
        for (int left = listLength(); left > 0; left--) {
            String name = name();
            List<Dimension> own = new ArrayList<>();
            for (int rank = atMost(MOST_ITEMS); rank > 0; rank--) {
                own.add(dimensions.get(size()));
            }
            Map<String, Values> attributes = attributes();
            int code = file.getInt();
            // The stated size is redundant, and wrong for large variables.
            skip(version == 5 ? 8 : 4);
            long begin = version == 1 ? file.getInt() : file.getLong();
            variables.add(new Variable(this, name, own, attributes, code, begin));
        }
        List<Variable> growing = variables.stream().filter(Variable::grows).toList();
        for (Variable variable : growing) {
            long bytes = (long) variable.slabLength() * variable.stored().bytes;
            recordSize += growing.size() == 1 ? bytes : padded(bytes);
        }
        return List.copyOf(variables);
    }

    private Map<String, Values> attributes() {
        Map<String, Values> attributes = new HashMap<>();
        for (int left = listLength(); left > 0; left--) {
            String name = name();
            Values values = new Values(file.getInt(), size(), file.position());
            skip((long) values.count() * TYPES.get(values.code() - 1).bytes);
            attributes.put(name, values);
        }
        return attributes;
    }

    private String name() {
        int length = atMost(MOST_NAME_BYTES);
        String name = string(file.position(), length);
        skip(length);
        return name;
    }

    private String string(int at, int length) {
        return new String(file.array(), at, length, StandardCharsets.UTF_8).replace("\0", "");
    }

    private int listLength() {
        skip(4);
        return atMost(MOST_ITEMS);
    }

    private int size() {
        return atMost(Integer.MAX_VALUE);
    }

    private int atMost(int most) {
        long size = version == 5 ? file.getLong() : file.getInt();
        if (size < 0 || size > most) {
            throw input.damaged("its header holds an impossible size");
        }
        return (int) size;
    }

    private void skip(long bytes) {
        file.position(Math.toIntExact(file.position() + padded(bytes)));
    }

    private static long padded(long bytes) {
        return (bytes + 3) / 4 * 4;
    }

    private record Variable(
            ClassicNetCdf header,
            String name,
            List<Dimension> axes,
            Map<String, Values> attributes,
            int code,
            long begin)
            implements NetCdfVariable {

        @Override
        public List<String> dimensions() {
            return axes.stream().map(Dimension::name).toList();
        }

        @Override
        public List<Integer> shape() {
            return axes.stream()
                    .map(dimension -> dimension.length() == 0 ? header.records : dimension.length())
                    .toList();
        }

        @Override
        public Optional<NumberType> type() {
            return code == CHAR ? Optional.empty() : Optional.of(stored());
        }

        @Override
        public String text(String attribute) {
            Values values = attributes.get(attribute);
            return values == null || values.code() != CHAR
                    ? ""
                    : header.string(values.at(), values.count()).strip();
        }

        @Override
        public double[] numbers(String attribute) {
            Values values = attributes.get(attribute);
            if (values == null || values.code() == CHAR) {
                return new double[0];
            }
            NumberType type = TYPES.get(values.code() - 1);
            return IntStream.range(0, Math.min(values.count(), MOST_ITEMS))
                    .mapToDouble(i -> type.read(header.file, values.at() + i * type.bytes))
                    .toArray();
        }

        @Override
        public Numbers values() {
            NumberType type = stored();
            int slab = slabLength();
            return index -> type.read(
                    header.file,
                    Math.toIntExact(begin + index / slab * header.recordSize + (long) (index % slab) * type.bytes));
        }

        @Override
        public List<String> labels() {
            int length = shape().get(shape().size() - 1);
            return IntStream.range(0, shape().get(0))
                    .mapToObj(i -> header.string(
                            Math.toIntExact(begin + i * (grows() ? header.recordSize : length)),
                            Math.min(length, MOST_NAME_BYTES)))
                    .toList();
        }

        private NumberType stored() {
            return TYPES.get(code - 1);
        }

        /** Whether its first dimension is the unlimited one, whose steps are interleaved with other variables'. */
        private boolean grows() {
            return !axes.isEmpty() && axes.get(0).length() == 0;
        }

        /** How many values lie together. */
        private int slabLength() {
            return axes.stream()
                    .skip(grows() ? 1 : 0)
                    .mapToInt(Dimension::length)
                    .reduce(1, Math::multiplyExact);
        }
    }
}
