package org.toroa.ingest.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What cells meant, by their bytes. Fleets, vessels and dates repeat, so each is worked out about once. */
// With a HashMap of strings, reading ten million sets takes about 15% longer.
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
            int start = cells.starts[cell];
            // From the end, where neighbouring dates and vessels differ. Arrays.equals is slower on so few bytes.
            int at = cells.ends[cell] - start == bytes.length ? bytes.length : -1;
            while (at > 0 && bytes[at - 1] == cells.bytes[start + at - 1]) {
                at--;
            }
            return at == 0;
        }
    }

    @SuppressWarnings("unchecked")
    private final @Nullable Entry<T>[] entries = (Entry<T>[]) new Entry<?>[(1 << SLOT_BITS) + PROBES];

    private @Nullable Entry<T> last;

    @Nullable
    T get(Cells cells, int cell) {
        if (last != null && last.is(cells, cell)) {
            return last.meaning;
        }
        int first = firstSlot(cells, cell);
        for (int slot = first; slot < first + PROBES; slot++) {
            last = entries[slot];
            if (last == null || last.is(cells, cell)) {
                return last == null ? null : last.meaning;
            }
        }
        return null;
    }

    void put(Cells cells, int cell, T meaning) {
        int first = firstSlot(cells, cell);
        int slot = first;
        // With no slot free, the last one's entry is forgotten.
        while (slot < first + PROBES - 1 && entries[slot] != null) {
            slot++;
        }
        entries[slot] = new Entry<>(Arrays.copyOfRange(cells.bytes, cells.starts[cell], cells.ends[cell]), meaning);
    }

    private static int firstSlot(Cells cells, int cell) {
        int hash = 0;
        for (int at = cells.starts[cell]; at < cells.ends[cell]; at++) {
            hash = 257 * hash + cells.bytes[at];
        }
        return (hash * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
    }
}
