package org.toroa.numerics.optimise;

/**
 * Where one descent ended.
 *
 * @param value infinite if the objective had no value at the start
 * @param largestGradient the largest absolute element of the gradient there
 * @param converged whether nothing that matters is left to gain
 */
@SuppressWarnings("ArrayRecordComponent")
public record Minimum(double[] position, double value, double largestGradient, int evaluations, boolean converged) {}
