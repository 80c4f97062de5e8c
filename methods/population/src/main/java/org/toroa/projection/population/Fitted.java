package org.toroa.projection.population;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.toroa.models.population.ColonyData;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.FleetOverlap;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Seasons;
import org.toroa.models.population.Uncertainty;
import org.toroa.numerics.derivative.Real;
import org.toroa.numerics.derivative.Trace;

/** A model at its estimates, which gives the standard error of whatever is worked out from them. */
@API(status = API.Status.INTERNAL)
public final class Fitted {
    public final PopulationModel model;
    public final Seasons seasons;
    private final double[] estimates;
    private final Uncertainty uncertainty;
    private final Trace trace = new Trace();

    public Fitted(ColonyData data, FittedModel fit) throws InterruptedException {
        model = new PopulationModel(data, fit.choice());
        seasons = data.seasons();
        estimates = fit.values();
        uncertainty = new Uncertainty(fit.information());
    }

    /** Starts a new calculation: the figures of earlier ones have no standard error after this. */
    public Real[] uncertain() {
        return trace.start(estimates);
    }

    public Real[] certain() {
        return Real.of(estimates);
    }

    public double standardError(Real figure) {
        return uncertainty.standardError(trace.gradient(figure));
    }

    public Interval plain(Real figure) {
        return Interval.plain(figure.value(), standardError(figure));
    }

    public Interval positive(Real figure) {
        return Interval.positive(figure.value(), standardError(figure));
    }

    public List<String> fleets() {
        return model.data().fleets().stream().map(FleetOverlap::name).toList();
    }

    public IntStream years() {
        return IntStream.rangeClosed(seasons.firstYear(), seasons.lastYear());
    }

    public double correlation(int one, int other) {
        return uncertainty.correlation(one, other);
    }
}
