package org.toroa.ingest.table;

import org.toroa.ingest.effort.EffortSums;
import org.toroa.models.fishing.EffortUnit;

/** The units in which a file may give effort. Days, sets and trips are not among them. */
public enum Unit {
    HOOKS(EffortUnit.HOOKS, 0),
    HUNDRED_HOOKS(EffortUnit.HOOKS, 2),
    THOUSAND_HOOKS(EffortUnit.HOOKS, 3),
    TRAWL_HOURS(EffortUnit.TRAWL_HOURS, 0),
    THOUSAND_TRAWL_HOURS(EffortUnit.TRAWL_HOURS, 3);

    final EffortUnit counts;
    /** Decimal places from this unit to millionths of a hook or hour. */
    final int places;

    final double most;

    Unit(EffortUnit counts, int powerOfTen) {
        this.counts = counts;
        places = EffortSums.PLACES + powerOfTen;
        most = EffortSums.MOST_HOOKS / Math.pow(10, powerOfTen);
    }
}
