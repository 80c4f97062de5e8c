package org.toroa.projection.population;

import java.util.List;
import java.util.stream.IntStream;
import org.toroa.models.population.ColonyData;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.FleetOverlap;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Seasons;
import org.toroa.models.population.Uncertainty;
import org.toroa.numerics.derivative.Real;
import org.toroa.numerics.derivative.Trace;

/** A model at its estimates, which gives the standard error of whatever is worked out from them. */
final class Fitted {
    final PopulationModel model;
    final Seasons seasons;
    private final double[] estimates;
    private final Uncertainty uncertainty;
    private final Trace trace = new Trace();

    Fitted(ColonyData data, FittedModel fit) throws InterruptedException {
        model = new PopulationModel(data, fit.choice());
        seasons = data.seasons();
        estimates = fit.values();
        uncertainty = new Uncertainty(fit.information());
    }

    /** Starts a new calculation: the figures of earlier ones have no standard error after this. */
    Real[] uncertain() {
        return trace.start(estimates);
    }

    Real[] certain() {
        return Real.of(estimates);
    }

    double standardError(Real figure) {
        return uncertainty.standardError(trace.gradient(figure));
    }

    Interval plain(Real figure) {
        return Interval.plain(figure.value(), standardError(figure));
    }

    Interval positive(Real figure) {
        return Interval.positive(figure.value(), standardError(figure));
    }

    List<String> fleets() {
        return model.data().fleets().stream().map(FleetOverlap::name).toList();
    }

    IntStream years() {
        return IntStream.rangeClosed(seasons.firstYear(), seasons.lastYear());
    }

    double correlation(int one, int other) {
        return uncertainty.correlation(one, other);
    }
}
