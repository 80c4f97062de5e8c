package org.toroa.models.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.toroa.models.population.ModelChoice.SusceptibleType;
import org.toroa.models.population.Parameter.Role;
import org.toroa.numerics.derivative.Real;

/** A colony's data as one choice of model sees them, and that model's parameters. Values go in the parameters' order. */
public final class PopulationModel {
    private final ModelChoice choice;
    private final ColonyData data;
    private final List<Parameter> parameters = new ArrayList<>();

    /** For each fleet, the place of its catchability among the parameters. */
    private final int[] catchabilities;

    public PopulationModel(ColonyData given, ModelChoice choice) {
        this.choice = choice;
        ModelChoice.Fleets assumed = choice.fleets();
        data = new ColonyData(
                given.seasons(),
                given.life(),
                given.returnRates(),
                given.fleets().stream()
                        .filter(fleet -> !assumed.without().contains(fleet.name()))
                        .map(this::asAssumed)
                        .toList(),
                given.covariates().stream()
                        .filter(covariate -> choice.covariates().contains(covariate.name()))
                        .toList(),
                given.observations(),
                given.rates().stream()
                        .filter(rate -> !assumed.without().contains(rate.fleet())
                                && !assumed.withoutRates().contains(rate.fleet()))
                        .map(this::asAssumed)
                        .toList());
        listParameters();
        catchabilities = data.fleets().stream()
                .mapToInt(fleet -> parameters.indexOf(catchabilityOf(fleet)))
                .toArray();
    }

    private FleetOverlap asAssumed(FleetOverlap fleet) {
        double factor = choice.fleets().effortTimes().getOrDefault(fleet.name(), 1.0);
        return factor == 1
                ? fleet
                : new FleetOverlap(
                        fleet.name(),
                        fleet.unit(),
                        Arrays.stream(fleet.overlap())
                                .map(month -> Arrays.stream(month)
                                        .map(overlap -> overlap * factor)
                                        .toArray())
                                .toArray(double[][]::new));
    }

    private BycatchRate asAssumed(BycatchRate rate) {
        double factor = choice.fleets().ratesTimes().getOrDefault(rate.fleet(), 1.0);
        return new BycatchRate(
                rate.source(),
                rate.fleet(),
                rate.firstStep(),
                rate.overlap(),
                rate.rate() * factor,
                rate.se() * factor,
                choice.fleets().multiplier().getOrDefault(rate.fleet(), rate.multiplier()));
    }

    private void listParameters() {
        for (Role role :
                List.of(Role.UNFISHED_PAIRS, Role.UNFISHED_SUCCESS, Role.ADULT_MORTALITY, Role.GAMMA, Role.KAPPA)) {
            parameters.add(Parameter.of(role));
        }
        data.fleets().stream().map(this::catchabilityOf).distinct().forEach(parameters::add);
        data.covariates().forEach(covariate -> parameters.add(new Parameter(Role.THETA, covariate.name())));
        if (choice.susceptibleType() != SusceptibleType.NONE) {
            parameters.add(Parameter.of(Role.SUSCEPTIBLE_SHARE));
            parameters.add(Parameter.of(Role.EXTRA_CATCHABILITY));
        }
        if (lacksErrors(Series.BREEDING_PAIRS)) {
            parameters.add(Parameter.of(Role.SD_PAIRS));
        }
        if (lacksErrors(Series.CHICKS_FLEDGED)) {
            parameters.add(Parameter.of(Role.SD_CHICKS));
        }
    }

    private boolean lacksErrors(Series series) {
        return data.observations().stream().anyMatch(seen -> seen.series() == series && seen.se() == 0);
    }

    private Parameter catchabilityOf(FleetOverlap fleet) {
        return new Parameter(Role.Q, choice.fleets().sameCatchability().getOrDefault(fleet.name(), fleet.name()));
    }

    public ModelChoice choice() {
        return choice;
    }

    /** Without what the choice leaves out, and with its factors applied. */
    public ColonyData data() {
        return data;
    }

    /** Fixed ones too. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** The place of a fleet's catchability among the parameters. */
    public int catchability(int fleet) {
        return catchabilities[fleet];
    }

    public int fleet(String name) {
        return data.fleets().stream().map(FleetOverlap::name).toList().indexOf(name);
    }

    /** Zero if the model has no such parameter. */
    public Real value(Role role, Real[] values) {
        int place = parameters.indexOf(Parameter.of(role));
        return place < 0 ? Real.ZERO : values[place];
    }

    public Colony unfished(Real[] values) {
        return new Colony(
                data.life(),
                data.seasons().seasonMonths(),
                new Demography(
                        value(Role.UNFISHED_PAIRS, values),
                        value(Role.UNFISHED_SUCCESS, values),
                        value(Role.ADULT_MORTALITY, values),
                        value(Role.GAMMA, values),
                        value(Role.KAPPA, values),
                        choice.susceptibleType(),
                        value(Role.SUSCEPTIBLE_SHARE, values),
                        value(Role.EXTRA_CATCHABILITY, values)));
    }

    public Drivers drivers(Real[] values) {
        return new Drivers(
                Arrays.stream(catchabilities).mapToObj(place -> values[place]).toList(),
                data.covariates().stream()
                        .map(covariate -> values[parameters.indexOf(new Parameter(Role.THETA, covariate.name()))])
                        .toList());
    }
}
