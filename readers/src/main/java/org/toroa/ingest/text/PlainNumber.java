package org.toroa.ingest.text;

/** Reads a decimal of up to 15 digits straight from its bytes. Such digits, and their power of ten, are exact doubles. */
// FastDoubleParser is about as fast, but is a 196 KB jar and does not give the digits and places that Row needs.
final class PlainNumber {
    private static final int MOST_DIGITS = 15;
    private static final long[] POWERS = new long[MOST_DIGITS + 1];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = 10 * POWERS[i - 1];
        }
    }

    private long digits;
    private int places;
    private double value;

    /** Returns false for anything else. With a {@code mark} of 0 only whole numbers are read. */
    boolean read(Cells cells, int cell, byte mark) {
        int at = cells.starts[cell];
        int end = cells.ends[cell];
        boolean negative = at < end && cells.bytes[at] == '-';
        at += negative ? 1 : 0;
        if (at == end || end - at > MOST_DIGITS) {
            return false;
        }
        long sum = 0;
        int after = 0;
        for (; at < end; at++) {
            byte next = cells.bytes[at];
            if (next >= '0' && next <= '9') {
                sum = 10 * sum + (next - '0');
            } else if (next == mark && mark != 0 && after == 0 && at < end - 1) {
                after = end - 1 - at;
            } else {
                return false;
            }
        }
        digits = negative ? -sum : sum;
        places = after;
        value = after == 0 ? (double) digits : (double) digits / (double) POWERS[after];
        return true;
    }

    double value() {
        return value;
    }

    int places() {
        return places;
    }

    long scaled(int toPlaces) {
        return digits * POWERS[toPlaces - places];
    }
}
