package org.toroa.fit.sefra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.toroa.models.biology.Trait;
import org.toroa.models.fishing.Tally;
import org.toroa.models.project.Model;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Exposure;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Sample;
import org.toroa.numerics.prior.Logistic;
import org.toroa.numerics.prior.Prior;

/** The model of docs/method.md at one point, species by species and with dense covariances: none of the short cuts. */
final class AsWritten {
    private final Assessment assessment;
    private final Model model;
    private final Parameters at;
    private final double[] position;
    private final double[] values;

    AsWritten(Assessment assessment, Parameters at, SefraDensity density, double[] position) {
        this.assessment = assessment;
        this.at = at;
        this.position = position;
        model = assessment.model();
        values = new double[at.count()];
        density.parametersAt(position, values);
    }

    private double[] logQ() {
        return at.observedBlocks().stream()
                .flatMapToDouble(block ->
                        Arrays.stream(values, at.catchability(block.index(), 0), at.catchability(block.index() + 1, 0)))
                .map(Math::log)
                .toArray();
    }

    private double[] logitPsi() {
        return at.observedFisheries().stream()
                .flatMapToDouble(f -> Arrays.stream(values, at.liveCapture(f, 0), at.liveCapture(f + 1, 0)))
                .map(Logistic::logit)
                .toArray();
    }

    private double[] logitsOfPi() {
        DoubleStream.Builder logits = DoubleStream.builder();
        for (FleetBlock block : at.observedBlocks()) {
            for (int g = 0; g < at.piGroups().size(); g++) {
                for (int r = 1; r < at.resolutions().size(); r++) {
                    logits.add(Math.log(values[at.identification(block.index(), g, r)]
                            / values[at.identification(block.index(), g, 0)]));
                }
            }
        }
        return logits.build().toArray();
    }

    /** The biological priors' own coordinates, log q, logit Ψ, the logits of π and the logs of any dispersions. */
    double[] linkScale() {
        double[] dispersions = at.dispersions().stream()
                .mapToDouble(name -> Math.log(dispersion(name)))
                .toArray();
        return Stream.of(
                        Arrays.copyOf(position, 2 * assessment.taxa().size()),
                        logQ(),
                        logitPsi(),
                        logitsOfPi(),
                        dispersions)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private double dispersion(String name) {
        return values[at.dispersion(name)];
    }

    /** On the link scale, up to a constant. */
    double logDensity() {
        double sum =
                -Arrays.stream(logitsOfPi()).map(logit -> logit * logit / 2).sum();
        for (Sample sample : Sample.fitted(assessment, at)) {
            for (int k = 0; k < assessment.codes().size(); k++) {
                sum += logLikelihood(sample, k);
            }
        }
        int taxa = assessment.taxa().size();
        Prior.Point point = new Prior.Point();
        for (int i = 0; i < 2 * taxa; i++) {
            assessment
                    .taxa()
                    .get(i % taxa)
                    .prior(i < taxa ? Trait.N_BREEDING_PAIRS : Trait.P_BREEDING)
                    .evaluate(position[i], point);
            assertThat(values[at.breedingPairs(0) + i]).isEqualTo(point.value());
            sum += point.logDensity();
        }
        sum += logNormal(Parameters.SPECIES_EFFECT_SD, 0.5, 0.5)
                + logNormal(Parameters.CLUSTERING, 1, 1)
                + logNormal(Parameters.YEAR_CV, 0.25, 0.75);
        return sum
                + effectsPrior(logQ(), at.catchabilityGroups().size(), model.speciesEffects(), model.logQPrior())
                + effectsPrior(logitPsi(), at.speciesGroups().size(), false, Optional.of(new Model.Normal(0, 5)));
    }

    private double logNormal(String name, double median, double sd) {
        return at.dispersions().contains(name) ? -Math.pow(Math.log(dispersion(name) / median) / sd, 2) / 2 : 0;
    }

    /** Equations 4, 5, 9, 10, 15 and 18 to 21. */
    private double logLikelihood(Sample sample, int code) {
        double expected = 0;
        double cumulative = 0;
        double alive = 0;
        Set<String> codesWithin = new HashSet<>();
        for (int s = 0; s < assessment.taxa().size(); s++) {
            List<String> codes = assessment.taxa().get(s).codes();
            int r = codes.indexOf(assessment.codes().get(code));
            if (r >= 0) {
                double pBreeding = values[at.pBreeding(s)];
                Exposure exposure = sample.sums().observed().get(s);
                double captures = values[
                                at.catchability(
                                        sample.block().index(),
                                        at.catchabilityGroups().of(s))]
                        * (2 * values[at.breedingPairs(s)] / pBreeding)
                        * (exposure.atLarge() - pBreeding * exposure.nesting());
                int pi = at.identification(sample.block().index(), at.piGroups().of(s), 0);
                expected += captures * values[pi + r];
                cumulative += captures * Arrays.stream(values, pi, pi + r + 1).sum();
                alive += captures
                        * values[pi + r]
                        * values[
                                at.liveCapture(
                                        sample.block().fishery(),
                                        at.speciesGroups().of(s))];
                codesWithin.addAll(codes.subList(model.isCumulative() ? 0 : r, r + 1));
            }
        }
        if (expected == 0) {
            return 0;
        }
        List<Tally> captures = sample.sums().captures();
        double count = codesWithin.stream()
                .mapToDouble(
                        name -> captures.get(assessment.codes().indexOf(name)).caught())
                .sum();
        Tally birds = captures.get(code);
        return ofCount(count, model.isCumulative() ? cumulative : expected)
                + BinomialDistribution.of((int) birds.ofKnownStatus(), alive / expected)
                        .logProbability((int) birds.alive());
    }

    private double ofCount(double count, double mean) {
        if (!model.isNegativeBinomial()) {
            return count * Math.log(mean) - mean;
        }
        double variance =
                mean * (1 + dispersion(Parameters.CLUSTERING)) + Math.pow(dispersion(Parameters.YEAR_CV) * mean, 2);
        double size = mean * mean / (variance - mean);
        return LogGamma.value(count + size)
                - LogGamma.value(size)
                + size * Math.log(mean / variance)
                + count * Math.log(1 - mean / variance);
    }

    /** A multivariate normal. Standard normal effects that sum to zero over n have covariance δ − 1 / n. */
    private double effectsPrior(double[] predictors, int columns, boolean crossed, Optional<Model.Normal> prior) {
        Model.Normal intercept = prior.orElse(new Model.Normal(0, 1));
        int n = predictors.length;
        int rows = n / columns;
        double[][] system = new double[n][n + 2];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                boolean sameRow = i / columns == j / columns;
                system[i][j] = Math.pow(intercept.sd(), 2) + delta(sameRow) - 1.0 / rows;
                system[i][j] += crossed
                        ? delta(at.speciesGroups().of(i % columns)
                                        == at.speciesGroups().of(j % columns))
                                - 1.0 / at.speciesGroups().size()
                                + delta(i == j) * Math.pow(dispersion(Parameters.SPECIES_EFFECT_SD), 2)
                        : delta(sameRow) * (delta(i == j) - 1.0 / columns);
            }
            system[i][n] = predictors[i] - intercept.mean();
            system[i][n + 1] = 1;
        }
        double twiceMinus = eliminate(system);
        double weighted = 0;
        double weight = 0;
        for (int i = 0; i < n; i++) {
            twiceMinus += (predictors[i] - intercept.mean()) * system[i][n] / system[i][i];
            weighted += system[i][n] / system[i][i];
            weight += system[i][n + 1] / system[i][i];
        }
        // A flat prior is this one with a common shift integrated out.
        return -(prior.isPresent() ? twiceMinus : twiceMinus - weighted * weighted / weight + Math.log(weight)) / 2;
    }

    private static double delta(boolean same) {
        return same ? 1 : 0;
    }

    /** Makes the square part of the rows diagonal, and returns the log of its absolute determinant. */
    static double eliminate(double[][] rows) {
        double logDeterminant = 0;
        for (int c = 0; c < rows.length; c++) {
            int column = c;
            Arrays.sort(rows, c, rows.length, (a, b) -> Double.compare(Math.abs(b[column]), Math.abs(a[column])));
            logDeterminant += Math.log(Math.abs(rows[c][c]));
            for (int r = 0; r < rows.length; r++) {
                double factor = r == c ? 0 : rows[r][c] / rows[c][c];
                for (int j = c; factor != 0 && j < rows[r].length; j++) {
                    rows[r][j] -= factor * rows[c][j];
                }
            }
        }
        return logDeterminant;
    }
}
