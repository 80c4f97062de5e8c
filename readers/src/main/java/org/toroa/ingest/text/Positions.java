package org.toroa.ingest.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads latitude and longitude: signed decimal degrees, or degrees, minutes and seconds with a hemisphere's letter. */
// Apache SIS's AngleFormat refuses "S 40 30", passes 75 minutes, and puts "-40 30 S" in the north.
public final class Positions {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern SEXAGESIMAL = Pattern.compile("([NSEW+-]?)\\s*" + PART + "(?:[\\s°º˚:]+" + PART
            + "(?:[\\s'′’:]+" + PART + ")?)?[\\s°º˚'′’\"″”]*([NSEW]?)");
    private static final Pattern DECIMAL = Pattern.compile("[-+\u2212\\d.,]+(?:[eE][-+]?\\d+)?");

    private Positions() {}

    public static double lat(Row row, Column column) {
        return read(row, column, "NS", -90, 90);
    }

    /** From −180 to 360. */
    public static double lon(Row row, Column column) {
        return read(row, column, "EW", -180, 360);
    }

    private static double read(Row row, Column column, String hemispheres, double least, double most) {
        double plain = row.plainDecimal(column, least, most);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        if (row.isMissing(column) || DECIMAL.matcher(row.text(column)).matches()) {
            return row.decimal(column, least, most);
        }
        Matcher parts =
                SEXAGESIMAL.matcher(row.text(column).toUpperCase(Locale.ROOT).replace('\u2212', '-'));
        if (parts.matches()) {
            String sign = parts.group(1) + parts.group(5);
            double minutes = part(parts, 3);
            double seconds = part(parts, 4);
            double degrees = part(parts, 2) + minutes / 60 + seconds / 3600;
            boolean negative = sign.equals("-") || sign.equals(hemispheres.substring(1));
            boolean known = sign.isEmpty() || (sign.length() == 1 && ("+-" + hemispheres).contains(sign));
            boolean wholeDegrees = parts.group(3) == null || part(parts, 2) % 1 == 0;
            if (known && wholeDegrees && minutes < 60 && seconds < 60 && degrees <= (negative ? -least : most)) {
                return negative ? 0 - degrees : degrees;
            }
        }
        row.refuse(
                column,
                "is not a position",
                "Write signed degrees, or set degrees apart from minutes as in 40 30 " + hemispheres.charAt(1)
                        + ", with a sign or a letter but not both.");
        return 0;
    }

    private static double part(Matcher parts, int group) {
        return parts.group(group) == null
                ? 0
                : Double.parseDouble(parts.group(group).replace(',', '.'));
    }
}
