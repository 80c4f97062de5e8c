package org.toroa.models.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;

/** Numbers as text, alike in every locale and on every JDK. */
public final class Decimals {
    /** Every power of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final int MOST_LEADING_ZEROS = 12;

    /** Room for any number that is written here. */
    static final int LONGEST = 40;

    private Decimals() {}

    /** The shortest decimal that reads back as this double. */
    public static String exact(double value) {
        if (!Double.isFinite(value)) {
            return "NA";
        }
        String shortest = NumberOutput.toString(value, true);
        return shortest.contains("E") || shortest.endsWith(".0") ? exact(new BigDecimal(shortest)) : shortest;
    }

    public static String exact(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        return Math.abs(bare.scale() - bare.precision()) > MOST_LEADING_ZEROS ? bare.toString() : bare.toPlainString();
    }

    /**
     * Rounded to at most 15 significant digits, but never past the decimal point.
     *
     * <p>draws.csv has over a million numbers, and {@code String.format} would take longer over them than the fit.
     */
    // Rounding with BigDecimal takes 7 times as long.
    public static String significant(double value, int digits) {
        byte[] text = new byte[LONGEST];
        int start = significant(value, digits, text, text.length);
        return new String(text, start, text.length - start, StandardCharsets.US_ASCII);
    }

    /** Writes it so that it stops just before {@code end}, and returns where it starts. */
    static int significant(double value, int digits, byte[] text, int end) {
        double size = Math.abs(value);
        int places = digits;
        while (places > 0 && size >= POWERS[digits - places]) {
            places--;
        }
        while (places < POWERS.length && size * POWERS[places] < POWERS[digits - 1]) {
            places++;
        }
        if (places == POWERS.length || !(size < POWERS[15])) {
            byte[] whole = exact(value).getBytes(StandardCharsets.US_ASCII);
            System.arraycopy(whole, 0, text, end - whole.length, whole.length);
            return end - whole.length;
        }
        long rest = Math.round(size * POWERS[places]);
        for (; places > 0 && tenth(rest) * 10 == rest; places--) {
            rest = tenth(rest);
        }
        int start = end;
        for (int written = 0; rest > 0 || written <= places; written++) {
            if (written == places && places > 0) {
                text[--start] = '.';
            }
            long tens = tenth(rest);
            text[--start] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
        if (value < 0) {
            text[--start] = '-';
        }
        return start;
    }

    /** A new JVM divides slowly, so this multiplies by 2³⁵ / 10, rounded up. That is exact for any int. */
    private static long tenth(long number) {
        return number <= Integer.MAX_VALUE ? (number * 0xCCCCCCCDL) >>> 35 : number / 10;
    }
}
