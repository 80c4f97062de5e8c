package org.toroa.models.lifecycle;

import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Place;
import org.toroa.models.table.Decimals;

/** The range that a worked-out value must stay in. */
record Limit(int slot, Scale scale, String what, Place place) {
    private static final double ROUNDING = 1e-12;

    boolean allows(double value) {
        return value >= scale.least - ROUNDING && value <= scale.most + ROUNDING;
    }

    Finding broken(double value, String when) {
        String shown = Double.isFinite(value) ? Decimals.significant(value, 8) : "no finite number";
        return new Finding(
                place,
                what + " comes to " + shown + when + ", but must be " + scale.range() + ".",
                "Correct the rates or the expressions that it comes from.");
    }
}
