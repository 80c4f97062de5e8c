package org.toroa.models.population;

import java.util.Arrays;
import org.toroa.numerics.derivative.Real;

/** The unfished population, for one sex at the start of a year, and the mortalities that hold it still (Supplement 2.8). */
public final class Equilibrium {
    private static final int MOST_ITERATIONS = 50;

    private final LifeHistory life;
    private final double afterFledging;
    private final Real adultSurvival;
    private final Real fledglings;

    final Real nonbreedingFailed;
    final Real nonbreedingSuccessful;

    /** Birds that have not bred, by age. */
    final Real[] young;

    /** N₀: of both sexes, aged 1 or more. */
    final Real birds;

    private final Real chickMortality;
    private final Real juvenileMortality;

    public Equilibrium(LifeHistory life, int seasonMonths, Demography demography) {
        this.life = life;
        Real pairs = demography.unfishedPairs();
        Real mortality = demography.adultMortality();
        afterFledging = 1 - seasonMonths / 12.0;
        adultSurvival = mortality.times(-1).exp();
        fledglings = pairs.times(demography.unfishedSuccess()).times(0.5);
        // Equation 2.5: a chick also dies when either parent does.
        chickMortality = demography.unfishedSuccess().log().times(-1).plus(mortality, -2 * seasonMonths / 12.0);

        Real succeeded = pairs.times(demography.unfishedSuccess())
                .times(mortality.times(-afterFledging).exp());
        Real failed = pairs.times(adultSurvival).minus(succeeded);
        nonbreedingSuccessful = resting(succeeded, life.returnRates().successful());
        nonbreedingFailed = resting(failed, life.returnRates().failed());
        Real adults = pairs.plus(nonbreedingFailed).plus(nonbreedingSuccessful);

        young = new Real[life.oldestAge() + 1];
        Arrays.fill(young, Real.ZERO);
        juvenileMortality = balancing(adults.times(adultSurvival.complement()));
        raise(juvenileMortality);
        Real all = adults;
        for (Real ofAge : young) {
            all = all.plus(ofAge);
        }
        birds = all.times(2);
    }

    /** Solves n = (1 − φ)(n s + arrivals). */
    private Real resting(Real arrivals, double returnRate) {
        return arrivals.times(1 - returnRate)
                .over(adultSurvival.times(1 - returnRate).complement());
    }

    /** A year's recruits, and the mean years that they lived at the juveniles' mortality. */
    private record Recruits(Real number, double juvenileYears) {}

    /**
     * Newton's method on log recruits, which is convex in the mortality, and linear if none breeds as a juvenile. The step
     * that is taken at the root gives the root's exact derivatives.
     */
    private Real balancing(Real adultDeaths) {
        Real root = Real.ZERO;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double guess = root.value();
            Recruits recruits = raise(Real.of(guess));
            root = recruits.number()
                    .over(adultDeaths)
                    .log()
                    .times(1 / recruits.juvenileYears())
                    .plus(guess);
            if (!(Math.abs(root.value() - guess) > 1e-13)) {
                break;
            }
        }
        return root;
    }

    /** Fills in the young that a mortality leaves. */
    private Recruits raise(Real mortality) {
        Real survival = mortality.times(-1).exp();
        Real arriving = fledglings.times(mortality.times(-afterFledging).exp());
        Real recruits = Real.ZERO;
        double birdYears = 0;
        for (int age = 1; age < young.length; age++) {
            double recruitment = life.recruitment(age);
            if (age == life.oldestAge()) {
                arriving = arriving.over(adultSurvival.times(1 - recruitment).complement());
            }
            recruits = recruits.plus(arriving, recruitment);
            birdYears += arriving.value() * recruitment * (afterFledging + Math.min(age, life.adultMortalityAge()) - 1);
            young[age] = arriving.times(1 - recruitment);
            arriving = young[age].times(age < life.adultMortalityAge() ? survival : adultSurvival);
        }
        return new Recruits(recruits, birdYears / recruits.value());
    }

    /** M⁰₀: over the whole season. */
    public Real chickMortality() {
        return chickMortality;
    }

    /** M₀ of juveniles and immatures: a year. */
    public Real juvenileMortality() {
        return juvenileMortality;
    }

    /** False if the adults could not be replaced even were no chick, or no juvenile, to die of its own accord. */
    public boolean exists() {
        return chickMortality.value() > 0 && juvenileMortality.value() > 0;
    }
}
