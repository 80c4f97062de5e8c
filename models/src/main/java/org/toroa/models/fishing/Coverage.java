package org.toroa.models.fishing;

import org.toroa.models.table.Spelling;

/** Which fishing a figure counts. */
public enum Coverage {
    /** What an observer or a camera watched. */
    OBSERVED,
    /** All of it, the observed included. */
    TOTAL;

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
