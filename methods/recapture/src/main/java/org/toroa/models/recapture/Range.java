package org.toroa.models.recapture;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Years or ages, with both ends. */
public record Range(int from, int to) {
    public static final int OPEN = 1_000_000;
    public static final Range ALL = new Range(0, OPEN);
    public static final String MEND = "Write it as 1990, 1990-1995 or 1990+.";
    private static final Pattern WRITTEN = Pattern.compile("(\\d{1,4})(?:\\s*(\\+)|\\s*(?:-|–|to)\\s*(\\d{1,4}))?");

    public static Optional<Range> parse(String text) {
        Matcher parts = WRITTEN.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        int from = Integer.parseInt(parts.group(1));
        int to = parts.group(2) != null ? OPEN : parts.group(3) != null ? Integer.parseInt(parts.group(3)) : from;
        return to < from ? Optional.empty() : Optional.of(new Range(from, to));
    }

    public boolean contains(int value) {
        return value >= from && value <= to;
    }

    /** As part of an estimate's name. */
    public String label() {
        return from == to ? "" + from : to == OPEN ? from + "plus" : from + "to" + to;
    }
}
