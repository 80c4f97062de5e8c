package org.toroa.ingest.map;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which TIFF and NetCDF store a number. */
enum NumberType {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8);

    final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    static Optional<NumberType> of(boolean floating, boolean signed, int bytes) {
        return Stream.of(values())
                .filter(type -> type.bytes == bytes && type.isWhole() != floating)
                .filter(type -> floating || type.name().startsWith("U") != signed)
                .findFirst();
    }

    boolean isWhole() {
        return this != FLOAT32 && this != FLOAT64;
    }

    /** A nodata mark as this type holds it. */
    double stored(double mark) {
        return this == FLOAT32 ? (float) mark : mark;
    }

    double read(ByteBuffer buffer, int at) {
        return switch (this) {
            case INT8 -> buffer.get(at);
            case UINT8 -> Byte.toUnsignedInt(buffer.get(at));
            case INT16 -> buffer.getShort(at);
            case UINT16 -> Short.toUnsignedInt(buffer.getShort(at));
            case INT32 -> buffer.getInt(at);
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(at));
            case INT64 -> (double) buffer.getLong(at);
            case UINT64 -> (double) buffer.getLong(at) + (buffer.getLong(at) < 0 ? 0x1p64 : 0);
            case FLOAT32 -> buffer.getFloat(at);
            case FLOAT64 -> buffer.getDouble(at);
        };
    }
}
