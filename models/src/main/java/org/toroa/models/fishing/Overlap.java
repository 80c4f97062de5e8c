package org.toroa.models.fishing;

import java.math.BigDecimal;
import org.toroa.models.finding.Place;

/** Overlap that a user worked out, in thousand hooks per km². It is a decimal, so it adds up alike in any order. */
public record Overlap(Place place, Coverage coverage, Stratum stratum, String species, BigDecimal overlap)
        implements FishingRow {}
