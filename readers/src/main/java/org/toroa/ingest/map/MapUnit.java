package org.toroa.ingest.map;

import org.toroa.models.table.Spelling;

/** What a map's value counts birds in. */
public enum MapUnit {
    PER_CELL,
    PER_KM2;

    /** As in toroa.yaml. */
    String setting() {
        return "unit: " + Spelling.of(this);
    }
}
