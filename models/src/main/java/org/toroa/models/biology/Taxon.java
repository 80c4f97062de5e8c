package org.toroa.models.biology;

import java.util.List;
import org.toroa.numerics.prior.Prior;

/**
 * An assessed species, with all that the model needs to know of it.
 *
 * @param availability from January to December
 * @param codes its capture code at each resolution of the model, finest first
 */
public record Taxon(Species species, List<SpeciesPrior> priors, List<Availability> availability, List<String> codes) {
    public String code() {
        return species.code();
    }

    public Prior prior(Trait trait) {
        return priors.stream()
                .filter(row -> row.trait() == trait)
                .findFirst()
                .orElseThrow()
                .prior();
    }

    /** P_SH in a month, or its mean over the year for month 0. */
    public double atLarge(int month) {
        if (month != 0) {
            return availability.get(month - 1).pSouthern();
        }
        double sum = 0;
        for (Availability row : availability) {
            sum += row.pSouthern();
        }
        return sum / availability.size();
    }

    /** P_SH × P_nest in a month, or its mean over the year for month 0. */
    public double nesting(int month) {
        if (month != 0) {
            return atLarge(month) * availability.get(month - 1).pNest();
        }
        double sum = 0;
        for (Availability row : availability) {
            sum += row.pSouthern() * row.pNest();
        }
        return sum / availability.size();
    }

    /** Equation 4. */
    public static double adults(double breedingPairs, double pBreeding) {
        return 2 * breedingPairs / pBreeding;
    }
}
