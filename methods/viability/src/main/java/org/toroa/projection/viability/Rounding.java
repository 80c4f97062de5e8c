package org.toroa.projection.viability;

import java.util.Locale;
import org.toroa.models.table.Decimals;

/** Figures as a report shows them. */
public final class Rounding {
    private Rounding() {}

    public static String places(double value, int places) {
        return String.format(Locale.ROOT, "%,." + places + "f", value);
    }

    public static String lambda(double value) {
        return places(value, 4);
    }

    public static String birds(double value) {
        if (Math.abs(value) >= 1e12 || (value != 0 && Math.abs(value) < 1e-3)) {
            return String.format(Locale.ROOT, "%.1e", value);
        }
        return Math.abs(value) >= 10 ? places(value, 0) : Decimals.significant(value, 2);
    }

    /** A share of draws cannot show that something is certain. */
    public static String chance(double share) {
        return share < 0.01 ? "<1%" : share > 0.99 ? ">99%" : places(100 * share, 0) + "%";
    }
}
