package org.toroa.ingest.settings;

import org.toroa.models.finding.Findings;
import org.toroa.models.project.ProjectKeys;
import org.toroa.models.study.Node;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.study.Shape;
import org.toroa.models.study.ShapeCheck;

/** @deprecated {@link CommonKeys} and each kind's rules have every key. */
@Deprecated
public enum Setting {
    KIND("kind"),
    NAME("name"),
    FIRST_YEAR("first_year"),
    LAST_YEAR("last_year"),
    GRID_DEGREES("grid_degrees"),
    CARRY_FORWARD("effort.carry_forward"),
    RESOLUTION("model.resolution"),
    PI_BY("model.pi_by"),
    LIKELIHOOD("model.likelihood"),
    DISTRIBUTION("model.distribution"),
    BY_YEAR("model.by_year"),
    CATCHABILITY_BY("model.catchability_by"),
    SPECIES_EFFECTS("model.species_effects"),
    TIME_BLOCKS("model.time_blocks"),
    LOG_Q_MEAN("model.log_q_mean"),
    LOG_Q_SD("model.log_q_sd"),
    PHI("model.phi"),
    CRYPTIC_MULTIPLIER("model.cryptic_multiplier"),
    CRYPTIC_MULTIPLIER_SD("model.cryptic_multiplier_sd"),
    POST_RELEASE_SURVIVAL("model.post_release_survival"),
    CHAINS("sampler.chains"),
    DRAWS("sampler.draws"),
    WARMUP("sampler.warmup"),
    SEED("sampler.seed"),
    TARGET_ACCEPTANCE("sampler.target_acceptance"),
    OVERLAP_BY_CELL("outputs.overlap_by_cell");

    private final String key;

    Setting(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }

    public String byDefault() {
        Node value =
                ShapeCheck.of(Node.EMPTY, new Shape.Fields(ProjectKeys.of(ProjectKind.SEFRA.rules())), new Findings());
        for (String name : key.split("\\.", -1)) {
            value = value.at(name);
        }
        return value.value();
    }
}
