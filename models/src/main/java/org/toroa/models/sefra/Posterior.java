package org.toroa.models.sefra;

import org.toroa.models.biology.Taxon;

/** Draws of every parameter. Each array runs by chain, then iteration, and is shared: do not write to it. */
public final class Posterior {
    private final Parameters parameters;
    private final double[][] draws;

    /** Takes the draws by parameter. */
    public Posterior(Parameters parameters, double[][] draws) {
        this.parameters = parameters;
        this.draws = draws;
    }

    public Parameters parameters() {
        return parameters;
    }

    /** The number of draws, over all chains. */
    public int size() {
        return draws[0].length;
    }

    public double[] of(int parameter) {
        return draws[parameter];
    }

    /** Captures per thousand hooks per bird per km². */
    public double[] catchability(int fishery, int taxon) {
        return draws[parameters.catchability(fishery, parameters.speciesGroupOf(taxon))];
    }

    /** The chance that a captured bird is alive. */
    public double[] liveCapture(int fishery, int taxon) {
        return draws[parameters.liveCapture(fishery, parameters.speciesGroupOf(taxon))];
    }

    public double[] pBreeding(int taxon) {
        return draws[parameters.pBreeding(taxon)];
    }

    public double[] adults(int taxon) {
        double[] pairs = draws[parameters.breedingPairs(taxon)];
        double[] pBreeding = pBreeding(taxon);
        double[] adults = new double[pairs.length];
        for (int i = 0; i < adults.length; i++) {
            adults[i] = Taxon.adults(pairs[i], pBreeding[i]);
        }
        return adults;
    }

    /** Equation 10: expected observable captures over the whole period. */
    public double[] captures(int fishery, int taxon, Exposure exposure) {
        double[] catchability = catchability(fishery, taxon);
        double[] pBreeding = pBreeding(taxon);
        double[] captures = adults(taxon);
        for (int i = 0; i < captures.length; i++) {
            captures[i] *= catchability[i] * exposure.perAdult(pBreeding[i]);
        }
        return captures;
    }
}
