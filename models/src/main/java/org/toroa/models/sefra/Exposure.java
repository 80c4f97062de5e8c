package org.toroa.models.sefra;

/**
 * The two sums through which the model sees the cube, for one fishery group and taxon.
 *
 * @param atLarge A = Σ overlap × P_SH, in thousand hooks per km²
 * @param nesting B = Σ overlap × P_SH × P_nest
 */
public record Exposure(double atLarge, double nesting) {
    public static final Exposure NONE = new Exposure(0, 0);

    public Exposure plus(Exposure other) {
        return new Exposure(atLarge + other.atLarge, nesting + other.nesting);
    }

    /** Density overlap per adult: equations 5, 7 and 9 give O = N_adults × (A − P_B × B). */
    public double perAdult(double pBreeding) {
        return atLarge - pBreeding * nesting;
    }
}
