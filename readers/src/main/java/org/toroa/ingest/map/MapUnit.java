package org.toroa.ingest.map;

import java.util.Locale;

/** What a map's value counts birds in. */
public enum MapUnit {
    PER_CELL,
    PER_KM2;

    /** As in toroa.yaml. */
    String setting() {
        return "unit: " + name().toLowerCase(Locale.ROOT);
    }
}
