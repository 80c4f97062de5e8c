package org.toroa.models.sefra;

import org.toroa.numerics.diagnostics.Convergence;

/** How the sampler fared. {@code seconds} and {@code gradients} include the warm-up, and any earlier attempt. */
public record Sampling(double seconds, long gradients, int attempts, Convergence convergence) {
    public Sampling after(Sampling discarded) {
        return new Sampling(
                seconds + discarded.seconds,
                gradients + discarded.gradients,
                attempts + discarded.attempts,
                convergence);
    }
}
