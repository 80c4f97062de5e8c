package org.toroa.models.fishing;

import org.jspecify.annotations.Nullable;
import org.toroa.models.grid.Grid;

/** A fishery group at a time and place, as far as those are known. */
public record Stratum(String fisheryGroup, int year, int month, int cell) implements Comparable<Stratum> {
    /** The row spans the project's period. */
    public static final int NO_YEAR = 0;
    /** The row is spread evenly over the year. */
    public static final int NO_MONTH = 0;

    public boolean hasYear() {
        return year != NO_YEAR;
    }

    public boolean hasMonth() {
        return month != NO_MONTH;
    }

    public boolean hasCell() {
        return cell != Grid.NO_CELL;
    }

    /** Of the same fishery group and year. */
    public boolean isSameMonth(Stratum other) {
        return month == other.month && year == other.year && fisheryGroup.equals(other.fisheryGroup);
    }

    public Stratum withoutCell() {
        return new Stratum(fisheryGroup, year, month, Grid.NO_CELL);
    }

    /** A record's own hash multiplies by 31, under which neighbouring months and cells collide. */
    @Override
    public int hashCode() {
        return ((fisheryGroup.hashCode() * 4099 + year) * 13 + month) * 0x9E3779B1 + cell;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stratum that && cell == that.cell && isSameMonth(that);
    }

    @Override
    public int compareTo(Stratum other) {
        int order = fisheryGroup.equals(other.fisheryGroup) ? 0 : fisheryGroup.compareTo(other.fisheryGroup);
        order = order != 0 ? order : Integer.compare(year, other.year);
        order = order != 0 ? order : Integer.compare(month, other.month);
        return order != 0 ? order : Integer.compare(cell, other.cell);
    }
}
