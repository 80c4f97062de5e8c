package org.toroa.projection.whatif;

import java.util.Arrays;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.risk.Quantity;
import org.toroa.projection.risk.TaxonRisk;

/** One taxon under a what-if. Each change is after less before, draw by draw. Deaths are for a year. */
public record TaxonChange(
        TaxonRisk before,
        Summary deaths,
        Summary changeInDeaths,
        Summary relativeMortality,
        Summary changeInRelativeMortality) {
    static TaxonChange of(TaxonRisk before, double[] deaths) {
        double[] growth = before.draws(Quantity.MAX_GROWTH);
        double[] change = new double[deaths.length];
        Arrays.setAll(change, i -> deaths[i] - before.draws(Quantity.DEATHS)[i]);
        return new TaxonChange(
                before,
                Summary.of(deaths),
                Summary.of(change),
                Summary.of(over(deaths, growth)),
                Summary.of(over(change, growth)));
    }

    static double[] over(double[] deaths, double[] maxGrowth) {
        double[] ratios = new double[deaths.length];
        Arrays.setAll(ratios, i -> deaths[i] / maxGrowth[i]);
        return ratios;
    }
}
