package org.toroa.numerics.sampler;

/** Dual averaging toward a target acceptance (Hoffman and Gelman 2014, section 3.2). */
final class StepSizeTuner {
    /** Twice the paper's γ. Calmer steps let a short warm-up settle on the target rather than above it. */
    private static final double SHRINKAGE = 0.1;

    private static final double EARLY_DAMPING = 10;
    private static final double FORGETTING = 0.75;

    private final double target;
    private final double logAnchor;
    private int count;
    private double meanShortfall;
    private double logStep;
    private double logAverage;

    StepSizeTuner(double target, double firstStep) {
        this.target = target;
        logAnchor = Math.log(firstStep);
        logStep = logAnchor;
        logAverage = logAnchor;
    }

    void observe(double acceptance) {
        count++;
        meanShortfall += (target - acceptance - meanShortfall) / (count + EARLY_DAMPING);
        logStep = logAnchor - Math.sqrt(count) / SHRINKAGE * meanShortfall;
        logAverage += (logStep - logAverage) * Math.pow(count, -FORGETTING);
    }

    double next() {
        return Math.exp(logStep);
    }

    double settled() {
        return Math.exp(logAverage);
    }
}
