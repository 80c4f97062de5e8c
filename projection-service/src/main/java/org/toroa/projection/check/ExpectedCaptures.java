package org.toroa.projection.check;

import java.util.List;
import org.toroa.models.sefra.Exposure;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Posterior;
import org.toroa.models.sefra.Sample;

/** What the model expects of one sample (equation 18). */
final class ExpectedCaptures {
    /** By code, then draw. */
    final double[][] caught;

    final double[][] alive;
    /** By draw; zero for the Poisson. */
    private final double[] clustering;

    private final double[] yearCv;

    ExpectedCaptures(Sample sample, Posterior posterior) {
        Parameters parameters = posterior.parameters();
        caught = new double[sample.sums().captures().size()][posterior.size()];
        alive = new double[caught.length][posterior.size()];
        List<Exposure> observed = sample.sums().observed();
        for (int s = 0; s < observed.size(); s++) {
            if (observed.get(s).atLarge() > 0) {
                double[] captures = posterior.captures(sample.block(), s, observed.get(s));
                double[] liveCapture = posterior.liveCapture(sample.block().fishery(), s);
                for (int r = 0; r < parameters.resolutions().size(); r++) {
                    int code = parameters.codeOf(s, r);
                    add(
                            captures,
                            posterior.identification(sample.block(), s, r),
                            liveCapture,
                            caught[code],
                            alive[code]);
                }
            }
        }
        clustering = orZero(Parameters.CLUSTERING, posterior);
        yearCv = orZero(Parameters.YEAR_CV, posterior);
    }

    private static void add(double[] captures, double[] pi, double[] liveCapture, double[] caught, double[] alive) {
        for (int i = 0; i < caught.length; i++) {
            double underCode = captures[i] * pi[i];
            caught[i] += underCode;
            alive[i] += underCode * liveCapture[i];
        }
    }

    private static double[] orZero(String name, Posterior posterior) {
        Parameters parameters = posterior.parameters();
        return parameters.dispersions().contains(name)
                ? posterior.of(parameters.dispersion(name))
                : new double[posterior.size()];
    }

    /** A count of this mean has variance mean × (1 + excess). */
    double excess(double mean, int draw) {
        return clustering[draw] + yearCv[draw] * yearCv[draw] * mean;
    }

    /** False for a code whose species the sample never met. */
    boolean isPossible(int code) {
        return caught[code][0] > 0;
    }
}
