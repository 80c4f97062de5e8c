package org.toroa.models.population;

import java.util.Arrays;
import org.toroa.numerics.derivative.Real;

/** The birds of one sex and type. */
final class Flock {
    /** Birds that have not bred fall into three bands of ages, within each of which all fare alike. */
    private static final int YEARLINGS = 0;

    private static final int YOUNG_IMMATURES = 1;
    private static final int OLD_IMMATURES = 2;

    final Sex sex;
    final boolean susceptible;
    private final LifeHistory life;

    /** Relative to the less susceptible type. */
    private final Real catchability;

    Real breeding;
    private Real failed = Real.ZERO;
    private Real nonbreedingFailed;
    private Real nonbreedingSuccessful;
    private Real fledglings = Real.ZERO;

    /** Birds that had not bred at the start of the year, by age. */
    private final Real[] young;

    /** The same from age 1, had none begun to breed. They measure juvenile survival. */
    private final Real[] cohorts;

    /** By band: the birds at the start of the year, and the share of them that is still alive. */
    private final Real[] inBand = new Real[3];

    private final Real[] alive = new Real[3];

    Flock(Sex sex, boolean susceptible, Real share, LifeHistory life, Demography demography, Equilibrium start) {
        this.sex = sex;
        this.susceptible = susceptible;
        this.life = life;
        catchability = susceptible ? demography.extraCatchability().plus(1) : Real.ONE;
        breeding = demography.unfishedPairs().times(share);
        nonbreedingFailed = start.nonbreedingFailed.times(share);
        nonbreedingSuccessful = start.nonbreedingSuccessful.times(share);
        young = Arrays.stream(start.young).map(share::times).toArray(Real[]::new);
        cohorts = new Real[life.adultMortalityAge() + 1];
        Arrays.fill(cohorts, Real.ZERO);
        sumBands();
    }

    /** A copy, at the start of a year. */
    Flock(Flock other) {
        sex = other.sex;
        susceptible = other.susceptible;
        life = other.life;
        catchability = other.catchability;
        breeding = other.breeding;
        nonbreedingFailed = other.nonbreedingFailed;
        nonbreedingSuccessful = other.nonbreedingSuccessful;
        young = other.young.clone();
        cohorts = other.cohorts.clone();
        sumBands();
    }

    private int band(int age) {
        return age == 1 ? YEARLINGS : age < life.adultMortalityAge() ? YOUNG_IMMATURES : OLD_IMMATURES;
    }

    private void sumBands() {
        Arrays.fill(alive, Real.ONE);
        Arrays.fill(inBand, Real.ZERO);
        for (int age = 1; age < young.length; age++) {
            inBand[band(age)] = inBand[band(age)].plus(young[age]);
        }
    }

    /** Those that have the natural mortality of adults. */
    Real grown(Category category) {
        return switch (category) {
            case BREEDING -> breeding;
            case FAILED_BREEDER -> failed;
            case NONBREEDING_FAILED -> nonbreedingFailed;
            case NONBREEDING_SUCCESSFUL -> nonbreedingSuccessful;
            case JUVENILE -> Real.ZERO;
            case IMMATURE -> inBand[OLD_IMMATURES].times(alive[OLD_IMMATURES]);
        };
    }

    /** Those that have the natural mortality of juveniles. */
    Real growing(Category category) {
        return switch (category) {
            case JUVENILE -> fledglings.plus(inBand[YEARLINGS].times(alive[YEARLINGS]));
            case IMMATURE -> inBand[YOUNG_IMMATURES].times(alive[YOUNG_IMMATURES]);
            default -> Real.ZERO;
        };
    }

    Real adults() {
        return breeding.plus(failed).plus(nonbreedingFailed).plus(nonbreedingSuccessful);
    }

    /** At the start of a year. */
    Real birds() {
        return adults().plus(inBand[YEARLINGS]).plus(inBand[YOUNG_IMMATURES]).plus(inBand[OLD_IMMATURES]);
    }

    Real cohort(int age) {
        return cohorts[age];
    }

    private Real pressure(Category category, Real[] pressures) {
        Real pressure = pressures[category.slot(sex)];
        return susceptible ? pressure.times(catchability) : pressure;
    }

    private Real spared(Category category, Real[] pressures) {
        return Capture.spared(pressure(category, pressures));
    }

    /** The share of a category that is caught, for each unit of the pressure on the less susceptible type. */
    Real caughtPerPressure(Category category, Real[] pressures) {
        return Capture.perPressure(pressure(category, pressures)).times(catchability);
    }

    /** A month's deaths, given the natural survival over it. Breeders that lose a mate or chick are moved afterwards. */
    void survive(Real[] pressures, Real adult, Real juvenile, boolean inSeason) {
        if (inSeason) {
            breeding = breeding.times(adult).times(spared(Category.BREEDING, pressures));
            failed = failed.times(adult).times(spared(Category.FAILED_BREEDER, pressures));
        }
        nonbreedingFailed = nonbreedingFailed.times(adult).times(spared(Category.NONBREEDING_FAILED, pressures));
        nonbreedingSuccessful =
                nonbreedingSuccessful.times(adult).times(spared(Category.NONBREEDING_SUCCESSFUL, pressures));
        Real asJuvenile = juvenile.times(spared(Category.JUVENILE, pressures));
        Real immaturesSpared = spared(Category.IMMATURE, pressures);
        fledglings = fledglings.times(asJuvenile);
        alive[YEARLINGS] = alive[YEARLINGS].times(asJuvenile);
        alive[YOUNG_IMMATURES] = alive[YOUNG_IMMATURES].times(juvenile).times(immaturesSpared);
        alive[OLD_IMMATURES] = alive[OLD_IMMATURES].times(adult).times(immaturesSpared);
    }

    /** Takes the chance that a breeder's mate and chick both lived through the month. */
    void fail(Real nestSurvival) {
        failed = failed.plus(breeding.times(nestSurvival.complement()));
        breeding = breeding.times(nestSurvival);
    }

    /** Equation 2.1, with each bird counted once. */
    void endSeason(Real fledged) {
        nonbreedingSuccessful = nonbreedingSuccessful.plus(breeding);
        nonbreedingFailed = nonbreedingFailed.plus(failed);
        breeding = Real.ZERO;
        failed = Real.ZERO;
        fledglings = fledged;
    }

    /** Supplement 2.2: every bird is a year older, some first breed, and some adults return. */
    void newYear(ReturnRates returning) {
        breeding = nonbreedingSuccessful.times(returning.successful()).plus(nonbreedingFailed, returning.failed());
        nonbreedingSuccessful = nonbreedingSuccessful.times(1 - returning.successful());
        nonbreedingFailed = nonbreedingFailed.times(1 - returning.failed());
        int oldest = young.length - 1;
        for (int age = oldest; age >= 1; age--) {
            Real arriving = age == 1 ? fledglings : young[age - 1].times(alive[band(age - 1)]);
            if (age == oldest) {
                arriving = arriving.plus(young[oldest].times(alive[OLD_IMMATURES]));
            }
            breeding = breeding.plus(arriving, life.recruitment(age));
            young[age] = arriving.times(1 - life.recruitment(age));
        }
        for (int age = cohorts.length - 1; age > 1; age--) {
            cohorts[age] = cohorts[age - 1].times(alive[band(age - 1)]);
        }
        cohorts[1] = fledglings;
        fledglings = Real.ZERO;
        sumBands();
    }
}
