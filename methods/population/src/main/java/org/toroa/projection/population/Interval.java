package org.toroa.projection.population;

import java.util.Locale;
import org.toroa.models.population.Uncertainty;
import org.toroa.models.table.Decimals;

/** A figure with its 95% interval, whose ends are NaN if the data do not pin it down. */
public record Interval(double value, double lower, double upper) {
    static Interval plain(double value, double se) {
        return new Interval(value, value - Uncertainty.Z * se, value + Uncertainty.Z * se);
    }

    /** Symmetric on the log scale. */
    public static Interval positive(double value, double se) {
        double factor = value > 0 ? StrictMath.exp(Uncertainty.Z * se / value) : Double.NaN;
        return new Interval(value, value / factor, value * factor);
    }

    public Interval within(double least, double most) {
        return new Interval(value, Math.max(least, lower), Math.min(most, upper));
    }

    public boolean contains(double truth) {
        return lower <= truth && truth <= upper;
    }

    /** For reading: 1,020 (950 to 1,100). */
    public String text() {
        return rounded(value)
                + (Double.isNaN(lower) ? " (no interval)" : " (" + rounded(lower) + " to " + rounded(upper) + ")");
    }

    static String rounded(double number) {
        return Math.abs(number) >= 10 || Math.abs(number) < 0.05
                ? String.format(Locale.ROOT, "%,d", Math.round(number))
                : Decimals.significant(number, 2);
    }
}
