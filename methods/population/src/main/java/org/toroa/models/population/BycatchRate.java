package org.toroa.models.population;

/**
 * A rate that was observed in a box over a span of months (Table S1.3).
 *
 * @param source the file and row that gave it
 * @param firstStep its first month, from the model's start
 * @param overlap as in {@link FleetOverlap}, but from that month, within the box, and for each thousand hooks or hours
 *     that the fleet set there over the whole span
 * @param rate birds of all populations per thousand hooks or hours
 * @param se of the rate; 0 if none was given
 * @param multiplier the population multiplier: the chance that such a bird is of this colony (Supplement 2.7)
 */
@SuppressWarnings("ArrayRecordComponent")
public record BycatchRate(
        String source, String fleet, int firstStep, double[][] overlap, double rate, double se, double multiplier) {
    public int lastStep() {
        return firstStep + overlap.length - 1;
    }
}
