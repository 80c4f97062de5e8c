package org.toroa.ingest.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What recent cells meant, by their bytes. Fleets, vessels and dates repeat, so each is worked out about once. */
final class Remembered<T> {
    private static final int SLOTS = 1 << 15;

    private record Entry<T>(ByteKey key, T meaning) {}

    private static final class ByteKey {
        private final byte[] bytes;

        ByteKey(byte[] bytes) {
            this.bytes = bytes;
        }
    }

    @SuppressWarnings("unchecked")
    private final @Nullable Entry<T>[] entries = (Entry<T>[]) new Entry<?>[SLOTS];

    @Nullable
    T get(Cells cells, int cell) {
        Entry<T> entry = entries[slot(cells, cell)];
        return entry != null
                        && Arrays.equals(
                                entry.key().bytes,
                                0,
                                entry.key().bytes.length,
                                cells.bytes,
                                cells.starts[cell],
                                cells.ends[cell])
                ? entry.meaning()
                : null;
    }

    void put(Cells cells, int cell, T meaning) {
        entries[slot(cells, cell)] = new Entry<>(
                new ByteKey(Arrays.copyOfRange(cells.bytes, cells.starts[cell], cells.ends[cell])), meaning);
    }

    private static int slot(Cells cells, int cell) {
        int hash = 0;
        for (int at = cells.starts[cell]; at < cells.ends[cell]; at++) {
            hash = 31 * hash + cells.bytes[at];
        }
        return (hash * 0x9E3779B9) >>> 17;
    }
}
