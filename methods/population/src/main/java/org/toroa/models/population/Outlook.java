package org.toroa.models.population;

import java.util.List;
import java.util.Map;

/**
 * The futures to project.
 *
 * @param effortYears future effort is the mean of this many of the last years, month by month
 * @param climateYears each future year has the covariates of one of this many of the last years
 */
public record Outlook(int years, int effortYears, int climateYears, List<Scenario> scenarios) {
    /**
     * One future. Changes of climate are in the covariates' own units.
     *
     * @param effortTimes by super-fleet
     * @param effortAsIn by super-fleet, a past year whose effort it has instead
     * @param climateShift added to a covariate in every year
     * @param climateTrend added once more in each year
     */
    public record Scenario(
            String name,
            Map<String, Double> effortTimes,
            Map<String, Integer> effortAsIn,
            Map<String, Double> climateShift,
            Map<String, Double> climateTrend) {
        public static final Scenario CURRENT = new Scenario("current", Map.of(), Map.of(), Map.of(), Map.of());
    }
}
