package org.toroa.overlap.effort;

import org.toroa.models.grid.Longitudes;
import org.toroa.models.table.Spelling;

/** How one year of a fishery group's total effort was raised. Effort is in thousands. */
public record RaisedYear(
        String fisheryGroup, Longitudes region, int year, Method method, double logbook, double raised) {
    public enum Method {
        /** Logbook effort × nominal catch / logbook catch. */
        CATCH_RATIO,
        /** Logbook effort × the regional annually weighted raising factor of the following years. */
        RAWRF,
        /** No logbook: the amount from an adjacent year and the nominal catch, and the pattern from adjacent years. */
        FILLED,
        CARRIED_FORWARD;

        @Override
        public String toString() {
            return Spelling.of(this);
        }
    }
}
