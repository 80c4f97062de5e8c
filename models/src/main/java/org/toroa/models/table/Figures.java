package org.toroa.models.table;

import java.util.Locale;
import java.util.function.DoubleFunction;

/** An estimate and its interval, rounded for reading. A small figure keeps a digit or two, so it never shows as zero. */
public final class Figures {
    private Figures() {}

    public static String birds(double median, double lower, double upper) {
        return interval(
                median,
                lower,
                upper,
                value -> value >= 10 ? String.format(Locale.ROOT, "%,.0f", value) : Decimals.significant(value, 2));
    }

    public static String ratio(double median, double lower, double upper) {
        return interval(
                median,
                lower,
                upper,
                value -> value >= 0.1
                        ? String.format(Locale.ROOT, "%.2f", value)
                        : value >= 0.01 ? String.format(Locale.ROOT, "%.3f", value) : Decimals.significant(value, 2));
    }

    private static String interval(double median, double lower, double upper, DoubleFunction<String> round) {
        return round.apply(median) + " (" + round.apply(lower) + " to " + round.apply(upper) + ")";
    }
}
