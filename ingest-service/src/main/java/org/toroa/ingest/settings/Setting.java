package org.toroa.ingest.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
    CHAINS("sampler.chains", SamplerOptions.DEFAULT.chains()),
    DRAWS("sampler.draws", SamplerOptions.DEFAULT.draws()),
    WARMUP("sampler.warmup", SamplerOptions.DEFAULT.warmup()),
    SEED("sampler.seed", SamplerOptions.DEFAULT.seed()),
    TARGET_ACCEPTANCE("sampler.target_acceptance", SamplerOptions.DEFAULT.targetAcceptance()),
    OVERLAP_BY_CELL("outputs.overlap_by_cell", false);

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

    static Optional<Setting> of(String key) {
        return Arrays.stream(values())
                .filter(setting -> setting.key.equals(key))
                .findFirst();
    }

    static List<String> keys() {
        return Arrays.stream(values()).map(Setting::key).toList();
    }
}
