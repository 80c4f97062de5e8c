package org.toroa.ingest.map;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Unpacks a strip or tile into a buffer of known size, which no damaged block can outgrow. */
enum TiffCompression {
    NONE,
    LZW,
    DEFLATE,
    PACK_BITS;

    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;
    private static final Map<Integer, String> OTHERS =
            Map.of(6, "JPEG", 7, "JPEG", 34887, "LERC", 34925, "LZMA", 50000, "ZSTD", 50001, "WebP");

    static TiffCompression of(MapInput input, int code) {
        return switch (code) {
            case 1 -> NONE;
            case 5 -> LZW;
            case 8, 32946 -> DEFLATE;
            case 32773 -> PACK_BITS;
            default ->
                throw input.fault(
                        "The map is compressed with " + OTHERS.getOrDefault(code, "method " + code)
                                + ", which Toroa does not read.",
                        "Save it with gdal_translate -co COMPRESS=DEFLATE.");
        };
    }

    /** Returns how many bytes it filled. */
    int unpack(ByteBuffer in, byte[] out) throws DataFormatException {
        return switch (this) {
            case NONE -> {
                int length = Math.min(in.remaining(), out.length);
                in.get(out, 0, length);
                yield length;
            }
            case LZW -> lzw(in, out);
            case DEFLATE -> inflate(in, out);
            case PACK_BITS -> packBits(in, out);
        };
    }

    private static int inflate(ByteBuffer in, byte[] out) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(in);
            int length = inflater.inflate(out);
            // Only a stream that ends has had its checksum tested.
            if (inflater.inflate(new byte[1]) > 0 || !inflater.finished()) {
                throw new DataFormatException("The stream does not end with the block");
            }
            return length;
        } finally {
            inflater.end();
        }
    }

    /** Every string in the table has been written already, so an entry is a place and a length in the output. */
    private static int lzw(ByteBuffer in, byte[] out) throws DataFormatException {
        int[] starts = new int[CODES];
        int[] lengths = new int[CODES];
        int next = END + 1;
        int previous = 0;
        int written = 0;
        int bits = 0;
        int held = 0;
        while (written < out.length) {
            // TIFF widens its codes one entry early.
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next + 1));
            for (; held < width; held += 8) {
                if (!in.hasRemaining()) {
                    return written;
                }
                bits = (bits << 8) | Byte.toUnsignedInt(in.get());
            }
            held -= width;
            int code = (bits >>> held) & ((1 << width) - 1);
            if (code == END) {
                break;
            }
            if (code == CLEAR) {
                next = END + 1;
                previous = 0;
                continue;
            }
            if (previous > 0 && next < CODES) {
                starts[next] = written - previous;
                lengths[next++] = previous + 1;
            }
            if (code >= next) {
                throw new DataFormatException("A code is not in the table");
            }
            previous = code < CLEAR ? 1 : lengths[code];
            for (int i = 0; i < previous && written < out.length; i++) {
                out[written++] = code < CLEAR ? (byte) code : out[starts[code] + i];
            }
        }
        return written;
    }

    private static int packBits(ByteBuffer in, byte[] out) {
        int written = 0;
        while (written < out.length && in.hasRemaining()) {
            int header = in.get();
            if (header >= 0) {
                in.get(out, written, header + 1);
                written += header + 1;
            } else if (header != Byte.MIN_VALUE) {
                Arrays.fill(out, written, written + 1 - header, in.get());
                written += 1 - header;
            }
        }
        return written;
    }
}
