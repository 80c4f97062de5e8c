package org.toroa.models.project;

import org.toroa.models.biology.Species;

/** Which species share a π vector. */
public enum PiBy {
    GENUS,
    FAMILY,
    SPECIES_GROUP,
    ALL;

    public String groupOf(Species species) {
        return switch (this) {
            case GENUS -> species.genus();
            case FAMILY -> species.family();
            case SPECIES_GROUP -> species.speciesGroup();
            case ALL -> "all";
        };
    }
}
