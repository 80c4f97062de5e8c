package org.toroa.models.viability;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.lifecycle.LifeCycleKeys;
import org.toroa.models.lifecycle.LifeCycles;
import org.toroa.models.lifecycle.Scenario;
import org.toroa.models.study.Input;
import org.toroa.models.study.Key;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Node;
import org.toroa.models.study.Shape;

/** The settings and files of a project of kind viability. Other kinds may have the same keys, or a section of them. */
public class ViabilityRules implements KindRules {
    /** The table of a regression's file. */
    public static final String OBSERVATIONS = "observations";

    private static final Shape BY_STAGE = new Shape.Named("stage", Shape.NOT_NEGATIVE);
    private static final Shape NAMES = new Shape.Items(Shape.TEXT);

    private static final Shape PROJECTION = Shape.fields(
            Key.of(
                            "start",
                            Shape.either(Shape.NOT_NEGATIVE, BY_STAGE),
                            "The counted birds today, in the baseline's stable stages; or the birds in each stage.")
                    .required(),
            Key.of("unit", Shape.TEXT, "What is counted, such as females or pairs. For labels only.")
                    .orElse("birds"),
            Key.of("years", new Shape.Whole(1, 1000), "How far to project.").orElse(100),
            Key.of("trajectories", new Shape.Whole(2, 1_000_000), "For each scenario.")
                    .orElse(1000),
            Key.of(
                    "count",
                    Shape.either(NAMES, BY_STAGE),
                    "The stages that make up the population's size, or a weight for each. By default all."),
            Key.of("extinct_below", Shape.NOT_NEGATIVE, "The size under which the population is quasi-extinct.")
                    .orElse(1),
            Key.of(
                            "demographic_chance",
                            Shape.FLAG,
                            "Whether birds are whole, with multinomial fates and Poisson young.")
                    .orElse(false));

    private static final Shape REMOVAL = Shape.fields(
            Key.of("name", Shape.TEXT, "Its scenario in viability.csv.").orElse(Scenario.BASELINE.name()),
            Key.of("adult_survival", Shape.SHARE, "Under the best conditions.").required(),
            Key.of("age_at_first_breeding", Shape.NOT_NEGATIVE, "The mean, in years. With recruitment, the youngest.")
                    .required(),
            Key.of(
                    "recruitment",
                    new Shape.Items(Shape.SHARE),
                    "At each age from the youngest, the chance that a bird which has not bred does so. The rest breed a year later."),
            Key.of("size", Shape.NOT_NEGATIVE, "Birds of both sexes and all ages."),
            Key.of("size_cv", Shape.SHARE, "The size's coefficient of variation: 0.1 for 10%."),
            Key.of("n_min", Shape.NOT_NEGATIVE, "The size's 20th percentile, in place of size and size_cv."),
            Key.of("recovery_factor", Shape.SHARE, "From 0.1 for a threatened population, to 1.")
                    .required());

    private static final Shape REGRESSION = Shape.fields(
            Key.of("file", Shape.FILES, "One row an observation. Files add up.").required(),
            Key.of("family", new Shape.Choice(List.of("binomial", "poisson")), "With a logit link, or a log link.")
                    .required(),
            Key.of("count", Shape.TEXT, "The column of successes, or of events.")
                    .required(),
            Key.of("out_of", Shape.TEXT, "A binomial's column of trials."),
            Key.of("effort", Shape.TEXT, "A Poisson's column of effort, whose log is the offset."),
            Key.of("factors", NAMES, "The columns that are categories. All other terms are numbers."),
            Key.of("models", new Shape.Named("model", NAMES), "Each model's terms, besides the intercept.")
                    .required(),
            Key.of("use", Shape.TEXT, "The model whose coefficients become rates. By default the one of least AIC."));

    public static final List<Key> KEYS = Stream.concat(
                    LifeCycleKeys.ALL.stream(),
                    Stream.of(
                            Key.of("projection", PROJECTION, "Without it, only the deterministic analysis is made."),
                            Key.of("pbr", new Shape.Items(REMOVAL), "Potential biological removal."),
                            Key.of(
                                    "regressions",
                                    new Shape.Named("regression", REGRESSION),
                                    "Each coefficient becomes a rate named REGRESSION_TERM."),
                            Key.of(
                                    "published",
                                    new Shape.Named("scenario", new Shape.Named("quantity", Shape.NUMBER)),
                                    "Figures from elsewhere, to show beside Toroa's. They change nothing.")))
            .toList();

    @Override
    public String kind() {
        return "viability";
    }

    @Override
    public List<Key> keys() {
        return KEYS;
    }

    @Override
    public void check(Node settings, Findings findings) {
        if (hasLifeCycle(settings)
                || !(settings.at("pbr").isGiven() || settings.at("regressions").isGiven())) {
            LifeCycles.check(settings, findings);
        }
        for (Node removal : settings.at("pbr").items()) {
            boolean direct = removal.at("n_min").isGiven();
            if (removal.at("size").isGiven() == direct || removal.at("size_cv").isGiven() == direct) {
                removal.refuse("Give size and size_cv, or else n_min.", findings);
            }
        }
        if (settings.at("pbr").items().stream()
                        .map(removal -> removal.at("name").text())
                        .distinct()
                        .count()
                < settings.at("pbr").items().size()) {
            settings.at("pbr").refuse("Give each a name of its own.", findings);
        }
        settings.at("regressions").entries().values().forEach(regression -> checkRegression(regression, findings));
    }

    /** A project may have only PBR or regressions. */
    public static boolean hasLifeCycle(Node settings) {
        return settings.at("projection").isGiven()
                || LifeCycleKeys.ALL.stream()
                        .anyMatch(key -> settings.at(key.name()).isGiven());
    }

    private static void checkRegression(Node regression, Findings findings) {
        boolean binomial = regression.at("family").text().equals("binomial");
        if (regression.at("out_of").isGiven() != binomial) {
            regression.at("out_of").refuse("Give the column of trials for a binomial, and only for that.", findings);
        }
        if (binomial && regression.at("effort").isGiven()) {
            regression.at("effort").refuse("Only a Poisson regression has effort.", findings);
        }
        Set<String> models = regression.at("models").entries().keySet();
        regression
                .at("use")
                .ifGiven()
                .filter(use -> !models.contains(use.text()))
                .ifPresent(use -> use.refuse("Name one of its models: " + Words.either(models) + ".", findings));
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                new Input(
                        LifeCycleKeys.MATRIX,
                        Input.Sender.ADMINISTRATOR,
                        (file, settings) -> settings.at("matrix").names(file)
                                || settings.at("fecundity").names(file)),
                new Input(
                        OBSERVATIONS,
                        Input.Sender.ANY_AGENCY,
                        (file, settings) -> settings.at("regressions").entries().values().stream()
                                .anyMatch(regression -> regression.at("file").names(file))));
    }
}
