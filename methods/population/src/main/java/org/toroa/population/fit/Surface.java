package org.toroa.population.fit;

import java.util.Arrays;
import java.util.List;
import org.toroa.models.population.Parameter.Role;
import org.toroa.models.population.PopulationModel;
import org.toroa.numerics.derivative.Real;
import org.toroa.numerics.derivative.Trace;
import org.toroa.numerics.optimise.Minimum;
import org.toroa.numerics.optimise.Objective;
import org.toroa.numerics.optimise.QuasiNewton;

/** The negative log likelihood over some of a model's parameters, as the optimiser sees it. The others stay as given. */
final class Surface implements Objective {
    /** A sound descent needs about a hundred. One that has strayed to where the colony cycles could go on for minutes. */
    private static final int MOST_GRADIENTS = 2000;

    private final PopulationModel model;
    private final List<Axis> axes;
    private final double[] given;
    private final int[] free;
    private final Trace trace;
    private int gradients;

    Surface(PopulationModel model, List<Axis> axes, double[] given, int[] free, Trace trace) {
        this.model = model;
        this.axes = axes;
        this.given = given;
        this.free = free;
        this.trace = trace;
    }

    @Override
    public int dimension() {
        return free.length;
    }

    @Override
    public double evaluate(double[] position, double[] gradient) {
        if (++gradients > MOST_GRADIENTS) {
            return Double.NaN;
        }
        Real total = new Likelihood(model, values(trace.start(position))).total();
        System.arraycopy(trace.gradient(total), 0, gradient, 0, free.length);
        return total.value();
    }

    private Real[] values(Real[] position) {
        Real[] values = Real.of(given);
        for (int i = 0; i < free.length; i++) {
            values[free[i]] = axes.get(free[i]).value(position[i]);
        }
        return values;
    }

    /** Of all the parameters. */
    double[] values(double[] position) {
        return Arrays.stream(values(Real.of(position))).mapToDouble(Real::value).toArray();
    }

    /** At the given values. */
    double[] start() {
        return Arrays.stream(free)
                .mapToDouble(parameter -> axes.get(parameter).start(given[parameter]))
                .toArray();
    }

    Minimum descend() {
        return QuasiNewton.minimise(this, start());
    }

    /**
     * Moves the catchabilities alone first. One that starts far from its bycatch rates would otherwise drag the birds'
     * own parameters to where the colony is tiny.
     */
    Minimum descendInStages(double[] start) {
        int[] fleets = Arrays.stream(free)
                .filter(parameter -> axes.get(parameter).role() == Role.Q)
                .toArray();
        Surface first = new Surface(model, axes, values(start), fleets, trace);
        Minimum rough = first.descend();
        Minimum whole = new Surface(model, axes, first.values(rough.position()), free, trace).descend();
        return new Minimum(
                whole.position(),
                whole.value(),
                whole.largestGradient(),
                rough.evaluations() + whole.evaluations(),
                whole.converged());
    }

    @Override
    public void guess(double[] centre, double[] spread) {
        System.arraycopy(start(), 0, centre, 0, free.length);
        Arrays.setAll(spread, i -> axes.get(free[i]).spread());
    }

    @Override
    public void roughCurvature(double[] position, double[] diagonal) {
        Arrays.setAll(diagonal, i -> axes.get(free[i]).roughCurvature());
    }
}
