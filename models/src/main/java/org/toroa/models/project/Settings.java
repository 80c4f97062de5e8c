package org.toroa.models.project;

import org.toroa.models.biology.Resolution;
import org.toroa.models.grid.Grid;
import org.toroa.numerics.sampler.SamplerOptions;

/**
 * toroa.yaml, with defaults filled in and overrides applied.
 *
 * @param periodOverridden whether an override changed the period that the file gives
 * @param resolution finer identifications are moved up to this one
 */
public record Settings(
        String name,
        Period period,
        boolean periodOverridden,
        Grid grid,
        Resolution resolution,
        PiBy piBy,
        SamplerOptions sampler,
        boolean overlapByCell) {
    public static final String FILE = "toroa.yaml";
}
