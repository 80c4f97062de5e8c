package org.toroa.ingest.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.toroa.models.project.Mortality;
import org.toroa.numerics.sampler.SamplerOptions;

/** Every key of toroa.yaml, with its default. One with no default must be given. */
public enum Setting {
    KIND("kind", ""),
    /** Defaults to the name of the project. */
    NAME("name", ""),
    FIRST_YEAR("first_year", ""),
    LAST_YEAR("last_year", ""),
    GRID_DEGREES("grid_degrees", 5),
    CARRY_FORWARD("effort.carry_forward", false),
    RESOLUTION("model.resolution", "genus"),
    PI_BY("model.pi_by", "genus"),
    LIKELIHOOD("model.likelihood", "empirical"),
    DISTRIBUTION("model.distribution", "poisson"),
    /** Defaults to true for the negative binomial. */
    BY_YEAR("model.by_year", false),
    CATCHABILITY_BY("model.catchability_by", "species_group"),
    SPECIES_EFFECTS("model.species_effects", false),
    TIME_BLOCKS("model.time_blocks", Setting.NONE),
    LOG_Q_MEAN("model.log_q_mean", 0),
    LOG_Q_SD("model.log_q_sd", Setting.NONE),
    PHI("model.phi", 1),
    CRYPTIC_MULTIPLIER("model.cryptic_multiplier", Mortality.OF_REPORT.crypticMean()),
    CRYPTIC_MULTIPLIER_SD("model.cryptic_multiplier_sd", Mortality.OF_REPORT.crypticLogSd()),
    POST_RELEASE_SURVIVAL("model.post_release_survival", Mortality.OF_REPORT.postReleaseSurvival()),
    CHAINS("sampler.chains", SamplerOptions.DEFAULT.chains()),
    DRAWS("sampler.draws", SamplerOptions.DEFAULT.draws()),
    WARMUP("sampler.warmup", SamplerOptions.DEFAULT.warmup()),
    SEED("sampler.seed", SamplerOptions.DEFAULT.seed()),
    TARGET_ACCEPTANCE("sampler.target_acceptance", SamplerOptions.DEFAULT.targetAcceptance()),
    OVERLAP_BY_CELL("outputs.overlap_by_cell", false);

    /** The value that turns a setting off. */
    static final String NONE = "none";

    private final String key;
    private final String byDefault;

    Setting(String key, Object byDefault) {
        this.key = key;
        this.byDefault = byDefault.toString();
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
