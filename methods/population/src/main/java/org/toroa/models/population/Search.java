package org.toroa.models.population;

/**
 * How the likelihood is explored.
 *
 * @param profile whether the project's own model gets profile intervals
 */
public record Search(int starts, long seed, boolean profile) {}
