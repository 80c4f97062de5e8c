package org.toroa.fit.sefra;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.toroa.numerics.random.RandomStream;

/**
 * How log q, or logit Ψ, differs among the observed fleets in each draw, and so what another fleet's might be.
 *
 * <p>The table of fleets by groups of taxa has a mean for each group, an effect for each fleet, and what is left. The
 * variances of the last two each count the prior's variance of 1 as one more degree of freedom, so that one observed
 * fleet, or two that happen to agree, do not make another look certain.
 */
final class Spread {
    /** By group, then draw. */
    private final double[][] means;
    /** By draw. */
    private final double[] fleetSd;

    private final double[] residualSd;

    /**
     * Takes the draws by parameter, and where each row's run of {@code groups} parameters starts. A fleet may have a row
     * for each time block, but those are not further fleets, and must not make a new one look more certain.
     */
    Spread(double[][] draws, List<Integer> rows, int fleets, int groups, DoubleUnaryOperator link) {
        double weightOfRow = (double) fleets / rows.size();
        means = new double[groups][draws[0].length];
        fleetSd = new double[draws[0].length];
        residualSd = new double[fleetSd.length];
        double[][] table = new double[rows.size()][groups];
        // The means are themselves estimates, from this many fleets.
        double widening = 1 + 1.0 / fleets;
        for (int i = 0; i < fleetSd.length; i++) {
            for (int f = 0; f < rows.size(); f++) {
                for (int z = 0; z < groups; z++) {
                    table[f][z] = link.applyAsDouble(draws[rows.get(f) + z][i]);
                    means[z][i] += table[f][z] / rows.size();
                }
            }
            double effects = 0;
            double residuals = 0;
            for (double[] row : table) {
                double effect = 0;
                for (int z = 0; z < groups; z++) {
                    effect += (row[z] - means[z][i]) / groups;
                }
                effects += effect * effect;
                for (int z = 0; z < groups; z++) {
                    double residual = row[z] - means[z][i] - effect;
                    residuals += residual * residual;
                }
            }
            fleetSd[i] = Math.sqrt(widening * (1 + weightOfRow * effects) / fleets);
            residualSd[i] = Math.sqrt(widening * (1 + weightOfRow * residuals) / (1 + (fleets - 1) * (groups - 1)));
        }
    }

    /** Overwrites the run of parameters that starts at {@code first} with a new fleet's. */
    void draw(RandomStream random, DoubleUnaryOperator inverseLink, double[][] draws, int first) {
        double[] own = new double[means.length];
        for (int i = 0; i < fleetSd.length; i++) {
            double effect = fleetSd[i] * random.normal();
            double mean = 0;
            for (int z = 0; z < own.length; z++) {
                own[z] = random.normal();
                mean += own[z] / own.length;
            }
            for (int z = 0; z < own.length; z++) {
                draws[first + z][i] = inverseLink.applyAsDouble(means[z][i] + effect + residualSd[i] * (own[z] - mean));
            }
        }
    }
}
