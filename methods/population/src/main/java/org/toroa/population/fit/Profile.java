package org.toroa.population.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toroa.models.population.Parameter;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Uncertainty;
import org.toroa.numerics.derivative.Trace;
import org.toroa.numerics.optimise.Minimum;

/** Profile intervals: where the best fit, with one parameter held, is worse by half of χ²₁ at 95%. */
final class Profile {
    /** In the root of the deviance, which is 1.96 at an end. */
    private static final double CLOSE_ENOUGH = 0.01;

    private static final int MOST_FITS = 14;
    private static final double LONGEST_STRIDE = 4;

    /** A fall in the negative log likelihood that shows that the fit had missed its optimum. */
    private static final double BETTER = 0.005;

    private final PopulationModel model;
    private final List<Axis> axes;
    private final int[] free;
    private final double[] best;
    private final double lowest;
    private final Trace trace = new Trace();

    private double[] latest;
    private double @Nullable [] better;
    private long gradients;

    Profile(PopulationModel model, List<Axis> axes, int[] free, double[] best, double lowest) {
        this.model = model;
        this.axes = axes;
        this.free = free;
        this.best = best;
        this.lowest = lowest;
        latest = best;
    }

    /**
     * One end, sought from a first step away from the estimate. The root of the deviance is nearly linear in the
     * parameter, so secants find it in a few fits. It is the end of the range if the data do not rule that out, and NaN
     * if it was not found.
     */
    double end(int parameter, double firstStep) {
        Parameter.Role role = axes.get(parameter).role();
        double limit = firstStep < 0 ? role.least() : role.most();
        double room = Math.abs(limit - best[parameter]);
        double near = 0;
        double nearRoot = 0;
        double far = Double.NaN;
        double farRoot = Double.NaN;
        double step = Math.min(Math.abs(firstStep), room);
        latest = best;
        for (int fits = 0; fits < MOST_FITS; fits++) {
            double value = step == room ? limit : best[parameter] + Math.copySign(step, firstStep);
            double root = rootDeviance(parameter, value);
            if (Math.abs(root - Uncertainty.Z) < CLOSE_ENOUGH || (step == room && root < Uncertainty.Z)) {
                return value;
            }
            double secant = near + (step - near) * (Uncertainty.Z - nearRoot) / (root - nearRoot);
            if (root < Uncertainty.Z) {
                near = step;
                nearRoot = root;
            } else {
                far = step;
                farRoot = root;
            }
            if (Double.isNaN(far)) {
                step = Math.min(room, secant > step ? Math.min(secant, LONGEST_STRIDE * step) : LONGEST_STRIDE * step);
            } else {
                // Late on, halve the bracket: a secant creeps where the profile is sharply bent.
                double share = fits > 4 && fits % 2 == 1 ? 0.5 : (Uncertainty.Z - nearRoot) / (farRoot - nearRoot);
                step = near + (far - near) * Math.max(0.02, Math.min(0.98, share));
            }
        }
        // The nearest value that is known to be outside, so that the interval errs wide.
        return best[parameter] + Math.copySign(far, firstStep);
    }

    private double rootDeviance(int parameter, double value) {
        double[] given = latest.clone();
        given[parameter] = value;
        int[] others = Arrays.stream(free).filter(other -> other != parameter).toArray();
        Surface surface = new Surface(model, axes, given, others, trace);
        Minimum minimum = surface.descend();
        gradients += minimum.evaluations();
        double root = Math.sqrt(2 * Math.max(0, minimum.value() - lowest));
        if (root < 2 * Uncertainty.Z) {
            latest = surface.values(minimum.position());
        }
        if (minimum.value() < lowest - BETTER) {
            better = latest;
        }
        return root;
    }

    /** Values that fit better than the estimates, if any were met on the way. */
    Optional<double[]> better() {
        return Optional.ofNullable(better);
    }

    long gradients() {
        return gradients;
    }
}
