package org.toroa.models.population;

public enum Sex {
    FEMALE,
    MALE;

    /** Its place in an array. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }
}
