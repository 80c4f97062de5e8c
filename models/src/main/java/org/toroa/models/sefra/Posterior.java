package org.toroa.models.sefra;

import java.util.Arrays;
import org.toroa.models.biology.Taxon;

/** Draws of every parameter. Each array runs by chain, then iteration, and is shared: do not write to it. */
public final class Posterior {
    private final Parameters parameters;
    private final double[][] draws;
    private final double[][] adults;

    /** Takes the draws by parameter. */
    public Posterior(Parameters parameters, double[][] draws) {
        this.parameters = parameters;
        this.draws = draws;
        adults = new double[parameters.piGroups().ofTaxon().size()][];
        Arrays.setAll(adults, this::countAdults);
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
    public double[] catchability(FleetBlock block, int taxon) {
        return draws[
                parameters.catchability(
                        block.index(), parameters.catchabilityGroups().of(taxon))];
    }

    /** The chance that a captured bird is alive. */
    public double[] liveCapture(int fishery, int taxon) {
        return draws[parameters.liveCapture(fishery, parameters.speciesGroups().of(taxon))];
    }

    /** The share of a taxon's captures that is identified at a resolution. */
    public double[] identification(FleetBlock block, int taxon, int resolution) {
        return draws[
                parameters.identification(block.index(), parameters.piGroups().of(taxon), resolution)];
    }

    /** Every so many draws, so that at most {@code most} are left. */
    public Posterior thinned(int most) {
        int kept = Math.min(most, size());
        double[][] few = new double[draws.length][kept];
        for (int p = 0; p < draws.length; p++) {
            for (int i = 0; i < kept; i++) {
                few[p][i] = draws[p][(int) ((long) i * size() / kept)];
            }
        }
        return new Posterior(parameters, few);
    }

    public double[] pBreeding(int taxon) {
        return draws[parameters.pBreeding(taxon)];
    }

    public double[] adults(int taxon) {
        return adults[taxon];
    }

    private double[] countAdults(int taxon) {
        double[] pairs = draws[parameters.breedingPairs(taxon)];
        double[] pBreeding = pBreeding(taxon);
        double[] adults = new double[pairs.length];
        for (int i = 0; i < adults.length; i++) {
            adults[i] = Taxon.adults(pairs[i], pBreeding[i]);
        }
        return adults;
    }

    /** Equation 10: expected observable captures, from some of a block's fishing. */
    public double[] captures(FleetBlock block, int taxon, Exposure exposure) {
        double[] catchability = catchability(block, taxon);
        double[] pBreeding = pBreeding(taxon);
        double[] captures = adults[taxon].clone();
        for (int i = 0; i < captures.length; i++) {
            captures[i] *= catchability[i] * exposure.perAdult(pBreeding[i]);
        }
        return captures;
    }
}
