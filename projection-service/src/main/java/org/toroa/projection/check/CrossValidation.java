package org.toroa.projection.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.toroa.models.fishing.Tally;
import org.toroa.models.project.Period;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Posterior;
import org.toroa.models.sefra.Sample;
import org.toroa.numerics.diagnostics.LeaveOneOut;
import org.toroa.numerics.distribution.NegativeBinomial;

/** PSIS-LOO, leaving out one term of the likelihood at a time: a sample's birds under one code, and how many were alive. */
public record CrossValidation(List<Point> points) {
    /** What is left out. In a cumulative likelihood, {@code counted} includes the birds of all finer codes. */
    public record Datum(
            String fisheryGroup, Period years, String code, long counted, boolean cumulative, Tally birds) {}

    public record Point(Datum datum, LeaveOneOut estimate) {}

    /** Of elpd: positive where this fit predicts better than the other. */
    public record Difference(double elpd, double error) {}

    public static CrossValidation of(Assessment assessment, Posterior posterior) {
        return new CrossValidation(Sample.fitted(assessment, posterior.parameters()).parallelStream()
                .flatMap(sample -> points(assessment, posterior, sample).stream())
                .toList());
    }

    private static List<Point> points(Assessment assessment, Posterior posterior, Sample sample) {
        ExpectedCaptures expected = new ExpectedCaptures(sample, posterior);
        List<Tally> captures = sample.sums().captures();
        long[] counted = captures.stream().mapToLong(Tally::caught).toArray();
        double[][] means = expected.caught.clone();
        boolean cumulative = assessment.model().isCumulative();
        int[] coarser = posterior.parameters().coarserCodes();
        List<Point> points = new ArrayList<>();
        for (int k = 0; k < counted.length; k++) {
            if (expected.isPossible(k)) {
                Datum datum = new Datum(
                        sample.block().fisheryGroup(),
                        sample.sums().years(),
                        assessment.codes().get(k),
                        counted[k],
                        cumulative,
                        captures.get(k));
                double[] logLikelihood = ofCount(counted[k], means[k], expected);
                addStatus(captures.get(k), expected.alive[k], expected.caught[k], logLikelihood);
                points.add(new Point(datum, LeaveOneOut.of(logLikelihood)));
            }
            if (cumulative && coarser[k] >= 0) {
                counted[coarser[k]] += counted[k];
                means[coarser[k]] = sum(means[coarser[k]], means[k]);
            }
        }
        return points;
    }

    private static double[] sum(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] + other[i])
                .toArray();
    }

    private static double[] ofCount(long counted, double[] means, ExpectedCaptures expected) {
        double count = (double) counted;
        double constant = logFactorial(counted);
        NegativeBinomial negativeBinomial = new NegativeBinomial();
        double[] logLikelihood = new double[means.length];
        for (int i = 0; i < means.length; i++) {
            double excess = expected.excess(means[i], i);
            double kernel = excess > 0
                    ? negativeBinomial.logKernel(count, means[i], excess)
                    : timesLog(counted, means[i]) - means[i];
            logLikelihood[i] = kernel - constant;
        }
        return logLikelihood;
    }

    private static void addStatus(Tally birds, double[] alive, double[] caught, double[] logLikelihood) {
        if (birds.ofKnownStatus() > 0) {
            double ways =
                    logFactorial(birds.ofKnownStatus()) - logFactorial(birds.alive()) - logFactorial(birds.dead());
            for (int i = 0; i < alive.length; i++) {
                double share = alive[i] / caught[i];
                logLikelihood[i] += ways + timesLog(birds.alive(), share) + timesLog(birds.dead(), 1 - share);
            }
        }
    }

    private static double timesLog(long count, double value) {
        return count == 0 ? 0 : count * Math.log(value);
    }

    private static double logFactorial(long count) {
        return LogGamma.value(count + 1.0);
    }

    private double[] each(ToDoubleFunction<LeaveOneOut> figure) {
        return points.stream().map(Point::estimate).mapToDouble(figure).toArray();
    }

    public double elpd() {
        return Arrays.stream(each(LeaveOneOut::elpd)).sum();
    }

    public double error() {
        return LeaveOneOut.errorOfSum(each(LeaveOneOut::elpd));
    }

    public double effectiveParameters() {
        return Arrays.stream(each(LeaveOneOut::effectiveParameters)).sum();
    }

    /** The number of points whose Pareto k is too high. */
    public long unreliable() {
        return points.stream().filter(point -> !point.estimate.isReliable()).count();
    }

    /** Empty unless both fits are of the same counts: other years, codes or sums make an elpd of another size. */
    public Optional<Difference> against(CrossValidation other) {
        if (!data().equals(other.data())) {
            return Optional.empty();
        }
        double[] differences = IntStream.range(0, points.size())
                .mapToDouble(i -> points.get(i).estimate.elpd()
                        - other.points.get(i).estimate.elpd())
                .toArray();
        return Optional.of(new Difference(elpd() - other.elpd(), LeaveOneOut.errorOfSum(differences)));
    }

    private List<Datum> data() {
        return points.stream().map(Point::datum).toList();
    }
}
