package org.toroa.ingest.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.toroa.models.project.Model;
import org.toroa.models.project.Mortality;
import org.toroa.models.project.Period;
import org.toroa.models.project.Pooling;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.study.Shape;
import org.toroa.numerics.sampler.SamplerOptions;

/** The keys of SEFRA's toroa.yaml that have one value. Other kinds share a few. */
public enum Setting {
    KIND("kind", "", Shape.choice(ProjectKind.class), "What the project works out."),
    NAME("name", "", Shape.TEXT, "The title of the results. By default the folder's name."),
    FIRST_YEAR("first_year", "", years(), "The start of the period."),
    LAST_YEAR("last_year", "", years(), "Its end. SEFRA's annual figures are means over it."),
    GRID_DEGREES("grid_degrees", 5, new Shape.Decimal(0.1, 90), "The size of a cell. It must divide 90."),
    CARRY_FORWARD(
            "effort.carry_forward",
            false,
            Shape.FLAG,
            "Repeat a fishery group's last year of total effort to the end of the period."),
    RESOLUTION(
            "model.resolution",
            "genus",
            choice("subgenus", "genus", "family"),
            "Finer identifications are moved up to it."),
    PI_BY("model.pi_by", "genus", choice("genus", "family", "species_group", "all"), "Which species share a π vector."),
    LIKELIHOOD(
            "model.likelihood",
            "empirical",
            Shape.choice(Model.Likelihood.class),
            "Whether a code's count is its own, or includes the finer codes'."),
    DISTRIBUTION(
            "model.distribution",
            "poisson",
            Shape.choice(Model.Distribution.class),
            "The negative binomial needs captures and observed fishing with years."),
    BY_YEAR("model.by_year", false, Shape.FLAG, "Count each year's captures apart. The negative binomial always does."),
    CATCHABILITY_BY(
            "model.catchability_by",
            "species_group",
            Shape.choice(Pooling.class),
            "Which species share a catchability."),
    SPECIES_EFFECTS(
            "model.species_effects",
            false,
            Shape.FLAG,
            "Give each species its own catchability in each fishery group."),
    TIME_BLOCKS(
            "model.time_blocks",
            Setting.NONE,
            Shape.either(new Shape.Items(years()), choice(Setting.NONE)),
            "The first year of each block of q and π."),
    LOG_Q_MEAN("model.log_q_mean", 0, Shape.NUMBER, "The mean of a normal prior on the intercept of log q."),
    LOG_Q_SD(
            "model.log_q_sd",
            Setting.NONE,
            Shape.either(Shape.NOT_NEGATIVE, choice(Setting.NONE)),
            "Its sd. With none, the prior is flat."),
    PHI("model.phi", 1, new Shape.Decimal(0, 10), "φ, the recovery factor of the PST. It must be above 0."),
    CRYPTIC_MULTIPLIER(
            "model.cryptic_multiplier", Mortality.OF_REPORT.crypticMean(), Shape.NOT_NEGATIVE, "The mean of K."),
    CRYPTIC_MULTIPLIER_SD(
            "model.cryptic_multiplier_sd",
            Mortality.OF_REPORT.crypticLogSd(),
            Shape.NOT_NEGATIVE,
            "The sd of log K. 0 fixes it, so 1 and 0 mean no cryptic deaths."),
    POST_RELEASE_SURVIVAL("model.post_release_survival", Mortality.OF_REPORT.postReleaseSurvival(), Shape.SHARE, "ω."),
    CHAINS("sampler.chains", SamplerOptions.DEFAULT.chains(), new Shape.Whole(1, 64), "They run on all cores."),
    DRAWS("sampler.draws", SamplerOptions.DEFAULT.draws(), new Shape.Whole(10, 50_000), "Kept from each chain."),
    WARMUP(
            "sampler.warmup",
            SamplerOptions.DEFAULT.warmup(),
            new Shape.Whole(0, 50_000),
            "Iterations of each chain before those."),
    /** R, Python and JavaScript all read a seed up to 2⁵³ from run.json exactly. */
    SEED(
            "sampler.seed",
            SamplerOptions.DEFAULT.seed(),
            new Shape.Whole(0, (1L << 53) - 1),
            "The same inputs, settings, seed and version give the same tables."),
    TARGET_ACCEPTANCE(
            "sampler.target_acceptance",
            SamplerOptions.DEFAULT.targetAcceptance(),
            new Shape.Decimal(0.5, 0.999),
            "Higher is slower, and diverges less."),
    OVERLAP_BY_CELL("outputs.overlap_by_cell", false, Shape.FLAG, "Write the overlap tables cell by cell.");

    /** The value that turns a setting off. */
    static final String NONE = "none";

    private final String key;
    private final String byDefault;

    @SuppressWarnings("ImmutableEnumChecker") // A shape is made of records and unmodifiable lists.
    private final Shape shape;

    private final String doc;

    Setting(String key, Object byDefault, Shape shape, String doc) {
        this.shape = shape;
        this.doc = doc;
        this.key = key;
        this.byDefault = byDefault.toString();
    }

    private static Shape years() {
        return new Shape.Whole(Period.EARLIEST_YEAR, Period.LATEST_YEAR);
    }

    private static Shape choice(String... choices) {
        return new Shape.Choice(List.of(choices));
    }

    Shape shape() {
        return shape;
    }

    String doc() {
        return doc;
    }

    public String key() {
        return key;
    }

    public String byDefault() {
        return byDefault;
    }

    /** Whether a sensitivity run may change it. The others say what the project is, and how its files were read. */
    boolean mayVary() {
        return !List.of(KIND, NAME, GRID_DEGREES, OVERLAP_BY_CELL).contains(this);
    }

    static Optional<Setting> of(String key) {
        return Arrays.stream(values())
                .filter(setting -> setting.key.equals(key))
                .findFirst();
    }

    static List<String> keys() {
        return Arrays.stream(values()).map(Setting::key).toList();
    }
}
