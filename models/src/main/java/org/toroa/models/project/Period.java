package org.toroa.models.project;

/** Whole calendar years, both ends included. Annual figures are means over it. */
public record Period(int firstYear, int lastYear) {
    public static final int EARLIEST_YEAR = 1900;
    public static final int LATEST_YEAR = 2200;

    public int years() {
        return lastYear - firstYear + 1;
    }

    public boolean contains(int year) {
        return year >= firstYear && year <= lastYear;
    }

    /** For a table's cell or a parameter's name: 2012-2016. */
    public String label() {
        return toString().replace(" to ", "-");
    }

    @Override
    public String toString() {
        return firstYear == lastYear ? Integer.toString(firstYear) : firstYear + " to " + lastYear;
    }
}
