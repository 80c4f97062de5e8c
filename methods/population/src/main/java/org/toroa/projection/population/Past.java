package org.toroa.projection.population;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.toroa.models.population.Category;
import org.toroa.models.population.ColonyData;
import org.toroa.models.population.Drivers;
import org.toroa.models.population.FittedModel;
import org.toroa.models.population.History;
import org.toroa.models.population.PopulationModel;
import org.toroa.models.population.Series;
import org.toroa.numerics.derivative.Real;

/**
 * The fitted course of a colony, whom the fleets killed, and what would have been without each cause.
 *
 * @param series the expected value of each, by year from the first
 * @param expectedRates for each of the model's bycatch rates, birds of the colony per thousand hooks or hours
 */
public record Past(
        Map<Series, List<Interval>> series, List<Double> expectedRates, List<Toll> tolls, List<Without> causes) {
    public static final String CLIMATE = "the climate effect";
    public static final String FISHING = "all fishing";

    /** The birds that a super-fleet killed: in all, by year from the first, and by year and category. */
    public record Toll(String fleet, Interval total, List<Interval> byYear, List<Map<Category, Double>> byCategory) {}

    /**
     * The colony's course had one cause been absent.
     *
     * @param pairsLost in the last year
     * @param pairYearsLost over all years
     */
    public record Without(
            String cause, boolean isFleet, List<Interval> pairs, Interval pairsLost, Interval pairYearsLost) {}

    public static Past of(ColonyData data, FittedModel fit) throws InterruptedException {
        return of(new Fitted(data, fit));
    }

    public static Past of(Fitted fitted) {
        PopulationModel model = fitted.model;
        Real[] values = fitted.uncertain();
        History history = History.withDeaths(model, model.unfished(values), model.drivers(values));
        Map<Series, List<Interval>> series = new EnumMap<>(Series.class);
        for (Series each : Series.values()) {
            series.put(each, series(fitted, history, each));
        }
        List<Double> rates = IntStream.range(0, model.data().rates().size())
                .mapToObj(rate -> history.expectedRate(rate).value())
                .toList();
        List<String> fleets = fitted.fleets();
        List<Toll> tolls = IntStream.range(0, fleets.size())
                .mapToObj(fleet -> toll(fitted, history, fleet))
                .toList();

        List<Without> causes = new ArrayList<>();
        for (String fleet : fleets) {
            causes.add(without(fitted, fleet, true, drivers -> drivers.withoutFleet(model.fleet(fleet))));
        }
        if (fleets.size() > 1) {
            causes.add(without(fitted, FISHING, false, Drivers::withoutFishing));
        }
        if (!model.data().covariates().isEmpty()) {
            causes.add(without(fitted, CLIMATE, false, Drivers::withoutClimate));
        }
        return new Past(series, rates, tolls, causes);
    }

    private static List<Interval> series(Fitted fitted, History history, Series series) {
        int last = History.lastYear(series, fitted.seasons, fitted.model.data().life());
        return fitted.years()
                .filter(year -> year <= last)
                .mapToObj(year -> history.expected(series, year))
                .map(expected -> series.isSurvival() ? fitted.plain(expected).within(0, 1) : fitted.positive(expected))
                .toList();
    }

    private static Toll toll(Fitted fitted, History history, int fleet) {
        List<Interval> byYear = new ArrayList<>();
        List<Map<Category, Double>> byCategory = new ArrayList<>();
        fitted.years().forEach(year -> {
            byYear.add(birds(fitted, history.deaths(fleet, year)));
            Map<Category, Double> ofYear = new EnumMap<>(Category.class);
            for (Category category : Category.values()) {
                ofYear.put(category, history.deaths(fleet, year, category).value());
            }
            byCategory.add(ofYear);
        });
        return new Toll(fitted.fleets().get(fleet), birds(fitted, history.deaths(fleet)), byYear, byCategory);
    }

    private static Interval birds(Fitted fitted, Real deaths) {
        return fitted.plain(deaths).within(0, Double.POSITIVE_INFINITY);
    }

    private static Without without(Fitted fitted, String cause, boolean isFleet, UnaryOperator<Drivers> removal) {
        PopulationModel model = fitted.model;
        Real[] values = fitted.uncertain();
        History spared = History.of(model, model.unfished(values), removal.apply(model.drivers(values)));
        List<Interval> pairs = series(fitted, spared, Series.BREEDING_PAIRS);
        History actual = History.of(model, model.unfished(values), model.drivers(values));
        Real lost = Real.ZERO;
        Real pairYears = Real.ZERO;
        for (int year : fitted.years().toArray()) {
            lost = spared.expected(Series.BREEDING_PAIRS, year).minus(actual.expected(Series.BREEDING_PAIRS, year));
            pairYears = pairYears.plus(lost);
        }
        // The delta method allows a catchability below zero, which would make a fleet a gain.
        double least = isFleet || cause.equals(FISHING) ? 0 : Double.NEGATIVE_INFINITY;
        Function<Real, Interval> cost = figure -> fitted.plain(figure)
                .within(figure.value() < 0 ? Double.NEGATIVE_INFINITY : least, Double.POSITIVE_INFINITY);
        return new Without(cause, isFleet, pairs, cost.apply(lost), cost.apply(pairYears));
    }

    public List<Interval> of(Series wanted) {
        return Objects.requireNonNull(series.get(wanted));
    }
}
