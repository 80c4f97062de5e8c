package org.toroa.fit.sefra;

import java.util.Arrays;
import org.toroa.models.project.Model;
import org.toroa.models.sefra.TaxonGroups;

/**
 * The prior of section 5.1 f: log q = β₀ + β(f) + β(z) + b(f, s), with b normal(0, σ), and the βs as in equation 11.
 *
 * <p>A table of fishery groups by taxa falls into three independent normal parts, as in an analysis of variance: the
 * fishery groups' means, the species groups' means, and what is left, which is b alone.
 */
final class CrossedEffects implements Effects {
    private final int rows;
    private final int[] groupOf;
    private final Model.Normal intercept;
    private final Dispersion sd;
    /** By species group. */
    private final double[] cells;

    private final double[] groupMeans;
    private final double[] weights;
    private final double[] groupGradient;
    private final double[] rowMeans;

    private double alongVariance;

    CrossedEffects(int rows, TaxonGroups speciesGroups, Model.Normal intercept, Dispersion sd) {
        this.rows = rows;
        this.intercept = intercept;
        this.sd = sd;
        groupOf = speciesGroups.ofTaxon().stream().mapToInt(z -> z).toArray();
        cells = new double[speciesGroups.size()];
        for (int z : groupOf) {
            cells[z] += rows;
        }
        groupMeans = new double[cells.length];
        weights = new double[cells.length];
        groupGradient = new double[cells.length];
        rowMeans = new double[rows];
    }

    @Override
    public double logDensity(double[] predictors, double[] gradient) {
        int taxa = groupOf.length;
        double variance = sd.value() * sd.value();
        double mean = average(predictors);
        alongVariance = 0;
        double logDensity = ofGroups(variance);

        double rowVariance = 1 + variance / taxa;
        double rowSquares = 0;
        double squares = 0;
        for (int f = 0; f < rows; f++) {
            double effect = rowMeans[f] - mean;
            rowSquares += effect * effect;
            double shared = effect / (rowVariance * taxa);
            for (int s = 0; s < taxa; s++) {
                double left = predictors[f * taxa + s] - effect - groupMeans[groupOf[s]];
                squares += left * left;
                gradient[f * taxa + s] = groupGradient[groupOf[s]] - shared - left / variance;
            }
        }
        int freedom = rows * taxa - (rows - 1) - cells.length;
        alongVariance += 0.5 * (rowSquares / rowVariance - (rows - 1)) / (rowVariance * taxa);
        sd.addLogGradient(2 * variance * alongVariance + squares / variance - freedom);
        return logDensity
                - 0.5 * (rowSquares / rowVariance + (rows - 1) * Math.log(rowVariance) + squares / variance)
                - freedom * sd.log();
    }

    /** Returns the grand mean. */
    private double average(double[] predictors) {
        Arrays.fill(groupMeans, 0);
        double mean = 0;
        for (int f = 0; f < rows; f++) {
            double sum = 0;
            for (int s = 0; s < groupOf.length; s++) {
                sum += predictors[f * groupOf.length + s];
                groupMeans[groupOf[s]] += predictors[f * groupOf.length + s];
            }
            rowMeans[f] = sum / groupOf.length;
            mean += rowMeans[f] / rows;
        }
        for (int z = 0; z < cells.length; z++) {
            groupMeans[z] /= cells[z];
        }
        return mean;
    }

    /**
     * The species groups' means have covariance diag(1 + σ² / cells) + ρ 11ᵀ, where ρ is the intercept's variance less
     * 1 / groups. The Sherman–Morrison formula inverts it.
     */
    private double ofGroups(double variance) {
        double logDensity = 0;
        double weight = 0;
        double weighted = 0;
        for (int z = 0; z < cells.length; z++) {
            weights[z] = 1 / (1 + variance / cells[z]);
            weight += weights[z];
            weighted += weights[z] * (groupMeans[z] - intercept.mean());
            logDensity += 0.5 * Math.log(weights[z]);
        }
        double common = intercept.sd() * intercept.sd() - 1.0 / cells.length;
        boolean flat = Double.isInfinite(common);
        double correction = flat ? 1 / weight : common / (1 + common * weight);
        logDensity -= 0.5 * Math.log(flat ? weight : 1 + common * weight);
        for (int z = 0; z < cells.length; z++) {
            double offset = groupMeans[z] - intercept.mean();
            double pull = weights[z] * (offset - correction * weighted);
            logDensity -= 0.5 * pull * offset;
            groupGradient[z] = -pull / cells[z];
            alongVariance += 0.5 * (pull * pull - weights[z] * (1 - correction * weights[z])) / cells[z];
        }
        return logDensity;
    }
}
