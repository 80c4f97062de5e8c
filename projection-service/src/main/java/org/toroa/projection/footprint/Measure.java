package org.toroa.projection.footprint;

import org.toroa.models.table.Spelling;

/** What a map can show. Each is a mean a year, and adds up over cells, months and fishery groups. */
public enum Measure {
    /** In thousands of its fishery group's unit. */
    EFFORT,
    /** Density overlap (equation 9) of the observed fishing: thousands of effort × birds per km². */
    OBSERVED_OVERLAP,
    /** The same of all fishing. */
    OVERLAP,
    DEATHS,
    RELATIVE_MORTALITY;

    /** Then that of hooks cannot be added to that of trawls. */
    public boolean hasUnitOfEffort() {
        return this != DEATHS && this != RELATIVE_MORTALITY;
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
