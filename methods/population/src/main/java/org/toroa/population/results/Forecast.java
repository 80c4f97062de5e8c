package org.toroa.population.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.toroa.models.population.Category;
import org.toroa.models.population.Colony;
import org.toroa.models.population.ColonyData;
import org.toroa.models.population.Covariate;
import org.toroa.models.population.Drivers;
import org.toroa.models.population.FleetOverlap;
import org.toroa.models.population.History;
import org.toroa.models.population.Outlook;
import org.toroa.models.population.Parameter;
import org.toroa.numerics.derivative.Real;
import org.toroa.numerics.random.RandomStream;
import org.toroa.numerics.summary.Summary;
import org.toroa.projection.population.Fitted;
import org.toroa.projection.population.Future;
import org.toroa.projection.population.Interval;

/**
 * Projects a scenario. The error of the estimates comes by the delta method, on the course under the mean climate. That
 * of the weather comes from many courses, whose years are drawn from the past. The two variances add, on the log scale.
 */
final class Forecast {
    private static final int WEATHERS = 200;

    /** An extinct colony still needs a logarithm. */
    private static final double FEWEST_PAIRS = 1e-100;

    private final Fitted fitted;
    private final ColonyData data;
    private final Outlook outlook;
    private final Outlook.Scenario scenario;

    /** By fleet, month and slot. */
    private final double[][][] overlap;

    private Forecast(Fitted fitted, Outlook outlook, Outlook.Scenario scenario) {
        this.fitted = fitted;
        this.outlook = outlook;
        this.scenario = scenario;
        data = fitted.model.data();
        overlap = data.fleets().stream().map(this::overlap).toArray(double[][][]::new);
    }

    static Future of(Fitted fitted, Outlook outlook, Outlook.Scenario scenario, long seed) {
        return new Forecast(fitted, outlook, scenario).future(seed);
    }

    private double[][] overlap(FleetOverlap fleet) {
        Integer asIn = scenario.effortAsIn().get(fleet.name());
        int years = asIn == null ? Math.min(outlook.effortYears(), fitted.seasons.years()) : 1;
        int first = asIn == null ? fitted.seasons.years() - years : asIn - fitted.seasons.firstYear();
        double factor = scenario.effortTimes().getOrDefault(fleet.name(), 1.0) / years;
        double[][] mean = new double[12][Category.SLOTS];
        for (int step = 12 * first; step < 12 * (first + years); step++) {
            for (int slot = 0; slot < Category.SLOTS; slot++) {
                mean[step % 12][slot] += factor * fleet.overlap()[step][slot];
            }
        }
        return mean;
    }

    /** A covariate in a future year, before the scenario's change. */
    private interface Weather {
        double value(int covariate, int year);
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Course(Real[] logPairs, Real deaths) {
        Real logGrowth() {
            return logPairs[logPairs.length - 1].minus(logPairs[0]).times(1.0 / (logPairs.length - 1));
        }
    }

    private Course course(Colony colony, Drivers drivers, Weather weather, boolean countDeaths) {
        Real[][] pressures = new Real[12][];
        Arrays.setAll(pressures, month -> drivers.pressures(fleet -> overlap[fleet][month]));
        Real[] logPairs = new Real[outlook.years() + 1];
        Real deaths = Real.ZERO;
        for (int year = 0; year < outlook.years(); year++) {
            int now = year;
            logPairs[year] = colony.pairs().plus(FEWEST_PAIRS).log();
            colony.lay(drivers.environment(covariate -> weather.value(covariate, now) + change(covariate, now)));
            for (Real[] ofMonth : pressures) {
                Real[] caught = countDeaths ? colony.caughtPerPressure(ofMonth) : new Real[0];
                for (int slot = 0; slot < caught.length; slot++) {
                    deaths = deaths.plus(caught[slot].times(ofMonth[slot]));
                }
                colony.month(ofMonth);
            }
            colony.newYear(data.life().returnRates());
        }
        logPairs[outlook.years()] = colony.pairs().plus(FEWEST_PAIRS).log();
        return new Course(logPairs, deaths);
    }

    private double change(int covariate, int year) {
        Covariate of = data.covariates().get(covariate);
        return (scenario.climateShift().getOrDefault(of.name(), 0.0)
                        + scenario.climateTrend().getOrDefault(of.name(), 0.0) * (year + 1))
                / of.scale();
    }

    private List<Double> recent(int covariate) {
        List<Double> values = data.covariates().get(covariate).values();
        return values.subList(Math.max(0, values.size() - outlook.climateYears()), values.size());
    }

    private Colony atEnd(Real[] values) {
        return History.of(fitted.model, fitted.model.unfished(values), fitted.model.drivers(values))
                .atEnd();
    }

    /** Every scenario meets the same years, and all covariates come from the same one. */
    private List<Course> weathered(long seed) {
        Real[] values = fitted.certain();
        Colony start = atEnd(values);
        RandomStream random = new RandomStream(seed, "weather");
        List<Course> courses = new ArrayList<>();
        for (int i = 0; i < (data.covariates().isEmpty() ? 1 : WEATHERS); i++) {
            double[] draws = DoubleStream.generate(random::uniform)
                    .limit(outlook.years())
                    .toArray();
            Weather drawn = (covariate, year) ->
                    recent(covariate).get((int) (draws[year] * recent(covariate).size()));
            courses.add(course(new Colony(start), fitted.model.drivers(values), drawn, false));
        }
        return courses;
    }

    private Future future(long seed) {
        List<Course> weathered = weathered(seed);
        double[] means = IntStream.range(0, data.covariates().size())
                .mapToDouble(covariate -> recent(covariate).stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow())
                .toArray();
        Real[] values = fitted.uncertain();
        Course mean = course(atEnd(values), fitted.model.drivers(values), (covariate, year) -> means[covariate], true);
        List<Interval> pairs = IntStream.rangeClosed(0, outlook.years())
                .mapToObj(year -> combined(mean, weathered, course -> course.logPairs()[year]))
                .toList();
        Real unfished =
                fitted.model.value(Parameter.Role.UNFISHED_PAIRS, values).log();
        return new Future(
                scenario.name(),
                pairs,
                combined(mean, List.of(mean), Course::logGrowth),
                combined(mean, weathered, Course::logGrowth),
                combined(mean, weathered, course -> course.logPairs()[outlook.years()].minus(unfished)),
                fitted.plain(mean.deaths().times(1.0 / outlook.years())).within(0, Double.POSITIVE_INFINITY));
    }

    private Interval combined(Course mean, List<Course> weathered, Function<Course, Real> logFigure) {
        double[] logs =
                weathered.stream().map(logFigure).mapToDouble(Real::value).toArray();
        Summary weather = Summary.of(logs);
        double sd = StrictMath.hypot(fitted.standardError(logFigure.apply(mean)), logs.length > 1 ? weather.sd() : 0);
        double value = StrictMath.exp(weather.mean());
        return Interval.positive(value, value * sd);
    }
}
