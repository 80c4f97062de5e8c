package org.toroa.models.population;

/** The six categories of birds at sea (Michael 2017, Supplement 2.1). Chicks are apart, since no fleet meets them. */
public enum Category {
    BREEDING,
    FAILED_BREEDER,
    /** Not breeding now, and its last attempt failed. */
    NONBREEDING_FAILED,
    NONBREEDING_SUCCESSFUL,
    /** From fledging to the end of the following year. */
    JUVENILE,
    /** From age 2 until it first breeds. */
    IMMATURE;

    public static final int COUNT = 6;

    /** The length of an array with a place for each category and sex. */
    public static final int SLOTS = 2 * COUNT;

    public int slot(Sex sex) {
        return sex.index() * COUNT + index();
    }

    /** Whether it has birds in a month of the model's year, counted from 0. */
    public boolean isPresent(int month, int seasonMonths) {
        return switch (this) {
            case BREEDING -> month < seasonMonths;
            case FAILED_BREEDER -> month > 0 && month < seasonMonths;
            default -> true;
        };
    }

    /** Its place in an array. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }
}
