package org.toroa.numerics.diagnostics;

/** How well the chains mixed for one parameter. NaN means that they never moved. */
public record Mixing(String parameter, double rhat, double bulkEss, double tailEss) {}
