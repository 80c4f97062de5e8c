package org.toroa.ingest.map;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A coordinate system in well-known text, as in a .prj file. */
// Apache SIS takes over 0.3 s to read its first .prj file, and needs 4 MB of jars.
final class Wkt {
    private static final Pattern NAME = Pattern.compile("[\\[(]\\s*\"([^\"]*)\"");
    private static final Pattern GEOGRAPHIC = Pattern.compile("^\\W*(GEOGCS|GEOGCRS|GEOGRAPHICCRS|GEODCRS)\\b");
    private static final Pattern DERIVED = Pattern.compile("DERIVINGCONVERSION|OB_TRAN|CARTESIAN");
    private static final Pattern MERIDIAN = Pattern.compile("PRIMEM[\\[(]\"[^\"]*\",\\s*([-+.\\dE]+)");
    private static final Pattern DEGREE = Pattern.compile("UNIT[\\[(]\"[^\"]*\",\\s*(0\\.01745|1\\.745\\d*E-0*2)");

    private Wkt() {}

    static String name(String text) {
        Matcher name = NAME.matcher(text);
        return name.find() ? name.group(1) : text.strip();
    }

    /** Any datum passes: they differ by a few hundred metres, and the finest cell is 11 km. */
    static void checkGeographic(MapInput input, String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        Matcher meridian = MERIDIAN.matcher(upper);
        if (!GEOGRAPHIC.matcher(upper).find()
                || DERIVED.matcher(upper).find()
                || !DEGREE.matcher(upper).find()
                || (meridian.find() && Double.parseDouble(meridian.group(1)) != 0)) {
            throw input.projected(name(text));
        }
    }
}
