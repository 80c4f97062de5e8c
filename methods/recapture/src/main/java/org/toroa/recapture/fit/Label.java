package org.toroa.recapture.fit;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A variable's level, as it appears in an estimate's name.
 *
 * @param order among the variable's levels; for a single year, that year
 */
record Label(String variable, String text, int order) implements Comparable<Label> {
    private static final Comparator<Label> LEVELS =
            Comparator.comparing(Label::variable).thenComparingInt(Label::order).thenComparing(Label::text);

    private static final Pattern NOT_OF_A_NAME = Pattern.compile("[^\\p{L}\\p{N}_]+");

    boolean isYear() {
        return variable.equals(Variables.TIME) && text.equals(Integer.toString(order));
    }

    /** As phi_male_1984: the year comes last, and a life cycle can use the name as it is. */
    static String name(String parameter, Collection<Label> labels) {
        StringBuilder name = new StringBuilder(parameter);
        StringBuilder year = new StringBuilder();
        for (Label label : labels) {
            (label.isYear() ? year : name).append('_').append(label.text);
        }
        name.append(year);
        return NOT_OF_A_NAME.matcher(name).replaceAll("_");
    }

    static int compare(List<Label> some, List<Label> others) {
        return Arrays.compare(some.toArray(Label[]::new), others.toArray(Label[]::new));
    }

    @Override
    public int compareTo(Label other) {
        return LEVELS.compare(this, other);
    }
}
