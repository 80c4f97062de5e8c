package org.toroa.projection.risk;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.toroa.models.biology.Taxon;
import org.toroa.models.biology.Trait;
import org.toroa.models.method.Results;
import org.toroa.models.project.Settings;
import org.toroa.numerics.summary.Summary;

/** One taxon's deaths set against what its population can bear (equations 1 to 3), draw by draw. */
public final class TaxonRisk {
    private final Taxon taxon;
    private final Deaths deaths;
    private final double[] age;
    private final double[] survival;
    private final Map<Quantity, double[]> draws = new EnumMap<>(Quantity.class);
    private final Map<Quantity, Summary> summaries = new EnumMap<>(Quantity.class);

    /** Age and survival are not in the likelihood, so they are drawn from their priors. */
    TaxonRisk(Taxon taxon, Deaths deaths, double[] adults, Settings settings) {
        long seed = settings.sampler().seed();
        this.taxon = taxon;
        this.deaths = deaths;
        int size = adults.length;
        age = taxon.prior(Trait.AGE_BREEDING).draws(seed, "age " + taxon.code(), size);
        survival = taxon.prior(Trait.ADULT_SURVIVAL).draws(seed, "survival " + taxon.code(), size);
        double[] killed = deaths.total();
        double[] rMax = new double[size];
        double[] maxGrowth = new double[size];
        double[] pst = new double[size];
        double[] riskRatio = new double[size];
        double[] relativeMortality = new double[size];
        double[] observableMortality = new double[size];
        for (int i = 0; i < size; i++) {
            rMax[i] = MaximumGrowth.rMax(age[i], survival[i]);
            maxGrowth[i] = rMax[i] * adults[i];
            pst[i] = 0.5 * settings.model().phi() * maxGrowth[i];
            riskRatio[i] = killed[i] / pst[i];
            relativeMortality[i] = killed[i] / maxGrowth[i];
            observableMortality[i] = deaths.observable()[i] / maxGrowth[i];
        }
        draws.put(Quantity.CAPTURES, deaths.captures());
        draws.put(Quantity.DEATHS, killed);
        draws.put(Quantity.CRYPTIC_DEATHS, deaths.cryptic());
        draws.put(Quantity.N_ADULTS, adults);
        draws.put(Quantity.R_MAX, rMax);
        draws.put(Quantity.MAX_GROWTH, maxGrowth);
        draws.put(Quantity.PST, pst);
        draws.put(Quantity.RISK_RATIO, riskRatio);
        draws.put(Quantity.RELATIVE_MORTALITY, relativeMortality);
        draws.put(Quantity.OBSERVABLE_DEATHS, deaths.observable());
        draws.put(Quantity.OBSERVABLE_RELATIVE_MORTALITY, observableMortality);
        draws.put(Quantity.UNOBSERVED_DEATHS, deaths.unobserved());
        draws.forEach((quantity, values) -> summaries.put(quantity, Summary.of(values)));
    }

    public Taxon taxon() {
        return taxon;
    }

    public Deaths deaths() {
        return deaths;
    }

    public double[] ageAtFirstBreeding() {
        return age;
    }

    public double[] adultSurvival() {
        return survival;
    }

    public double[] draws(Quantity quantity) {
        return Objects.requireNonNull(draws.get(quantity));
    }

    public Results.Risk headline() {
        return new Results.Risk(
                taxon.code(),
                taxon.species().commonName(),
                summary(Quantity.DEATHS),
                summary(Quantity.RELATIVE_MORTALITY));
    }

    public Summary summary(Quantity quantity) {
        return Objects.requireNonNull(summaries.get(quantity));
    }
}
