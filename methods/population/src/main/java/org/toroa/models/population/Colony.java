package org.toroa.models.population;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.toroa.models.population.ModelChoice.SusceptibleType;
import org.toroa.numerics.derivative.Real;

/**
 * The birds of a colony, month by month: the model of Michael 2017, Supplement 2.
 *
 * <p>A year is {@link #lay}, twelve of {@link #month}, and {@link #newYear}. Fishing comes as a pressure for each {@link
 * Category#slot}: the sum over fleets of catchability times overlap.
 */
public final class Colony {
    /** Fewer birds than this have no mean, and dividing by them would overflow. */
    private static final double NONE_LEFT = 1e-100;

    private static final int YEARS_TO_RECOVER = 200;

    private final int seasonMonths;
    private final Demography demography;
    private final Equilibrium equilibrium;
    private final List<Flock> flocks = new ArrayList<>();

    /** Natural survival over a month. */
    private final Real adultSurvival;

    private Real juvenileSurvival = Real.ONE;
    private Real chickSurvival = Real.ONE;

    private Real chicks = Real.ZERO;
    private Real fledged = Real.ZERO;
    private int month;

    /** At the unfished equilibrium. */
    public Colony(LifeHistory life, int seasonMonths, Demography demography) {
        this.seasonMonths = seasonMonths;
        this.demography = demography;
        equilibrium = new Equilibrium(life, seasonMonths, demography);
        adultSurvival = demography.adultMortality().times(-1.0 / 12).exp();
        Real share = demography.susceptibleShare();
        for (Sex sex : Sex.values()) {
            flocks.add(new Flock(sex, false, share.complement(), life, demography, equilibrium));
            if (demography.susceptibleType() != SusceptibleType.NONE) {
                flocks.add(new Flock(sex, true, share, life, demography, equilibrium));
            }
        }
    }

    /** A copy, at the start of a year. */
    public Colony(Colony other) {
        seasonMonths = other.seasonMonths;
        demography = other.demography;
        equilibrium = other.equilibrium;
        adultSurvival = other.adultSurvival;
        other.flocks.forEach(flock -> flocks.add(new Flock(flock)));
    }

    /** Each pair lays one egg. Takes Σ θ x, the log of the environment's factor on chick mortality (Supplement 2.5). */
    public void lay(Real environment) {
        Real adult = demography.adultMortality();
        chicks = pairs();
        month = 0;

        // Supplement 2.3: density dependence in juveniles.
        Real crowding = sum(Flock::birds).over(equilibrium.birds).pow(demography.gamma());
        Real juvenile = adult.plus(equilibrium.juvenileMortality().minus(adult).times(crowding));
        // It could fall below zero only where the unfished juveniles outlive adults, and the colony outgrows that
        // state.
        juvenileSurvival = juvenile.times(-1.0 / 12).exp().min(Real.ONE);

        // Equation 2.4: density dependence in chicks.
        Real nesting = chicks.over(demography.unfishedPairs()).pow(demography.kappa());
        Real logExcess = equilibrium.chickMortality().over(adult).log();
        Real chick = adult.times(nesting.times(logExcess).plus(environment).exp());
        chickSurvival = chick.times(-1.0 / seasonMonths).exp();
    }

    public void month(Real[] pressures) {
        boolean inSeason = month < seasonMonths;
        Real females = breeders(Sex.FEMALE);
        Real males = breeders(Sex.MALE);
        for (Flock flock : flocks) {
            flock.survive(pressures, adultSurvival, juvenileSurvival, inSeason);
        }
        if (inSeason) {
            // Birds pair without regard to type, so a mate survives as the mean breeder of its sex does.
            Real chickAndMother = chickSurvival.times(share(breeders(Sex.FEMALE), females));
            Real father = share(breeders(Sex.MALE), males);
            Real chickAndFather = chickSurvival.times(father);
            for (Flock flock : flocks) {
                flock.fail(flock.sex == Sex.FEMALE ? chickAndFather : chickAndMother);
            }
            chicks = chicks.times(chickAndMother).times(father);
        }
        if (++month == seasonMonths) {
            fledge();
        }
    }

    private void fledge() {
        Real susceptible = demography.susceptibleShare();
        if (demography.susceptibleType() == SusceptibleType.INHERITED) {
            susceptible = Real.ZERO;
            for (Flock flock : flocks) {
                if (flock.susceptible) {
                    susceptible = susceptible.plus(share(flock.breeding, breeders(flock.sex)), 0.5);
                }
            }
        }
        fledged = chicks;
        chicks = Real.ZERO;
        for (Flock flock : flocks) {
            flock.endSeason(fledged.times(0.5).times(flock.susceptible ? susceptible : susceptible.complement()));
        }
    }

    public void newYear(ReturnRates returning) {
        flocks.forEach(flock -> flock.newYear(returning));
    }

    /**
     * For each slot, the birds that the coming month's fishing catches for each unit of pressure (equation 2.6). A fleet's
     * catch is this times its own part of the pressure.
     */
    public Real[] caughtPerPressure(Real[] pressures) {
        Real halfMonth = Real.of(0.5);
        Real adult = adultSurvival.pow(halfMonth);
        Real juvenile = juvenileSurvival.pow(halfMonth);
        Real[] caught = Real.of(new double[Category.SLOTS]);
        for (Flock flock : flocks) {
            for (Category category : Category.values()) {
                Real atMidMonth = flock.grown(category)
                        .times(adult)
                        .plus(flock.growing(category).times(juvenile));
                int slot = category.slot(flock.sex);
                caught[slot] = caught[slot].plus(atMidMonth.times(flock.caughtPerPressure(category, pressures)));
            }
        }
        return caught;
    }

    /** Zero if there is no whole. */
    static Real share(Real part, Real whole) {
        return whole.value() < NONE_LEFT ? Real.ZERO : part.over(whole).min(Real.ONE);
    }

    Real sum(Function<Flock, Real> birds) {
        Real sum = Real.ZERO;
        for (Flock flock : flocks) {
            sum = sum.plus(birds.apply(flock));
        }
        return sum;
    }

    private Real breeders(Sex sex) {
        int first = sex.index() * flocks.size() / 2;
        Real breeders = flocks.get(first).breeding;
        return flocks.size() == 2 ? breeders : breeders.plus(flocks.get(first + 1).breeding);
    }

    /** Equation 2.3, at the start of a year: as many as the scarcer sex has breeders. */
    public Real pairs() {
        return breeders(Sex.FEMALE).min(breeders(Sex.MALE));
    }

    public Real chicks() {
        return chicks;
    }

    /** At the end of the latest season. */
    public Real fledged() {
        return fledged;
    }

    public Real adults() {
        return sum(Flock::adults);
    }

    public Real number(Category category, Sex sex) {
        return sum(flock -> flock.sex == sex ? flock.grown(category).plus(flock.growing(category)) : Real.ZERO);
    }

    /** The birds of an age at the start of a year, had none begun to breed. Only of those hatched since the model's start. */
    Real cohort(int age) {
        return sum(flock -> flock.cohort(age));
    }

    /**
     * Whether an unfished colony comes back from a slightly bad year. Very steep density dependence makes it cycle
     * instead, and so can failed breeders that return much sooner than successful ones.
     */
    public boolean isStable(ReturnRates returning) {
        double nudge = 1e-8;
        Colony nudged = new Colony(this);
        Real[] unfished = Real.of(new double[Category.SLOTS]);
        double furthest = 0;
        for (int year = 0; year < YEARS_TO_RECOVER; year++) {
            nudged.lay(Real.of(year == 0 ? nudge : 0));
            for (int step = 0; step < 12; step++) {
                nudged.month(unfished);
            }
            nudged.newYear(returning);
            furthest = Math.max(furthest, Math.abs(nudged.pairs().value() / pairs().value() - 1));
        }
        return furthest < 100 * nudge;
    }

    public Equilibrium equilibrium() {
        return equilibrium;
    }
}
