package org.toroa.models.population;

/**
 * Fisher's information about a model's parameters, at their estimates.
 *
 * @param units a change in each parameter that is large but not absurd; 0 for one that is held still
 * @param matrix for the parameters in those units
 */
@SuppressWarnings("ArrayRecordComponent")
public record Information(double[] units, double[][] matrix) {}
