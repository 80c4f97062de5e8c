package org.toroa.models.cube;

import org.toroa.models.grid.CellValues;

/**
 * Where a species is in a month.
 *
 * @param month 0 for a map that serves all year
 * @param density the share of its population per km² (equation 6)
 */
public record DensityMap(String species, int month, CellValues density) {}
