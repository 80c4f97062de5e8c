package org.toroa.projection.management;

import org.toroa.models.finding.Place;
import org.toroa.models.grid.Position;

/** One set in a year's logbook. {@code catchValue} is the market value of its target catch. */
public record FishingSet(String vessel, Position position, double effort, double catchValue, Place place) {}
