package org.toroa.ingest.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Spelling;

/**
 * One row's cells, read as what they should be.
 *
 * <p>A cell that is not that is reported, and gives a stand-in so that the other cells can be checked too. Keep nothing
 * from a row unless {@link #isSound}.
 */
public final class Row {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "nan", "null", "#n/a", "-");
    private static final int LONGEST_NAME = 100;
    private static final long LARGEST_COUNT = 1_000_000_000;

    private final Place place;
    private final Header header;
    private final List<String> cells;
    private final DecimalMarks marks;
    private final Findings findings;
    private boolean sound = true;

    Row(Place place, Header header, List<String> cells, DecimalMarks marks, Findings findings) {
        this.place = place;
        this.header = header;
        this.cells = cells;
        this.marks = marks;
        this.findings = findings;
    }

    /** Without the spaces, of any kind, that surround it. */
    static String clean(String cell) {
        return cell.replace('\u00a0', ' ').replace('\uFEFF', ' ').strip();
    }

    public Place place() {
        return place;
    }

    public boolean isSound() {
        return sound;
    }

    public boolean has(Column column) {
        return header.has(column);
    }

    /** Empty if the file lacks the column. */
    public String text(Column column) {
        int position = header.position(column);
        return position < 0 ? "" : clean(cells.get(position));
    }

    public boolean isMissing(Column column) {
        String text = text(column);
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    public void fault(Column column, String cause, String mend) {
        sound = false;
        findings.error(place.column(header.nameOf(column)), cause, mend);
    }

    /** Reports the cell's value, followed by what is wrong with it. */
    public void refuse(Column column, String isWhat, String mend) {
        fault(column, Words.quote(text(column)) + " " + isWhat + ".", mend);
    }

    /** "NA" is a name: it is Namibia's code. */
    public String name(Column column) {
        String name = Normalizer.normalize(CsvTable.unguard(text(column)), Normalizer.Form.NFC);
        if (name.isEmpty()) {
            fault(column, "The value is missing.", "Fill it in: a blank does not repeat the row above.");
        } else if (name.length() > LONGEST_NAME) {
            refuse(column, "is longer than " + LONGEST_NAME + " characters", "Shorten it, or close a stray quote.");
        } else if (name.chars().anyMatch(Character::isISOControl)) {
            refuse(column, "has a line break or control character", "Remove that, or close a stray quote.");
        }
        return name;
    }

    public String code(Column column) {
        return name(column).toUpperCase(Locale.ROOT);
    }

    public <E extends Enum<E>> E choice(Column column, Class<E> choices) {
        Optional<E> choice = Spelling.find(choices, text(column));
        if (choice.isEmpty()) {
            refuse(column, "is not one of the choices", "Write " + Words.either(Spelling.all(choices)) + ".");
        }
        return choice.orElse(choices.getEnumConstants()[0]);
    }

    public BigDecimal number(Column column, double least, double most) {
        BigDecimal standIn = BigDecimal.valueOf(Math.max(least, 0));
        if (isMissing(column)) {
            fault(
                    column,
                    "The value is missing" + (text(column).isEmpty() ? "." : " (" + Words.quote(text(column)) + ")."),
                    least == 0 ? "Give the number, or 0 if it is known to be zero." : "Give the number.");
            return standIn;
        }
        Optional<BigDecimal> number = marks.read(text(column), place.column(header.nameOf(column)));
        if (number.isEmpty()) {
            refuse(column, "is not a number", "Write digits only, with no unit or thousands separator.");
            return standIn;
        }
        double value = number.get().doubleValue();
        if (least == 0 && number.get().signum() < 0) {
            refuse(column, "is negative", "Give 0 or more.");
        } else if (value < least || value > most) {
            refuse(column, "is out of range", "Give " + Decimals.exact(least) + " to " + Decimals.exact(most) + ".");
        } else {
            return number.get();
        }
        return standIn;
    }

    /** For a column whose values are so large that "1.200" is more likely 1200 than 1.2. */
    public BigDecimal largeNumber(Column column, double least, double most) {
        if (DecimalMarks.mayMarkThousands(text(column))) {
            refuse(column, "seems to have a thousands separator", "Write digits only.");
            return BigDecimal.valueOf(least);
        }
        return number(column, least, most);
    }

    public int whole(Column column, double least, double most) {
        BigDecimal number = largeNumber(column, least, most);
        if (number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
            refuse(column, "is not a whole number", "Give a whole number.");
        }
        return number.intValue();
    }

    public int count(Column column) {
        return whole(column, 0, LARGEST_COUNT);
    }
}
