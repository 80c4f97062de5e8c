package org.toroa.projection.management;

import java.util.List;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.grid.Position;
import org.toroa.projection.viability.Require;

/**
 * Circles about a colony that might be closed to a fishery.
 *
 * @param bycatchRate the life cycle's rate that is in proportion to the birds caught
 * @param logCapturesPerKm the Poisson regression's coefficient of distance from the colony. Its other terms are held
 *     fixed, and so cancel
 */
public record Closure(
        String bycatchRate,
        Position colony,
        List<Double> radiiKm,
        double logCapturesPerKm,
        List<FishingSet> logbook,
        Place place) {

    void check(Findings findings) {
        Require require = new Require(place, findings);
        radiiKm.forEach(radius -> require.that(radius, km -> km >= 0, "A closure's radius", "0 or more"));
        require.that(
                logCapturesPerKm, slope -> Math.abs(slope) <= 1, "The effect of a km on log captures", "from -1 to 1");
        if (logCapturesPerKm > 0) {
            findings.warn(
                    place,
                    "Captures rise with distance from the colony, so a closure will add to them.",
                    "Check the sign of the effect of distance.");
        }
        check(colony, place, findings);
        if (logbook.isEmpty()) {
            findings.error(place, "The logbook has no sets.", "Give a year's sets.");
        }
        for (FishingSet set : logbook) {
            check(set.position(), set.place(), findings);
            Require ofSet = new Require(set.place(), findings);
            ofSet.that(set.effort(), effort -> effort > 0, "The effort", "above 0");
            ofSet.that(set.catchValue(), value -> value >= 0, "The value of the catch", "0 or more");
        }
    }

    private static void check(Position position, Place place, Findings findings) {
        if (!position.isOnEarth()) {
            findings.error(
                    place,
                    "The position is not on Earth.",
                    "Give a latitude from -90 to 90 and a longitude from -180 to 360.");
        }
    }
}
