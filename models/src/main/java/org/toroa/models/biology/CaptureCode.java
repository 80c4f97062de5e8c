package org.toroa.models.biology;

import java.util.List;
import org.toroa.models.finding.Place;

/** What an observer writes for a bird, and the species that it could be. */
public record CaptureCode(Place place, String code, String name, Rank rank, List<String> species) {
    /** The words of the capture-codes table's resolution column. */
    public enum Rank {
        SPECIES,
        COMPLEX,
        GENUS,
        FAMILY,
        CLASS
    }

    public Resolution resolution() {
        return switch (rank) {
            case SPECIES, COMPLEX -> Resolution.SUBGENUS;
            case GENUS -> Resolution.GENUS;
            case FAMILY -> Resolution.FAMILY;
            case CLASS -> Resolution.CLASS;
        };
    }
}
