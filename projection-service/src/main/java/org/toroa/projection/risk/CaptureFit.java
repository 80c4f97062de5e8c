package org.toroa.projection.risk;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Posterior;
import org.toroa.numerics.random.RandomStream;
import org.toroa.numerics.summary.Summary;

/**
 * Observed captures under one code beside the model's (equation 18). All but {@code observedInPeriod} are per year.
 *
 * @param predicted a new Poisson count over the period, which the observed one should resemble
 */
public record CaptureFit(
        String fisheryGroup, String code, long observedInPeriod, double observed, Summary expected, Summary predicted) {
    static List<CaptureFit> of(Assessment assessment, Posterior posterior, int fishery) {
        String group = assessment.fisheryGroups().get(fishery);
        int years = assessment.settings().period().years();
        double[][] expected = expected(assessment, posterior, fishery);
        List<CaptureFit> fits = new ArrayList<>();
        for (int k = 0; k < expected.length; k++) {
            String code = assessment.codes().get(k);
            RandomStream random =
                    new RandomStream(assessment.settings().sampler().seed(), "captures " + code + " " + group);
            double[] predicted = new double[posterior.size()];
            for (int i = 0; i < predicted.length; i++) {
                predicted[i] = random.poisson(expected[k][i]) / years;
                expected[k][i] /= years;
            }
            long caught = assessment.captures(fishery, k).caught();
            fits.add(new CaptureFit(
                    group, code, caught, (double) caught / years, Summary.of(expected[k]), Summary.of(predicted)));
        }
        return fits;
    }

    /** By code, over the whole period. */
    private static double[][] expected(Assessment assessment, Posterior posterior, int fishery) {
        Parameters parameters = posterior.parameters();
        double[][] expected = new double[assessment.codes().size()][posterior.size()];
        for (int s = 0; s < assessment.taxa().size(); s++) {
            double[] captures = posterior.captures(fishery, s, assessment.observed(fishery, s));
            for (int r = 0; r < parameters.resolutions().size(); r++) {
                double[] pi = posterior.of(parameters.identification(fishery, parameters.piGroupOf(s), r));
                addProduct(expected[parameters.codeOf(s, r)], captures, pi);
            }
        }
        return expected;
    }

    private static void addProduct(double[] sum, double[] captures, double[] pi) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += captures[i] * pi[i];
        }
    }

    public boolean isInsideInterval() {
        return observed >= predicted.lower() && observed <= predicted.upper();
    }
}
