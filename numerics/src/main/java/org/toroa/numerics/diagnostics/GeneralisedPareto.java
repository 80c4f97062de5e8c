package org.toroa.numerics.diagnostics;

/** The tail of a distribution, by the estimate of Zhang and Stephens (2009). A shape above 1 has no mean. */
// Commons Math has neither this distribution nor its fit, so LeaveOneOutTest holds it to R's loo.
record GeneralisedPareto(double shape, double scale) {
    static final GeneralisedPareto UNKNOWN = new GeneralisedPareto(Double.POSITIVE_INFINITY, Double.NaN);

    private static final int LEAST_GRID = 30;
    /** The shape is drawn toward 0.5, as if by this many further values. */
    private static final int PRIOR_VALUES = 10;

    /** Takes the excesses over a cutoff, ascending. */
    static GeneralisedPareto fit(double[] excesses) {
        int n = excesses.length;
        int grid = LEAST_GRID + (int) Math.sqrt(n);
        double quartile = excesses[(int) (n / 4.0 + 0.5) - 1];
        double[] theta = new double[grid];
        double[] profile = new double[grid];
        double best = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < grid; j++) {
            theta[j] = 1 / excesses[n - 1] + (1 - Math.sqrt(grid / (j + 0.5))) / (3 * quartile);
            double shape = shapeAt(theta[j], excesses);
            profile[j] = n * (Math.log(-theta[j] / shape) - shape - 1);
            best = Math.max(best, profile[j]);
        }
        double weights = 0;
        double weighted = 0;
        for (int j = 0; j < grid; j++) {
            weights += Math.exp(profile[j] - best);
            weighted += Math.exp(profile[j] - best) * theta[j];
        }
        double shape = shapeAt(weighted / weights, excesses);
        return Double.isNaN(shape)
                ? UNKNOWN
                : new GeneralisedPareto(
                        (shape * n + 0.5 * PRIOR_VALUES) / (n + PRIOR_VALUES), -shape * weights / weighted);
    }

    private static double shapeAt(double theta, double[] excesses) {
        double sum = 0;
        for (double excess : excesses) {
            sum += Math.log1p(-theta * excess);
        }
        return sum / excesses.length;
    }

    double quantile(double probability) {
        return scale * Math.expm1(-shape * Math.log1p(-probability)) / shape;
    }
}
