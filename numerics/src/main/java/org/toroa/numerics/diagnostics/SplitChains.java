package org.toroa.numerics.diagnostics;

/**
 * R̂ and the effective sample size of chains of equal length, laid end to end.
 *
 * <p>Both follow Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021), section 3, and give NaN where the values never
 * vary.
 */
final class SplitChains {
    private final int chains;
    private final int length;
    /** Each value less its own chain's mean. */
    private final double[] deviations;
    /** W: the mean of the chains' variances. */
    private final double within;
    /** var⁺: the variance that the chains would have if they had mixed. */
    private final double pooled;

    SplitChains(double[] values, int chains) {
        this.chains = chains;
        length = values.length / chains;
        deviations = new double[values.length];
        double[] means = new double[chains];
        double grandMean = 0;
        for (int c = 0; c < chains; c++) {
            means[c] = centre(values, c * length);
            grandMean += means[c] / chains;
        }
        double between = 0;
        for (double mean : means) {
            between += (mean - grandMean) * (mean - grandMean) / (chains - 1);
        }
        double variance = autocovariance(0);
        within = variance * length / (length - 1);
        pooled = variance + between;
    }

    private double centre(double[] values, int start) {
        double sum = 0;
        for (int i = start; i < start + length; i++) {
            sum += values[i];
        }
        double mean = sum / length;
        for (int i = start; i < start + length; i++) {
            deviations[i] = values[i] - mean;
        }
        return mean;
    }

    double rhat() {
        return Math.sqrt(pooled / within);
    }

    /** Sums pairs of autocorrelations while they stay positive, forcing them to fall: Geyer's initial monotone rule. */
    double effectiveSize() {
        if (!(pooled > 0)) {
            return Double.NaN;
        }
        double even = 1;
        double pair = even + autocorrelation(1);
        double ceiling = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int lag = 2; lag < length - 3 && pair > 0; lag += 2) {
            ceiling = Math.min(ceiling, pair);
            sum += ceiling;
            even = autocorrelation(lag);
            pair = even + autocorrelation(lag + 1);
        }
        // The last even lag steadies the estimate for antithetic chains. Where no pair was summed, lag 0 counts in
        // full.
        double last = pair >= 0 ? even : Math.max(even, 0);
        double time = -1 + 2 * (Double.isInfinite(ceiling) ? 1 : sum) + last;
        double draws = (double) chains * length;
        return draws / Math.max(time, 1 / Math.log10(draws));
    }

    private double autocorrelation(int lag) {
        return 1 - (within - autocovariance(lag)) / pooled;
    }

    /** Directly: a good chain needs only a few lags, and Commons Math's FFT takes over 5 times as long as 20 of them. */
    private double autocovariance(int lag) {
        double sum = 0;
        for (int start = 0; start < deviations.length; start += length) {
            for (int i = start + lag; i < start + length; i++) {
                sum += deviations[i] * deviations[i - lag];
            }
        }
        return sum / deviations.length;
    }
}
