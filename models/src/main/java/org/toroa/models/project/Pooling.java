package org.toroa.models.project;

import org.toroa.models.biology.Species;

/** Which species share a π vector, or a catchability. */
public enum Pooling {
    GENUS,
    FAMILY,
    SPECIES_GROUP,
    SPECIES,
    ALL;

    public String groupOf(Species species) {
        return switch (this) {
            case GENUS -> species.genus();
            case FAMILY -> species.family();
            case SPECIES_GROUP -> species.speciesGroup();
            case SPECIES -> species.code();
            case ALL -> "all";
        };
    }
}
