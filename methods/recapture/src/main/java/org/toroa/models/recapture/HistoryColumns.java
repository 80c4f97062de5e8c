package org.toroa.models.recapture;

import java.util.List;

/**
 * The columns of a stored table of histories or sightings. Any other column is a trait of the birds. A name with a space
 * in it cannot be a user's.
 */
public final class HistoryColumns {
    /** A history's events, with a space between them. The name goes on with each one's year, where the file has them. */
    public static final String HISTORY = "history ";

    /** Followed by a number: the columns after a MARK history, which do not say whether they are counts or covariates. */
    public static final String UNNAMED = "column ";

    public static final String COUNT = "count";
    public static final String RING = "ring";
    public static final String REMOVED = "removed";
    public static final String AGE = "age_at_marking";

    /** Of a table with one row a sighting. A date is stored as 2023-01-30, or without its day. */
    public static final String WHEN = "when seen";

    public static final String EVENT = "event seen";

    /** The event of an empty cell. */
    public static final String BLANK = "blank";

    private HistoryColumns() {}

    public static boolean isTrait(String column) {
        return !column.isEmpty()
                && !column.contains(" ")
                && !List.of(COUNT, RING, REMOVED, AGE).contains(column);
    }
}
