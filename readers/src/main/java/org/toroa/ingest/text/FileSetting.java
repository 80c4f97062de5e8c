package org.toroa.ingest.text;

import org.toroa.models.table.Spelling;

/** What toroa.yaml can say of a file, under {@code files}. docs/files.md describes each. */
public enum FileSetting {
    TABLE,
    LAYOUT,
    SHEET,
    ENCODING,
    HEADER,
    /** From Toroa's name of a column to the file's. */
    COLUMNS,
    DATE_ORDER,
    FISHERY_GROUP,
    UNIT,
    GEAR,
    CELL_DEGREES,
    /** From the file's name of a column to a capture code. */
    SPECIES_COLUMNS,
    TOTAL_COLUMN,
    UNIDENTIFIED,
    STATUS,
    SPECIES,
    MONTHS,
    VARIABLE,
    WEIGHT;

    public boolean hasKeys() {
        return this == COLUMNS || this == SPECIES_COLUMNS;
    }

    /** The part of a message that asks for this setting. */
    public String ask(String examples) {
        return "set this file's " + this + " (" + examples + ") under files: in toroa.yaml";
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
