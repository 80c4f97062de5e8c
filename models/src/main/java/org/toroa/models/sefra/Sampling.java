package org.toroa.models.sefra;

import org.toroa.numerics.diagnostics.Convergence;

/** How the sampler fared. {@code seconds} and {@code gradients} include the warm-up. */
public record Sampling(double seconds, long gradients, Convergence convergence) {}
