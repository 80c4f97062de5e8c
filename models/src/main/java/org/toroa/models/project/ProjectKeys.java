package org.toroa.models.project;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.toroa.models.study.Key;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Kinds;
import org.toroa.models.study.Shape;
import org.toroa.numerics.sampler.SamplerOptions;

/** The keys of toroa.yaml that are no one kind's own, but for those that say how files are read. */
@API(status = API.Status.INTERNAL)
public final class ProjectKeys {
    public static final Shape YEAR = new Shape.Whole(Period.EARLIEST_YEAR, Period.LATEST_YEAR);

    /** R, Python and JavaScript all read a seed up to 2⁵³ from run.json exactly. */
    public static final Key SEED = Key.of(
                    "seed",
                    new Shape.Whole(0, (1L << 53) - 1),
                    "The same inputs, settings, seed and version give the same tables.")
            .orElse(SamplerOptions.DEFAULT.seed());

    private static final Key NAME =
            Key.of("name", Shape.TEXT, "The title of the results. By default the folder's name.");

    private static final List<Key> OF_FISHING = List.of(
            Key.of("first_year", YEAR, "The start of the period.").required().mayVary(),
            Key.of("last_year", YEAR, "Its end. SEFRA's annual figures are means over it.")
                    .required()
                    .mayVary(),
            Key.of("grid_degrees", new Shape.Decimal(0.1, 90), "The size of a cell. It must divide 90.")
                    .orElse(5),
            Key.section(
                            "effort",
                            "",
                            Key.of(
                                            "carry_forward",
                                            Shape.FLAG,
                                            "Repeat a fishery group's last year of total effort to the end of the period.")
                                    .orElse(false))
                    .mayVary());

    private ProjectKeys() {}

    public static Key kind() {
        return Key.of("kind", new Shape.Choice(Kinds.names()), "What the project works out.")
                .required();
    }

    /** These, and then the kind's own. */
    public static List<Key> of(KindRules rules) {
        List<Key> keys = new ArrayList<>(List.of(kind(), NAME));
        if (rules.takesFishing()) {
            keys.addAll(OF_FISHING);
        }
        if (!TypedSettings.hasModel(rules)) {
            keys.add(SEED);
        }
        keys.addAll(rules.shape().keys());
        return keys;
    }

    /** Those that a variant may change. A kind has variants only if one of its own keys may vary. */
    public static List<Key> variable(KindRules rules) {
        return variable(rules.keys()).isEmpty() ? List.of() : variable(of(rules));
    }

    private static List<Key> variable(List<Key> keys) {
        List<Key> variable = new ArrayList<>();
        for (Key key : keys) {
            if (key.isVariable()) {
                variable.add(key);
            } else if (key.shape() instanceof Shape.Fields section
                    && !variable(section.keys()).isEmpty()) {
                variable.add(key.holding(variable(section.keys())));
            }
        }
        return variable;
    }
}
