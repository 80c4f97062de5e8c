package org.toroa.projection.management;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.table.Decimals;

/**
 * What one closure does to a year's fishing, by WebPanel 1 of the flesh-footed shearwater study.
 *
 * <p>Each vessel's effort inside moves to the waters wholly east and wholly west of the circle, in proportion to its
 * own sets there. It then takes those waters' mean catch, and mean captures, per unit of effort. The study is silent on
 * a vessel that has fished neither: here it stops.
 *
 * @param lostCatch in value. It is negative if the effort moves to better grounds
 * @param bycatchShare captures with the closure, over captures without
 */
public record Displacement(
        double radiusKm,
        double effortMovedEast,
        double effortMovedWest,
        double effortStopped,
        double lostCatch,
        double bycatchShare) {

    private static final class Waters {
        double effort;
        double value;
        double captures;

        void add(FishingSet set, double capturesPerEffort) {
            effort += set.effort();
            value += set.catchValue();
            captures += set.effort() * capturesPerEffort;
        }

        /** Some effort that moves here, as a multiple of what is here already. */
        double multiple(double moved) {
            return moved == 0 ? 0 : moved / effort;
        }
    }

    private static final class Vessel {
        double effortInside;
        int setsEast;
        int setsWest;
    }

    static Displacement of(Closure closure, double radiusKm, Findings findings) {
        Waters inside = new Waters();
        Waters east = new Waters();
        Waters west = new Waters();
        Waters northOrSouth = new Waters();
        Map<String, Vessel> vessels = new LinkedHashMap<>();
        double edge = closure.colony().degreesSpannedBy(radiusKm);
        double[] km = closure.logbook().stream()
                .mapToDouble(set -> closure.colony().kmTo(set.position()))
                .toArray();
        // Captures are relative to the worst set's, so that their sum neither overflows nor vanishes.
        double worst = Arrays.stream(km)
                .map(distance -> distance * closure.logCapturesPerKm())
                .max()
                .orElseThrow();
        for (int i = 0; i < km.length; i++) {
            FishingSet set = closure.logbook().get(i);
            Vessel vessel = vessels.computeIfAbsent(set.vessel(), name -> new Vessel());
            double captures = Math.exp(km[i] * closure.logCapturesPerKm() - worst);
            double degreesEast = set.position().degreesEastOf(closure.colony());
            if (km[i] < radiusKm) {
                inside.add(set, captures);
                vessel.effortInside += set.effort();
            } else if (degreesEast > edge) {
                east.add(set, captures);
                vessel.setsEast++;
            } else if (degreesEast < -edge) {
                west.add(set, captures);
                vessel.setsWest++;
            } else {
                northOrSouth.add(set, captures);
            }
        }
        double toEast = 0;
        double toWest = 0;
        double stopped = 0;
        int stranded = 0;
        for (Vessel vessel : vessels.values()) {
            int sets = vessel.setsEast + vessel.setsWest;
            if (sets > 0) {
                toEast += vessel.effortInside * vessel.setsEast / sets;
                toWest += vessel.effortInside * vessel.setsWest / sets;
            } else if (vessel.effortInside > 0) {
                stopped += vessel.effortInside;
                stranded++;
            }
        }
        if (stranded > 0) {
            findings.warn(
                    closure.place(),
                    "A closure of " + Decimals.exact(radiusKm) + " km leaves " + Words.count(stranded, "vessel")
                            + " with no set east or west of it. Their effort inside is taken to stop, and its catch is lost.",
                    "If they would fish elsewhere, both the cost and the gain are less.");
        }
        double outside = east.captures + west.captures + northOrSouth.captures;
        double movedCaptures = east.multiple(toEast) * east.captures + west.multiple(toWest) * west.captures;
        double movedValue = east.multiple(toEast) * east.value + west.multiple(toWest) * west.value;
        return new Displacement(
                radiusKm,
                toEast,
                toWest,
                stopped,
                inside.value - movedValue,
                (outside + movedCaptures) / (outside + inside.captures));
    }
}
