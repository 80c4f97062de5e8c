package org.toroa.models.fishing;

import org.toroa.models.finding.Place;

/** Observed captures under one capture code or species code. */
public record Captures(Place place, Stratum stratum, String code, Tally birds) implements FishingRow {}
