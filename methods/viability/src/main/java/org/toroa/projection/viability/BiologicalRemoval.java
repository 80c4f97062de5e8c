package org.toroa.projection.viability;

import java.util.List;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;

/**
 * Potential biological removal, as Dillingham and Fletcher (2008) and Genovart et al. (2016) give it.
 *
 * @param birdsPerYear ½ (λmax − 1) × N_min × the recovery factor
 */
public record BiologicalRemoval(double maximumLambda, double minimumSize, double birdsPerYear) {
    /** The normal's 20th percentile, rounded as in both papers. */
    private static final double Z = -0.84;

    /**
     * What it is worked out from.
     *
     * @param adultSurvival under the best conditions
     * @param size birds of both sexes and all ages
     * @param sizeCv 0 to give N_min directly, as the size
     */
    public record Inputs(
            double adultSurvival,
            double ageAtFirstBreeding,
            double size,
            double sizeCv,
            double recoveryFactor,
            Place place) {}

    public static BiologicalRemoval of(Inputs given, Findings findings) {
        Require require = new Require(given.place, findings);
        require.that(given.adultSurvival, s -> s > 0 && s < 1, "The adult survival", "above 0 and under 1");
        require.that(given.ageAtFirstBreeding, age -> age >= 1, "The age at first breeding", "1 or more");
        require.that(given.size, size -> size > 0, "The population's size", "above 0");
        require.that(given.sizeCv, cv -> cv >= 0, "The size's coefficient of variation", "0 or more");
        require.that(given.recoveryFactor, f -> f > 0 && f <= 1, "The recovery factor", "above 0 and at most 1");
        findings.stopOnErrors();
        double lambda = maximumLambda(given.adultSurvival, given.ageAtFirstBreeding);
        double minimum = given.size * Math.exp(Z * Math.sqrt(Math.log1p(given.sizeCv * given.sizeCv)));
        return new BiologicalRemoval(lambda, minimum, (lambda - 1) / 2 * minimum * given.recoveryFactor);
    }

    /**
     * Σ i × αᵢ, where αᵢ is the chance of first breeding at age i. Genovart et al. print it without the i.
     *
     * @param recruitment at each age from the youngest, the chance that a bird which has not bred does so. All the
     *     rest breed at the next age
     */
    public static double ageAtFirstBreeding(int youngest, List<Double> recruitment, Place place, Findings findings) {
        double age = youngest;
        double waiting = 1;
        for (double chance : recruitment) {
            new Require(place, findings).that(chance, r -> r >= 0 && r <= 1, "A recruitment rate", "from 0 to 1");
            waiting *= 1 - chance;
            age += waiting;
        }
        findings.stopOnErrors();
        return age;
    }

    /**
     * The demographic invariant method's closed form (Niel and Lebreton 2005), which solves (λ − 1) T = 1 for
     * T = α + s / (λ − s). SEFRA's {@code MaximumGrowth} solves T log λ = 1 instead, and so gives a little more.
     */
    private static double maximumLambda(double survival, double age) {
        double b = survival * age - survival + age + 1;
        return (b + Math.sqrt(b * b - 4 * survival * age * age)) / (2 * age);
    }
}
