package org.toroa.models.population;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.population.ModelChoice.SusceptibleType;
import org.toroa.models.population.ModelChoice.Weights;
import org.toroa.models.project.Period;
import org.toroa.models.study.Input;
import org.toroa.models.study.Key;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;
import org.toroa.models.study.Shape.Decimal;
import org.toroa.models.study.Shape.Items;
import org.toroa.models.study.Shape.Named;
import org.toroa.models.study.Shape.Whole;

/** The settings and tables of a project of kind population. */
public class PopulationRules implements KindRules {
    public static final String COLONY = "colony";
    public static final String COVARIATES = "covariates";
    public static final String BYCATCH_RATES = "bycatch-rates";
    public static final String DISTRIBUTIONS = "distributions";
    public static final String RECRUITMENT = "recruitment";
    public static final String RETURN_RATES = "return-rates";
    public static final String RECAPTURE_ESTIMATES = "recapture-estimates";

    private static final int MOST_NAMED = 24;
    private static final Shape NAMES = new Items(Shape.TEXT);
    private static final Shape RETURN_RATE = new Decimal(0.01, 1);
    private static final Shape FACTOR = new Decimal(1e-6, 1e6);

    @Override
    public String kind() {
        return "population";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.of(
                                "season",
                                Shape.fields(
                                        Key.of(
                                                        "first_month",
                                                        new Whole(1, 12),
                                                        "When eggs are laid, and the model's year starts.")
                                                .required(),
                                        Key.of("months", new Whole(1, 12), "From laying to fledging.")
                                                .required()),
                                "The breeding season.")
                        .required(),
                Key.of(
                                "return_rates",
                                Shape.fields(
                                        Key.of(
                                                        "successful",
                                                        RETURN_RATE,
                                                        "Of adults whose last attempt fledged a chick.")
                                                .required(),
                                        Key.of("failed", RETURN_RATE, "Of the other adults.")
                                                .required()),
                                "The chance of breeding in a year, where the return-rates table gives none.")
                        .required(),
                Key.of(
                                "adult_mortality_age",
                                new Whole(2, 30),
                                "From this age a bird has the natural mortality of adults.")
                        .orElse(5),
                Key.of(
                        "super_fleets",
                        new Named("super-fleet", NAMES),
                        "The fishery groups of each. A group in none is a super-fleet by itself."),
                Key.of(
                                "standardise_covariates",
                                Shape.FLAG,
                                "Whether each covariate is given mean 0 and sd 1 over the period. If not, 0 must be the climate of the unfished colony.")
                        .orElse(true),
                Key.of(
                        "population_multiplier",
                        Shape.fields(
                                Key.of(
                                                "colony_size",
                                                new Decimal(1e-6, 1e12),
                                                "In the unit of the others, such as breeding pairs.")
                                        .required(),
                                Key.of(
                                                "other_populations",
                                                new Named("map", new Decimal(0, 1e12)),
                                                "The size of each, by the name of its map.")
                                        .required()),
                        "Works out the multiplier of each bycatch rate that has none."),
                Key.of(
                        "recapture",
                        Shape.fields(
                                Key.of("file", Shape.FILES, "The estimates.csv of a recapture project.")
                                        .required(),
                                Key.of("model", Shape.TEXT, "Which of its models, if it has several."),
                                Key.of(
                                        "adult_survival",
                                        Shape.TEXT,
                                        "The series that gives it, as in that file's column series."),
                                Key.of(
                                        "juvenile_survival",
                                        Shape.TEXT,
                                        "The same. Its year must be that of hatching.")),
                        "Takes survival series from a recapture fit."),
                Key.of("model", new Shape.Fields(modelKeys(true)), "The project's own model.")
                        .orElse(""),
                Key.of(
                        "variants",
                        new Named("variant", new Shape.Fields(modelKeys(false))),
                        "Sensitivity runs. Each key that one gives replaces the whole of the model's."),
                Key.of(
                        "covariate_sets",
                        Shape.either(new Shape.Choice(List.of("all")), new Items(NAMES)),
                        "Sets of covariates to rank by AIC: all, or a list of lists."),
                Key.section(
                        "search",
                        "How the likelihood is explored.",
                        Key.of("starts", new Whole(1, 50), "Of the optimiser, for each model.")
                                .orElse(4),
                        Key.of("profile", Shape.FLAG, "Whether the project's own model gets profile intervals.")
                                .orElse(true)),
                Key.section(
                        "future",
                        "What every scenario starts from.",
                        Key.of("years", new Whole(1, 200), "How far to project.")
                                .orElse(30),
                        Key.of("effort_years", new Whole(1, 300), "Effort is the mean of this many of the last years.")
                                .orElse(5),
                        Key.of(
                                        "climate_years",
                                        new Whole(1, 300),
                                        "Each year's covariates are drawn from this many of the last years.")
                                .orElse(30)),
                Key.of(
                        "scenarios",
                        new Named("scenario", scenario()),
                        "Futures besides current, in which nothing changes."));
    }

    /** A variant has no defaults, since it has the model's values. */
    private static List<Key> modelKeys(boolean withDefaults) {
        BiFunction<Key, Object, Key> usually = (key, value) -> withDefaults ? key.orElse(value) : key;
        return List.of(
                Key.of("covariates", NAMES, "Those that act on chick mortality. By default, all."),
                usually.apply(
                        Key.of(
                                "susceptible_type",
                                Shape.choice(SusceptibleType.class),
                                "Whether some birds are more easily caught, and how a chick comes by its type."),
                        "none"),
                Key.of(
                        "same_catchability",
                        byFleet(Shape.TEXT),
                        "For a super-fleet, the one whose catchability it shares."),
                Key.of("without", NAMES, "Super-fleets to leave out, with their bycatch rates."),
                Key.of("effort_times", byFleet(FACTOR), "A factor on a super-fleet's effort."),
                Key.of("without_rates", NAMES, "Super-fleets whose bycatch rates are not fitted."),
                Key.of(
                        "rates_times",
                        byFleet(FACTOR),
                        "A factor on a super-fleet's bycatch rates, for birds that are not seen."),
                Key.of(
                        "multiplier",
                        byFleet(new Decimal(1e-12, 1)),
                        "The population multiplier of all of a super-fleet's bycatch rates."),
                usually.apply(
                        Key.of(
                                "survival_sample_size",
                                new Decimal(1, 1e6),
                                "The effective number of birds behind a survival rate that has no se."),
                        "100"),
                usually.apply(
                        Key.of(
                                "bycatch_sd",
                                new Decimal(1e-12, 1e6),
                                "The sd of a bycatch rate times its multiplier, where the rate has no se."),
                        Weights.PAPER.bycatchSd()),
                Key.of(
                        "fixed",
                        new Named("parameter", Shape.NUMBER),
                        "Values of parameters that are not to be estimated, named as in estimates.csv."));
    }

    private static Shape scenario() {
        Shape byCovariate = new Named("covariate", new Decimal(-1e9, 1e9));
        return Shape.fields(
                Key.of("effort_times", byFleet(new Decimal(0, 1e6)), "A factor on a super-fleet's effort."),
                Key.of(
                        "effort_as_in",
                        byFleet(new Whole(Period.EARLIEST_YEAR, Period.LATEST_YEAR)),
                        "A past year whose effort a super-fleet has instead."),
                Key.of("climate_shift", byCovariate, "Added to a covariate, in its own unit."),
                Key.of("climate_trend", byCovariate, "Added once more in each year."));
    }

    private static Shape byFleet(Shape each) {
        return new Named("super-fleet", each);
    }

    @Override
    public void check(Node settings, Findings findings) {
        checkNames(settings.at("variants"), ModelChoice.BASE, findings);
        checkNames(settings.at("scenarios"), Outlook.Scenario.CURRENT.name(), findings);
        if (settings.at("covariate_sets").items().size() > Choices.MOST_SETS) {
            settings.at("covariate_sets").refuse("Give at most " + Choices.MOST_SETS + " sets.", findings);
        }
        Node recapture = settings.at("recapture");
        if (recapture.isGiven()
                && !recapture.at("adult_survival").isGiven()
                && !recapture.at("juvenile_survival").isGiven()) {
            recapture.refuse("Give adult_survival, juvenile_survival or both.", findings);
        }
    }

    private static void checkNames(Node named, String taken, Findings findings) {
        if (named.entries().size() > MOST_NAMED) {
            named.refuse("Give at most " + MOST_NAMED + ".", findings);
        }
        named.entries().forEach((name, entry) -> {
            if (name.equals(taken) || name.startsWith(Choices.SET_NAME)) {
                findings.error(
                        entry.place(), "The name " + Words.quote(name) + " is taken by Toroa.", "Choose another.");
            }
        });
    }

    @Override
    public List<Input> inputs() {
        Input estimates = new Input(
                RECAPTURE_ESTIMATES,
                Input.Sender.ADMINISTRATOR,
                (file, settings) -> settings.at("recapture").at("file").names(file));
        return Stream.concat(
                        Stream.of(estimates),
                        Stream.of(COLONY, COVARIATES, BYCATCH_RATES, DISTRIBUTIONS, RECRUITMENT, RETURN_RATES)
                                .map(table -> Input.named(table, Input.Sender.ADMINISTRATOR)))
                .toList();
    }

    @Override
    public boolean takesFishing() {
        return true;
    }
}
