package org.toroa.models.recapture;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.study.Key;
import org.toroa.models.study.Shape;

/** The settings of a capture-recapture project. */
public final class RecaptureKeys {
    public static final String HISTORIES = "histories";

    /** The keys of a model that are not parameters. */
    static final List<String> OF_A_MODEL = List.of("structure", "indices");

    private static final Shape NAMES = new Shape.Items(Shape.TEXT);
    private static final Shape RECODE = new Shape.Named("event", Shape.TEXT);
    private static final Shape FORMULAS = new Shape.Named("parameter", Shape.either(Shape.TEXT, NAMES));
    private static final Shape STEPS =
            new Shape.Items(new Shape.Named("row", Shape.either(new Shape.Named("cell", Shape.TEXT), Shape.TEXT)));

    static final Shape INDICES = new Shape.Named("index", NAMES);

    static final Shape STRUCTURE = Shape.fields(
            Key.of("indices", INDICES, "The levels that each $name stands for."),
            Key.of("states", NAMES, "The states, the dead included.").required(),
            Key.of("initial", STEPS, "Steps from \"new\" to the state at marking. Without them, that state is given."),
            Key.of("transitions", STEPS, "Steps from one occasion's state to the next's. The first is survival.")
                    .required(),
            Key.of("events", STEPS, "Steps from a state to what is recorded. The first is detection.")
                    .required(),
            Key.of("first_events", STEPS, "The same at marking, if they are not the events given detection."),
            Key.of("parameters", FORMULAS, "What each parameter depends on, unless a model says otherwise."));

    private RecaptureKeys() {}

    static Shape structure() {
        return Shape.either(new Shape.Choice(ShortNames.all()), STRUCTURE);
    }

    static List<Key> ofHistories() {
        return List.of(
                Key.of(HISTORIES, Shape.FILES, "The files of histories or sightings.")
                        .required(),
                Key.of("groups", NAMES, "Names for the columns of counts in a MARK file."),
                Key.of("individual_covariates", NAMES, "Names for the columns that follow those counts."),
                Key.of("group_by", Shape.TEXT, "The column that is the group, if none is named group."),
                Key.of(
                        "first_year",
                        new Shape.Whole(1, 9000),
                        "The first occasion's year, where the files do not say."),
                Key.of("season_starts", new Shape.Whole(1, 12), "The month in which a year of dated sightings starts."),
                Key.of(
                        "intervals",
                        new Shape.Items(new Shape.Decimal(0.001, 100)),
                        "Years from each occasion to the next."),
                Key.of(
                        "missed_years",
                        NAMES,
                        "Years, or ranges of them, in which nobody looked for marked birds alive."),
                Key.of("live_dead", Shape.FLAG, "Whether histories are MARK's live-dead pairs."),
                Key.of("recode", RECODE, "Events to take for others. The key blank is an empty cell."),
                Key.of("live_events", NAMES, "The events of a live bird. Any other is then refused."),
                Key.of("dead_events", NAMES, "The events of a bird found dead: one for each cause."),
                Key.of(
                        "age_at_marking",
                        new Shape.Named("group", new Shape.Whole(0, 200)),
                        "By group. Without it, age is the time since marking."),
                Key.of(
                        "time_covariates",
                        new Shape.Named(
                                "covariate",
                                Shape.either(new Shape.Items(Shape.NUMBER), new Shape.Named("year", Shape.NUMBER))),
                        "Values by year, or as a list from the first year."));
    }

    static List<Key> ofModels() {
        List<Key> ofOne = new ArrayList<>(shared());
        ofOne.add(Key.of("years", Shape.TEXT, "Only these years, and the birds marked in them, as in 1994-2004."));
        ofOne.add(Key.of("recode", RECODE, "Events to take for others in this analysis."));
        List<Key> keys = new ArrayList<>(shared());
        keys.add(Key.of(
                        "fit_tests",
                        new Shape.Choice(List.of("by_event", "seen_or_not")),
                        "Whether the tests of fit take each live event as a state.")
                .orElse("by_event"));
        keys.add(Key.of(
                "analyses",
                new Shape.Named("analysis", new Shape.Fields(ofOne)),
                "Sets of models that are compared apart."));
        keys.add(Key.of("starts", new Shape.Whole(1, 1000), "Starting points for each model.")
                .orElse(12));
        return keys;
    }

    /** An analysis takes these from the top of the file, unless it has its own. */
    private static List<Key> shared() {
        return List.of(
                Key.of(
                        "structure",
                        structure(),
                        "A short name, or states and steps. By default, the simplest that suits the events."),
                Key.of("indices", INDICES, "Other levels for the structure's indices, as in class: [1, 2, 3]."),
                Key.of("parameters", FORMULAS, "What each parameter depends on in every model."),
                Key.of(
                        "models",
                        new Shape.Named("model", new Shape.Named("parameter", Shape.ANYTHING)),
                        "For each, the formulas that it changes, and any structure or indices of its own."),
                Key.of(
                        "c_hat",
                        Shape.TEXT,
                        "The variance inflation factor: a number from 1, or \"tests\" for that of the fit tests. By default 1."));
    }
}
