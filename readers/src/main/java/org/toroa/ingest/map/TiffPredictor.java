package org.toroa.ingest.map;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Undoes the differencing that makes a TIFF's rows compress better. */
final class TiffPredictor {
    static final int NONE = 1;
    static final int HORIZONTAL = 2;
    static final int FLOATING_POINT = 3;

    private TiffPredictor() {}

    /** Each sample was stored as its difference, as a whole number, from the one a pixel before. */
    static void horizontal(ByteBuffer row, int samples, int bytes) {
        int stride = samples * bytes;
        for (int at = stride; at < row.limit(); at += bytes) {
            switch (bytes) {
                case 1 -> row.put(at, (byte) (row.get(at) + row.get(at - stride)));
                case 2 -> row.putShort(at, (short) (row.getShort(at) + row.getShort(at - stride)));
                case 4 -> row.putInt(at, row.getInt(at) + row.getInt(at - stride));
                default -> row.putLong(at, row.getLong(at) + row.getLong(at - stride));
            }
        }
    }

    /** The row's bytes were grouped by significance, highest first, and then differenced. */
    static void floatingPoint(ByteBuffer row, int samples, int bytes) {
        horizontal(row, samples, 1);
        byte[] grouped = new byte[row.limit()];
        row.get(0, grouped);
        int count = grouped.length / bytes;
        for (int rank = 0; rank < bytes; rank++) {
            int position = row.order().equals(ByteOrder.BIG_ENDIAN) ? rank : bytes - 1 - rank;
            for (int i = 0; i < count; i++) {
                row.put(i * bytes + position, grouped[rank * count + i]);
            }
        }
    }
}
