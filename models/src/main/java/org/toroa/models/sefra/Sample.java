package org.toroa.models.sefra;

import java.util.ArrayList;
import java.util.List;

/**
 * Observed fishing whose captures are counted together, code by code: a block of a fishery group, or one year of it.
 *
 * @param label {@code JPN}, {@code JPN,2012-2016} or {@code JPN,2015}
 */
public record Sample(FleetBlock block, String label, FleetSums sums) {
    /** Those of the likelihood. */
    public static List<Sample> fitted(Assessment assessment, Parameters parameters) {
        return assessment.model().byYear() ? finest(assessment, parameters) : byBlock(parameters);
    }

    public static List<Sample> byBlock(Parameters parameters) {
        return parameters.observedBlocks().stream()
                .map(block -> new Sample(block, block.label(), block.sums()))
                .toList();
    }

    /** Year by year, for each fishery group whose records have years. */
    public static List<Sample> finest(Assessment assessment, Parameters parameters) {
        List<Sample> samples = new ArrayList<>();
        for (FleetBlock block : parameters.observedBlocks()) {
            if (!assessment.isObservedByYear(block.fishery())) {
                samples.add(new Sample(block, block.label(), block.sums()));
                continue;
            }
            for (FleetSums year : assessment.parts(block.fishery())) {
                if (year.isObserved() && block.years().contains(year.years().firstYear())) {
                    samples.add(new Sample(
                            block, block.fisheryGroup() + "," + year.years().label(), year));
                }
            }
        }
        return samples;
    }
}
