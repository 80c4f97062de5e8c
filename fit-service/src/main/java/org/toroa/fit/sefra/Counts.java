package org.toroa.fit.sefra;

import org.toroa.models.fishing.Tally;
import org.toroa.models.project.Model;
import org.toroa.models.sefra.Parameters;
import org.toroa.numerics.distribution.NegativeBinomial;

/** The likelihood of the numbers caught where it is not equation 21: cumulative (equation 20), negative binomial, or both. */
final class Counts {
    private final Dispersion clustering;
    private final Dispersion yearCv;
    private final NegativeBinomial negativeBinomial = new NegativeBinomial();
    /** Both by sample, then code. A count is also part of the one above it, which comes later; −1 for none. */
    private final int[] above;

    private final double[] counted;

    Counts(Model model, Parameters parameters, Cohorts cohorts, Dispersion clustering, Dispersion yearCv) {
        this.clustering = clustering;
        this.yearCv = yearCv;
        int[] coarser = parameters.coarserCodes();
        counted = cohorts.captures.stream().mapToDouble(Tally::caught).toArray();
        above = new int[counted.length];
        for (int k = 0; k < above.length; k++) {
            int code = k % coarser.length;
            above[k] = model.isCumulative() && coarser[code] >= 0 ? k - code + coarser[code] : -1;
        }
        cumulate(counted);
    }

    private void cumulate(double[] values) {
        for (int k = 0; k < values.length; k++) {
            if (above[k] >= 0) {
                values[above[k]] += values[k];
            }
        }
    }

    /** Takes the expected empirical captures, and replaces them with the derivatives along them. */
    double logLikelihood(double[] expected) {
        cumulate(expected);
        double logLikelihood = clustering.isPresent() ? overdispersed(expected) : poisson(expected);
        for (int k = expected.length - 1; k >= 0; k--) {
            if (above[k] >= 0) {
                expected[k] += expected[above[k]];
            }
        }
        return logLikelihood;
    }

    private double poisson(double[] expected) {
        double logLikelihood = 0;
        for (int k = 0; k < counted.length; k++) {
            double mean = expected[k];
            logLikelihood += counted[k] > 0 ? counted[k] * Math.log(mean) - mean : -mean;
            expected[k] = counted[k] > 0 ? counted[k] / mean - 1 : -1;
        }
        return logLikelihood;
    }

    /** The variance is μ (1 + clustering) + (cv × μ)². */
    private double overdispersed(double[] expected) {
        double perBird = yearCv.value() * yearCv.value();
        double logLikelihood = 0;
        double alongClustering = 0;
        double alongPerBird = 0;
        for (int k = 0; k < counted.length; k++) {
            double mean = expected[k];
            logLikelihood += negativeBinomial.logKernel(counted[k], mean, clustering.value() + perBird * mean);
            expected[k] = negativeBinomial.alongMean() + perBird * negativeBinomial.alongExcess();
            alongClustering += negativeBinomial.alongExcess();
            alongPerBird += negativeBinomial.alongExcess() * mean;
        }
        clustering.addLogGradient(alongClustering * clustering.value());
        yearCv.addLogGradient(2 * alongPerBird * perBird);
        return logLikelihood;
    }
}
