package org.toroa.ingest.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What cells meant, by their bytes. Fleets, vessels and dates repeat, so each is worked out about once. */
final class Remembered<T> {
    private static final int SLOT_BITS = 15;
    private static final int PROBES = 8;

    private static final class Entry<T> {
        private final byte[] bytes;
        private final T meaning;

        Entry(byte[] bytes, T meaning) {
            this.bytes = bytes;
            this.meaning = meaning;
        }

        boolean is(Cells cells, int cell) {
            return Arrays.equals(bytes, 0, bytes.length, cells.bytes, cells.starts[cell], cells.ends[cell]);
        }
    }

    @SuppressWarnings("unchecked")
    private final @Nullable Entry<T>[] entries = (Entry<T>[]) new Entry<?>[(1 << SLOT_BITS) + PROBES];

    private @Nullable Entry<T> last;

    @Nullable
    T get(Cells cells, int cell) {
        if (last == null || !last.is(cells, cell)) {
            last = entries[slot(cells, cell)];
        }
        return last != null && last.is(cells, cell) ? last.meaning : null;
    }

    void put(Cells cells, int cell, T meaning) {
        entries[slot(cells, cell)] =
                new Entry<>(Arrays.copyOfRange(cells.bytes, cells.starts[cell], cells.ends[cell]), meaning);
    }

    /** The cell's own, a free one, or else one whose entry may be forgotten. */
    private int slot(Cells cells, int cell) {
        int hash = 0;
        for (int at = cells.starts[cell]; at < cells.ends[cell]; at++) {
            hash = 257 * hash + cells.bytes[at];
        }
        int first = (hash * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
        for (int slot = first; slot < first + PROBES; slot++) {
            Entry<T> entry = entries[slot];
            if (entry == null || entry.is(cells, cell)) {
                return slot;
            }
        }
        return first;
    }
}
