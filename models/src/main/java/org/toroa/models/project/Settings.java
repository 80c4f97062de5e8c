package org.toroa.models.project;

import java.util.List;
import org.toroa.models.biology.Resolution;
import org.toroa.models.grid.Grid;
import org.toroa.numerics.sampler.SamplerOptions;

/**
 * toroa.yaml, with defaults filled in and overrides applied.
 *
 * @param periodOverridden whether an override changed the period that the file gives
 * @param resolution finer identifications are moved up to this one
 * @param carryForward whether a fishery group's last year of total effort stands for the years after it
 */
public record Settings(
        String name,
        Period period,
        boolean periodOverridden,
        Grid grid,
        Resolution resolution,
        PiBy piBy,
        SamplerOptions sampler,
        boolean overlapByCell,
        boolean carryForward,
        List<ReadingRule> reading) {
    public static final String FILE = "toroa.yaml";
}
