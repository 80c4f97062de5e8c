package org.toroa.models.population;

/** What is observed at the colony, year by year (Supplement 2.9). */
public enum Series {
    BREEDING_PAIRS,
    CHICKS_FLEDGED,
    /** From the start of the year to the start of the next. */
    ADULT_SURVIVAL,
    /** From age 1 to the age of adult mortality, of the chicks that hatched in the year. */
    JUVENILE_SURVIVAL;

    public boolean isSurvival() {
        return this == ADULT_SURVIVAL || this == JUVENILE_SURVIVAL;
    }

    /** Its place in an array. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }
}
