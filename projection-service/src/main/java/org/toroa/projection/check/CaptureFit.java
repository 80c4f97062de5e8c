package org.toroa.projection.check;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.fishing.Tally;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Posterior;
import org.toroa.models.sefra.Sample;
import org.toroa.numerics.random.RandomStream;
import org.toroa.numerics.summary.Summary;

/**
 * Observed captures under one code beside the model's (equation 18). All but {@code observedInPeriod} are per year.
 *
 * @param predicted a new count over the period, which the observed one should resemble
 */
public record CaptureFit(
        String fisheryGroup, String code, long observedInPeriod, double observed, Summary expected, Summary predicted) {
    /** For each fishery group that was observed. */
    public static List<CaptureFit> all(Assessment assessment, Posterior posterior) {
        List<Sample> samples = Sample.fitted(assessment, posterior.parameters());
        return posterior.parameters().observedFisheries().parallelStream()
                .flatMap(f -> of(assessment, posterior, f, samples).stream())
                .toList();
    }

    private static List<CaptureFit> of(Assessment assessment, Posterior posterior, int fishery, List<Sample> samples) {
        double[][] expected = new double[assessment.codes().size()][posterior.size()];
        double[][] extraVariance = new double[expected.length][posterior.size()];
        for (Sample sample : samples) {
            if (sample.block().fishery() == fishery) {
                ExpectedCaptures part = new ExpectedCaptures(sample, posterior);
                for (int k = 0; k < expected.length; k++) {
                    add(part, k, expected[k], extraVariance[k]);
                }
            }
        }
        String group = assessment.fisheryGroups().get(fishery);
        int years = assessment.settings().period().years();
        List<Tally> captures = assessment.whole(fishery).captures();
        List<CaptureFit> fits = new ArrayList<>();
        for (int k = 0; k < expected.length; k++) {
            String code = assessment.codes().get(k);
            RandomStream random =
                    new RandomStream(assessment.settings().sampler().seed(), "captures " + code + " " + group);
            double[] predicted = new double[posterior.size()];
            for (int i = 0; i < predicted.length; i++) {
                // A sum of negative binomials is drawn as the one with its mean and variance.
                predicted[i] = random.negativeBinomial(expected[k][i], extraVariance[k][i] / expected[k][i]) / years;
                expected[k][i] /= years;
            }
            long caught = captures.get(k).caught();
            fits.add(new CaptureFit(
                    group, code, caught, (double) caught / years, Summary.of(expected[k]), Summary.of(predicted)));
        }
        return fits;
    }

    private static void add(ExpectedCaptures part, int code, double[] expected, double[] extraVariance) {
        double[] means = part.caught[code];
        for (int i = 0; i < means.length; i++) {
            expected[i] += means[i];
            extraVariance[i] += means[i] * part.excess(means[i], i);
        }
    }

    public boolean isInsideInterval() {
        return observed >= predicted.lower() && observed <= predicted.upper();
    }
}
