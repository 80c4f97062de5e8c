package org.toroa.models.study;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;

/** A row's cells, read as what they should be. One that is not is reported, and gives a stand-in so that reading can go on. */
public final class DataRow {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "nan", "null", "#n/a", "-");

    public static final String MEND_OF_A_CODE =
            "That is a usual code for a missing value. Give the real one or, if this is it, change its last digit.";

    private final Place place;
    private final List<String> cells;
    private final Function<String, Integer> position;
    private final Findings findings;

    DataRow(Place place, List<String> cells, Function<String, Integer> position, Findings findings) {
        this.place = place;
        this.cells = cells;
        this.position = position;
        this.findings = findings;
    }

    public Place place() {
        return place;
    }

    /** Empty if the table lacks the column. */
    public String text(String column) {
        int at = position.apply(column);
        return at < 0 || at >= cells.size() ? "" : cells.get(at);
    }

    public boolean isMissing(String column) {
        return MISSING.contains(text(column).toLowerCase(Locale.ROOT));
    }

    public String name(String column) {
        if (isMissing(column)) {
            refuse(column, "Fill it in: a blank does not repeat the row above.");
        }
        return text(column);
    }

    /** Such as -999 or 9999. */
    public static boolean isCodeForMissing(String text) {
        return text.matches("-9{2,}(\\.9*0*)?|9{4,}(\\.9*0*)?");
    }

    /** Of a measurement that can have any size, and so has no range to tell a code such as -999 by. */
    public double number(String column) {
        if (isCodeForMissing(text(column))) {
            refuse(column, MEND_OF_A_CODE);
        }
        return number(column, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    public double number(String column, double least, double most) {
        OptionalDouble number = Node.parse(text(column));
        if (number.isPresent() && number.getAsDouble() >= least && number.getAsDouble() <= most) {
            return number.getAsDouble();
        }
        boolean percent = most == 1 && (text(column).endsWith("%") || number.orElse(0) > 1);
        refuse(
                column,
                "Give " + ShapeCheck.described(new Shape.Decimal(least, most))
                        + (percent ? ", not a percentage." : "."));
        return Math.max(least, Math.min(most, 1));
    }

    public int whole(String column, int least, int most) {
        double number = number(column, least, most);
        if (number != Math.rint(number)) {
            refuse(column, "Give a whole number.");
        }
        return (int) number;
    }

    public void refuse(String column, String mend) {
        findings.error(
                place.column(column),
                text(column).isEmpty()
                        ? "The value is missing."
                        : "The value cannot be " + Words.quote(text(column)) + ".",
                mend);
    }
}
