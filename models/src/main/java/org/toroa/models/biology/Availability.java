package org.toroa.models.biology;

import org.toroa.models.finding.Place;

/**
 * Where the adults of a species are in one month.
 *
 * @param pNest the chance that a breeding adult is on its nest in this month
 * @param pSouthern the chance that an adult is in the southern hemisphere
 */
public record Availability(Place place, String species, int month, double pNest, double pSouthern) {}
