package org.toroa.numerics.summary;

import java.util.Arrays;

/**
 * The ascending order of an array of draws.
 *
 * <p>A radix sort, because the JDK cannot sort indices by a primitive key, and because these few short loops are
 * compiled within milliseconds in a new JVM, where most of a run's summaries are made.
 */
// Hipparchus's sortInPlace takes about 6 times as long on 4,000 draws.
public final class Ordering {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private Ordering() {}

    /** The index of the smallest value, then of the next, and so on. */
    public static int[] of(double[] values) {
        long[] keys = new long[values.length];
        int[] order = new int[values.length];
        for (int i = 0; i < keys.length; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            // As unsigned integers these have the order of the doubles.
            keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
            order[i] = i;
        }
        int[] spare = new int[values.length];
        int[] starts = new int[DIGITS + 1];
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            sortByDigit(keys, shift, order, spare, starts);
            int[] sorted = spare;
            spare = order;
            order = sorted;
        }
        return order;
    }

    private static void sortByDigit(long[] keys, int shift, int[] from, int[] to, int[] starts) {
        Arrays.fill(starts, 0);
        for (long key : keys) {
            starts[((int) (key >>> shift) & (DIGITS - 1)) + 1]++;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (int index : from) {
            to[starts[(int) (keys[index] >>> shift) & (DIGITS - 1)]++] = index;
        }
    }

    /** Linear interpolation between order statistics: R's default, type 7. */
    public static double quantile(double[] values, int[] order, double probability) {
        double place = probability * (values.length - 1);
        int below = (int) place;
        double lower = values[order[below]];
        double upper = values[order[Math.min(below + 1, values.length - 1)]];
        double share = place - below;
        return lower == upper ? lower : (1 - share) * lower + share * upper;
    }
}
