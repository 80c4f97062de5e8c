package org.toroa.projection.risk;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.project.Period;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Posterior;
import org.toroa.numerics.summary.Summary;

/** q and π, of each fishery group in each time block. */
public record FleetEstimates(List<Estimate> catchability, List<Estimate> identification) {
    /**
     * One parameter.
     *
     * @param birds the taxa that share it
     * @param resolution of π; empty for q
     */
    public record Estimate(
            String fisheryGroup, Period years, boolean observed, String birds, String resolution, Summary summary) {}

    public static final FleetEstimates NONE = new FleetEstimates(List.of(), List.of());

    /** π is left out where no bird was looked at, since it is then only its prior. */
    public static FleetEstimates of(Posterior posterior) {
        Parameters parameters = posterior.parameters();
        FleetEstimates all = new FleetEstimates(new ArrayList<>(), new ArrayList<>());
        for (FleetBlock block : parameters.blocks()) {
            List<String> groups = parameters.catchabilityGroups().names();
            for (int z = 0; z < groups.size(); z++) {
                all.catchability.add(
                        estimate(block, groups.get(z), "", posterior.of(parameters.catchability(block.index(), z))));
            }
        }
        for (FleetBlock block : parameters.observedBlocks()) {
            for (int g = 0; g < parameters.piGroups().size(); g++) {
                for (int r = 0; r < parameters.resolutions().size(); r++) {
                    all.identification.add(estimate(
                            block,
                            parameters.piGroups().names().get(g),
                            parameters.resolutions().get(r).toString(),
                            posterior.of(parameters.identification(block.index(), g, r))));
                }
            }
        }
        return all;
    }

    private static Estimate estimate(FleetBlock block, String birds, String resolution, double[] draws) {
        return new Estimate(
                block.fisheryGroup(), block.years(), block.observed(), birds, resolution, Summary.of(draws));
    }
}
