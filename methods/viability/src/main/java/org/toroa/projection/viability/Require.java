package org.toroa.projection.viability;

import java.util.function.DoublePredicate;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.table.Decimals;

/** Reports a number that is out of its range, or is not finite. */
public record Require(Place place, Findings findings) {
    public void that(double value, DoublePredicate allowed, String what, String range) {
        if (!Double.isFinite(value) || !allowed.test(value)) {
            findings.error(place, what + " is " + Decimals.exact(value) + ".", "Give a number that is " + range + ".");
        }
    }
}
