package org.toroa.models.fishing;

import java.util.OptionalDouble;
import org.toroa.models.finding.Place;
import org.toroa.models.grid.Longitudes;

/**
 * The fish that a fishery group caught in a region and year, in any one unit of weight.
 *
 * @param nominal as declared for the year
 * @param logbook the sum of its logbooks; empty if there are none, or they give no weights
 */
public record CatchWeights(
        Place place, String fisheryGroup, Longitudes region, int year, double nominal, OptionalDouble logbook) {}
