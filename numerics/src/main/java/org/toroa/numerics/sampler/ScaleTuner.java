package org.toroa.numerics.sampler;

/**
 * Estimates a diagonal metric from a window of draws and their gradients.
 *
 * <p>The inverse mass is sqrt(variance of draws / variance of gradients) (Seyboldt, Carlson and Carpenter, arXiv
 * 2603.18845). That is exact for an independent normal after two draws, which is why a short warm-up is enough.
 */
final class ScaleTuner {
    private final Spread positions;
    private final Spread gradients;

    ScaleTuner(int dimension) {
        positions = new Spread(dimension);
        gradients = new Spread(dimension);
    }

    void observe(PhasePoint point) {
        positions.add(point.position);
        gradients.add(point.gradient);
    }

    /** A coordinate that never moved keeps its scale. */
    void update(double[] scale) {
        for (int i = 0; i < scale.length; i++) {
            double estimate = Math.sqrt(Math.sqrt(positions.squares[i] / gradients.squares[i]));
            if (estimate > 0 && Double.isFinite(estimate)) {
                scale[i] = estimate;
            }
        }
    }

    /** Welford's running sums of squared deviations. */
    private static final class Spread {
        private final double[] mean;
        private final double[] squares;
        private int count;

        Spread(int dimension) {
            mean = new double[dimension];
            squares = new double[dimension];
        }

        void add(double[] values) {
            double weight = 1.0 / ++count;
            for (int i = 0; i < values.length; i++) {
                double deviation = values[i] - mean[i];
                mean[i] += deviation * weight;
                squares[i] += deviation * (values[i] - mean[i]);
            }
        }
    }
}
