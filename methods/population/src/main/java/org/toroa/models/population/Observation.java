package org.toroa.models.population;

/**
 * One year of a series. A gap has none.
 *
 * @param se its standard error; 0 if none was given
 */
public record Observation(Series series, int year, double value, double se) {}
