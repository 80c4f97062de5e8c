package org.toroa.models.population;

import java.util.List;
import java.util.Map;

/**
 * One model to fit: the project's own, or a sensitivity run such as those of Supplement 3. Fleets are super-fleets.
 *
 * @param covariates those that act on chick mortality
 * @param susceptibleType whether some birds are caught more easily than the rest
 * @param fixed the values of parameters that are not estimated
 */
public record ModelChoice(
        String name,
        List<String> covariates,
        SusceptibleType susceptibleType,
        Fleets fleets,
        Weights weights,
        Map<String, Double> fixed) {
    public static final String BASE = "base";

    /** How a chick comes by its type. */
    public enum SusceptibleType {
        NONE,
        /** From either parent, so that fishing selects against the type. */
        INHERITED,
        /** The same share of every year's chicks. */
        AT_BIRTH
    }

    /**
     * What is assumed of the fleets.
     *
     * @param without left out, with their bycatch rates
     * @param sameCatchability from a fleet to the one whose catchability it has
     * @param withoutRates whose bycatch rates are not fitted
     * @param ratesTimes for birds that observers do not see
     * @param multiplier in place of each population multiplier of the fleet's rates
     */
    public record Fleets(
            List<String> without,
            Map<String, String> sameCatchability,
            Map<String, Double> effortTimes,
            List<String> withoutRates,
            Map<String, Double> ratesTimes,
            Map<String, Double> multiplier) {
        public static final Fleets AS_GIVEN = new Fleets(List.of(), Map.of(), Map.of(), List.of(), Map.of(), Map.of());
    }

    /**
     * For observations that have no standard error of their own (Supplement 2.10).
     *
     * @param survivalSampleSize the effective number of birds behind a survival rate
     * @param bycatchSd of a bycatch rate times its population multiplier
     */
    public record Weights(double survivalSampleSize, double bycatchSd) {
        public static final Weights PAPER = new Weights(100, 2.2659e-3);
    }

    public ModelChoice withCovariates(String newName, List<String> others) {
        return new ModelChoice(newName, others, susceptibleType, fleets, weights, fixed);
    }
}
