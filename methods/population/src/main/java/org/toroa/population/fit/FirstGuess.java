package org.toroa.population.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.toroa.models.population.Category;
import org.toroa.models.population.Observation;
import org.toroa.models.population.Parameter;
import org.toroa.models.population.Parameter.Role;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Series;
import org.toroa.numerics.derivative.Real;

/** Where the search begins, read off the data. Nothing here depends on the unit of a fleet's effort. */
final class FirstGuess {
    /** A large catchability kills this share of the birds in the fleet's busiest year. */
    private static final double HEAVY_FISHING = 0.01;

    private static final int MOST_SHRINKINGS = 30;

    private FirstGuess() {}

    static List<Axis> axes(PopulationModel model) {
        List<Axis> axes = new ArrayList<>();
        for (Parameter parameter : model.parameters()) {
            double size = switch (parameter.role()) {
                case Q -> peakOverlap(model, axes.size()) / HEAVY_FISHING;
                case THETA -> rootMeanSquare(model, parameter.of());
                default -> 1;
            };
            axes.add(new Axis(parameter.role(), size > 0 ? 1 / size : 1));
        }
        return axes;
    }

    private static double peakOverlap(PopulationModel model, int parameter) {
        double[] byYear = new double[model.data().seasons().years()];
        for (int fleet = 0; fleet < model.data().fleets().size(); fleet++) {
            double[][] overlap = model.data().fleets().get(fleet).overlap();
            for (int step = 0; step < overlap.length && model.catchability(fleet) == parameter; step++) {
                byYear[step / 12] += Arrays.stream(overlap[step]).sum() / Category.SLOTS;
            }
        }
        return Arrays.stream(byYear).max().orElse(0);
    }

    private static double rootMeanSquare(PopulationModel model, String name) {
        return Math.sqrt(model.data().covariates().stream()
                .filter(covariate -> covariate.name().equals(name))
                .flatMap(covariate -> covariate.values().stream())
                .mapToDouble(value -> value * value)
                .average()
                .orElse(0));
    }

    /** With the fixed values in place. If adults could not be replaced, free ones move until they can. */
    static double[] values(PopulationModel model, List<Axis> axes) {
        double[] values = new double[axes.size()];
        for (int tries = 0; tries < MOST_SHRINKINGS; tries++) {
            for (int i = 0; i < values.length; i++) {
                Double fixed =
                        model.choice().fixed().get(model.parameters().get(i).name());
                values[i] = fixed != null ? fixed : value(model, axes.get(i), StrictMath.pow(0.8, tries));
            }
            if (model.unfished(Real.of(values)).equilibrium().exists()) {
                break;
            }
        }
        return values;
    }

    private static double value(PopulationModel model, Axis axis, double shrinking) {
        double pairs = mean(model, Series.BREEDING_PAIRS, 2 * mean(model, Series.CHICKS_FLEDGED, 500));
        double chicks = mean(model, Series.CHICKS_FLEDGED, 0.6 * pairs);
        double success = Math.max(0.1, Math.min(0.8, chicks / pairs));
        double mortality = 0.8 * Math.max(0.01, 1 - mean(model, Series.ADULT_SURVIVAL, 0.94));
        Double fixedMortality =
                model.choice().fixed().get(Parameter.of(Role.ADULT_MORTALITY).name());
        return switch (axis.role()) {
            case UNFISHED_PAIRS -> 1.05 * pairs;
            case UNFISHED_SUCCESS -> {
                // With mortality fixed, only more chicks can replace the adults, and no more than have both parents.
                double most = fixedMortality == null
                        ? success
                        : 0.999
                                * StrictMath.exp(
                                        -fixedMortality * model.data().seasons().seasonMonths() / 6);
                yield most - (most - Math.min(success, most)) * shrinking;
            }
            case ADULT_MORTALITY -> mortality * shrinking;
            case GAMMA -> 3;
            case KAPPA, EXTRA_CATCHABILITY -> 1;
            case Q -> 0.5 * axis.unit();
            case THETA -> 0;
            case SUSCEPTIBLE_SHARE -> 0.3;
            case SD_PAIRS -> 0.1 * pairs;
            case SD_CHICKS -> 0.2 * chicks;
        };
    }

    private static double mean(PopulationModel model, Series series, double otherwise) {
        double mean = model.data().observations().stream()
                .filter(seen -> seen.series() == series)
                .mapToDouble(Observation::value)
                .average()
                .orElse(0);
        return mean > 0 ? mean : otherwise;
    }
}
