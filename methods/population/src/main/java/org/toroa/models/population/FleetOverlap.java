package org.toroa.models.population;

import org.toroa.models.fishing.EffortUnit;

/**
 * All that the model needs of a super-fleet's effort, so that a fit costs the same for any number of cells.
 *
 * @param overlap by month from the model's start, then {@link Category#slot}: the sum over cells of hooks, or hours,
 *     times the share of those birds that is at sea in the cell (equation 2.6)
 */
@SuppressWarnings("ArrayRecordComponent")
public record FleetOverlap(String name, EffortUnit unit, double[][] overlap) {}
