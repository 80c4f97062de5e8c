package org.toroa.population.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.population.Estimate;
import org.toroa.models.population.Estimate.Basis;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.Information;
import org.toroa.models.population.Parameter;
import org.toroa.models.population.Parameter.Role;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Search;
import org.toroa.models.population.Uncertainty;
import org.toroa.models.project.Settings;
import org.toroa.numerics.derivative.Real;
import org.toroa.numerics.derivative.Trace;
import org.toroa.numerics.optimise.Minimum;
import org.toroa.numerics.optimise.Starts;

/** Fits one model by maximum likelihood, from several starts, and works out its errors. */
public final class ModelFit {
    /** A profile may stumble on a better optimum, from which all begins again. */
    private static final int MOST_RESTARTS = 3;

    private static final double SAME_OPTIMUM = 0.005;
    private static final List<Double> WEAK_AND_STRONG = List.of(0.5, 18.0);

    private final PopulationModel model;
    private final List<Axis> axes;
    private final int[] free;
    private final Trace trace = new Trace();
    private long gradients;

    private ModelFit(PopulationModel model) {
        this.model = model;
        axes = FirstGuess.axes(model);
        free = IntStream.range(0, axes.size()).filter(i -> !isFixed(i)).toArray();
    }

    /** Throws BadInputException if the model cannot explain the data at any start. */
    public static FittedModel of(PopulationModel model, Search search, int threads) throws InterruptedException {
        return new ModelFit(model).fit(search, threads);
    }

    private boolean isFixed(int parameter) {
        return model.choice()
                .fixed()
                .containsKey(model.parameters().get(parameter).name());
    }

    private FittedModel fit(Search search, int threads) throws InterruptedException {
        double[] guess = FirstGuess.values(model, axes);
        Starts starts = explore(guess, search, threads);
        gradients += starts.evaluations();
        Minimum best = starts.best();
        if (!Double.isFinite(best.value())) {
            throw impossible(guess);
        }
        for (int restarts = 0; ; restarts++) {
            double[] values = new Surface(model, axes, guess, free, trace).values(best.position());
            for (int parameter : free) {
                values[parameter] = axes.get(parameter).settled(values[parameter]);
            }
            Information information = information(values);
            Uncertainty uncertainty = new Uncertainty(information);
            Profile profile = new Profile(model, axes, free, values, best.value());
            List<Estimate> estimates = new ArrayList<>();
            for (int i = 0; i < values.length; i++) {
                Estimate estimate = wald(i, values[i], uncertainty);
                // The folded parameters are those whose likelihood is far from quadratic.
                boolean profiled =
                        search.profile() && !isFixed(i) && axes.get(i).role().includesLimits();
                estimates.add(profiled && profile.better().isEmpty() ? profiled(i, estimate, profile) : estimate);
            }
            gradients += profile.gradients();
            if (profile.better().isEmpty() || restarts == MOST_RESTARTS) {
                Likelihood likelihood = new Likelihood(model, Real.of(values));
                double lowest = best.value();
                return new FittedModel(
                        model.choice(),
                        estimates,
                        information,
                        likelihood.ofSeries(),
                        likelihood.ofBycatch(),
                        best.converged() && profile.better().isEmpty(),
                        starts.minima().size(),
                        (int) starts.minima().stream()
                                .filter(minimum -> minimum.value() < lowest + SAME_OPTIMUM)
                                .count(),
                        gradients);
            }
            best = new Surface(model, axes, profile.better().get(), free, trace).descend();
            gradients += best.evaluations();
        }
    }

    /** Where a model fits ill, weak and strong density dependence in juveniles are often two optima, so both are tried too. */
    private Starts explore(double[] guess, Search search, int threads) throws InterruptedException {
        Supplier<Surface> surfaces = () -> new Surface(model, axes, guess, free, new Trace());
        Starts starts = Starts.minimise(surfaces, search.starts(), search.seed(), threads, Surface::descendInStages);
        int gamma = model.parameters().indexOf(Parameter.of(Role.GAMMA));
        if (search.starts() == 1 || isFixed(gamma)) {
            return starts;
        }
        List<Minimum> minima = new ArrayList<>(starts.minima());
        for (double shape : WEAK_AND_STRONG) {
            double[] values = surfaces.get().values(starts.best().position());
            values[gamma] = shape;
            minima.add(new Surface(model, axes, values, free, trace).descend());
        }
        return new Starts(minima);
    }

    private BadInputException impossible(double[] guess) {
        boolean steady = model.unfished(Real.of(guess)).equilibrium().exists();
        return BadInputException.of(
                Place.file(Settings.FILE),
                "Model " + Words.quote(model.choice().name())
                        + (steady
                                ? " kills the whole colony, or gives a survival of 0 or 1, at every start."
                                : " has no unfished equilibrium: too few chicks fledge and recruit to replace the adults,"
                                        + " or more fledge than have both parents alive."),
                "Check its fixed values, the return rates and the ages at first breeding.");
    }

    /** The expected information, from the exact derivatives of everything that is measured. It has a value at q = 0. */
    private Information information(double[] values) {
        int size = values.length;
        double[] units = new double[size];
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            Axis axis = axes.get(i);
            boolean held = isFixed(i) || (axis.role() != Role.Q && axis.isAtLimit(values[i]));
            units[i] = held ? 0 : axis.largeChange(values[i]);
            matrix[i][i] = held ? 1 : 0;
        }
        for (Likelihood.Measured measured : new Likelihood(model, trace.start(values)).measured()) {
            double[] slopes = trace.gradient(measured.quantity());
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    matrix[i][j] += measured.information() * ((slopes[i] * units[i]) * (slopes[j] * units[j]));
                }
            }
        }
        return new Information(units, matrix);
    }

    private Estimate wald(int i, double value, Uncertainty uncertainty) {
        Parameter parameter = model.parameters().get(i);
        Axis axis = axes.get(i);
        double se = uncertainty.standardError(i);
        if (isFixed(i) || Double.isNaN(se) || (axis.isAtLimit(value) && axis.role() != Role.Q)) {
            Basis basis = isFixed(i) ? Basis.FIXED : Double.isNaN(se) ? Basis.NOT_ESTIMABLE : Basis.AT_LIMIT;
            return new Estimate(parameter, value, Double.NaN, Double.NaN, Double.NaN, basis);
        }
        double change = Uncertainty.Z * se;
        return new Estimate(parameter, value, se, axis.wald(value, -change), axis.wald(value, change), Basis.WALD);
    }

    private Estimate profiled(int i, Estimate wald, Profile profile) {
        double large = axes.get(i).largeChange(wald.value());
        double step = Double.isNaN(wald.se()) ? large : Math.min(Uncertainty.Z * wald.se(), 10 * large);
        return new Estimate(
                wald.parameter(), wald.value(), wald.se(), profile.end(i, -step), profile.end(i, step), Basis.PROFILE);
    }
}
