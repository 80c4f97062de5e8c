package org.toroa.numerics.summary;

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

    /** Past this many moves a value, insertion is slower than the remaining digits would have been. */
    private static final int MOST_MOVES = 8;

    private Ordering() {}

    /** The index of the smallest value, then of the next, and so on. Equal values keep their order. */
    public static int[] of(double[] values) {
        long[] keys = new long[values.length];
        long differing = 0;
        for (int i = 0; i < keys.length; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            // As unsigned integers these have the order of the doubles.
            keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
            differing |= keys[i] ^ keys[0];
        }
        // The first two digits in which they differ tell nearly all draws apart.
        int bits = Long.SIZE - Long.numberOfLeadingZeros(differing);
        int[] order = byBits(keys, Math.max(0, bits - 2 * DIGIT_BITS), bits);
        return finishedByInsertion(keys, order) ? order : byBits(keys, 0, bits);
    }

    private static int[] byBits(long[] keys, int lowest, int end) {
        int[] order = new int[keys.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        int[] spare = new int[keys.length];
        for (int shift = lowest; shift < end; shift += DIGIT_BITS) {
            sortByDigit(keys, shift, order, spare, new int[DIGITS + 1]);
            int[] sorted = spare;
            spare = order;
            order = sorted;
        }
        return order;
    }

    private static boolean finishedByInsertion(long[] keys, int[] order) {
        long movesLeft = (long) MOST_MOVES * order.length;
        for (int i = 1; i < order.length && movesLeft >= 0; i++) {
            int index = order[i];
            int at = i;
            for (; at > 0 && keys[order[at - 1]] + Long.MIN_VALUE > keys[index] + Long.MIN_VALUE; at--) {
                order[at] = order[at - 1];
            }
            order[at] = index;
            movesLeft -= i - at;
        }
        return movesLeft >= 0;
    }

    private static void sortByDigit(long[] keys, int shift, int[] from, int[] to, int[] starts) {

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
