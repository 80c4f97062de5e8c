package org.toroa.models.population;

import java.util.List;
import org.toroa.numerics.derivative.Real;

/** A colony's course over the model's years, and what its observers would have seen (Supplement 2.9). */
public final class History {
    private final PopulationModel model;
    private final ColonyData data;
    private final Drivers drivers;
    private final Colony colony;

    /** By series, then year. */
    private final Real[][] series = new Real[Series.values().length][];

    private final Real[] yearlings;
    private final Real[] rates;

    /** By fleet, year and category; empty unless they were asked for. */
    private final Real[][][] deaths;

    private History(PopulationModel model, Colony colony, Drivers drivers, boolean countDeaths) {
        this.model = model;
        this.colony = colony;
        this.drivers = drivers;
        data = model.data();
        int years = data.seasons().years();
        for (int s = 0; s < series.length; s++) {
            series[s] = zeros(years);
        }
        yearlings = zeros(years);
        rates = zeros(data.rates().size());
        deaths = new Real[countDeaths ? data.fleets().size() : 0][years][];
        for (int year = 0; year < years; year++) {
            for (Real[][] ofFleet : deaths) {
                ofFleet[year] = zeros(Category.COUNT);
            }
            live(year);
        }
    }

    /** Runs a colony to the start of the year after the last. */
    public static History of(PopulationModel model, Colony colony, Drivers drivers) {
        return new History(model, colony, drivers, false);
    }

    public static History withDeaths(PopulationModel model, Colony colony, Drivers drivers) {
        return new History(model, colony, drivers, true);
    }

    private static Real[] zeros(int length) {
        return Real.of(new double[length]);
    }

    private void live(int year) {
        colony.lay(drivers.environment(c -> data.covariates().get(c).values().get(year)));
        series[Series.BREEDING_PAIRS.index()][year] = colony.pairs();
        Real adults = colony.adults();
        for (int step = 12 * year; step < 12 * year + 12; step++) {
            fish(step);
        }
        series[Series.CHICKS_FLEDGED.index()][year] = colony.fledged();
        series[Series.ADULT_SURVIVAL.index()][year] = Colony.share(colony.adults(), adults);

        List<ReturnRates> returning = data.returnRates();
        colony.newYear(
                year + 1 < returning.size()
                        ? returning.get(year + 1)
                        : data.life().returnRates());
        yearlings[year] = colony.cohort(1);
        int age = data.life().adultMortalityAge();
        int hatched = year + 1 - age;
        if (hatched >= 0) {
            series[Series.JUVENILE_SURVIVAL.index()][hatched] = Colony.share(colony.cohort(age), yearlings[hatched]);
        }
    }

    private void fish(int step) {
        Real[] pressures = drivers.pressures(fleet -> data.fleets().get(fleet).overlap()[step]);
        Real[] caught = deaths.length > 0 ? colony.caughtPerPressure(pressures) : null;
        if (caught != null) {
            countDeaths(step, caught);
        }
        for (int r = 0; r < rates.length; r++) {
            BycatchRate rate = data.rates().get(r);
            if (step >= rate.firstStep() && step <= rate.lastStep()) {
                caught = caught == null ? colony.caughtPerPressure(pressures) : caught;
                double[] overlap = rate.overlap()[step - rate.firstStep()];
                for (int slot = 0; slot < Category.SLOTS; slot++) {
                    rates[r] = rates[r].plus(caught[slot], overlap[slot]);
                }
            }
        }
        colony.month(pressures);
    }

    private void countDeaths(int step, Real[] caught) {
        for (int fleet = 0; fleet < deaths.length; fleet++) {
            double[] overlap = data.fleets().get(fleet).overlap()[step];
            Real[] ofYear = deaths[fleet][step / 12];
            for (int slot = 0; slot < Category.SLOTS; slot++) {
                int category = slot % Category.COUNT;
                ofYear[category] = ofYear[category].plus(caught[slot], overlap[slot]);
            }
        }
    }

    /** The last year that has a value. Juvenile survival is not known until a cohort has grown up. */
    public static int lastYear(Series series, Seasons seasons, LifeHistory life) {
        return seasons.lastYear() - (series == Series.JUVENILE_SURVIVAL ? life.adultMortalityAge() - 1 : 0);
    }

    public Real expected(Series wanted, int year) {
        if (year > lastYear(wanted, data.seasons(), data.life())) {
            throw new IllegalArgumentException(wanted + " is not known for " + year);
        }
        return series[wanted.index()][year - data.seasons().firstYear()];
    }

    /** Birds of this colony per thousand hooks or hours, for one of the model's bycatch rates. */
    public Real expectedRate(int rate) {
        return rates[rate].times(
                drivers.catchabilities().get(model.fleet(data.rates().get(rate).fleet())));
    }

    public Real deaths(int fleet, int year, Category category) {
        return deaths[fleet][year - data.seasons().firstYear()][category.index()].times(
                drivers.catchabilities().get(fleet));
    }

    public Real deaths(int fleet, int year) {
        Real sum = Real.ZERO;
        for (Category category : Category.values()) {
            sum = sum.plus(deaths(fleet, year, category));
        }
        return sum;
    }

    public Real deaths(int fleet) {
        Real sum = Real.ZERO;
        for (int year = data.seasons().firstYear(); year <= data.seasons().lastYear(); year++) {
            sum = sum.plus(deaths(fleet, year));
        }
        return sum;
    }

    /** A copy of the colony at the start of the year after the last. */
    public Colony atEnd() {
        return new Colony(colony);
    }
}
