package org.toroa.models.population;

import java.time.YearMonth;

/**
 * The model's calendar. A year starts when the eggs are laid, and is named for the calendar year in which it starts.
 *
 * @param firstMonth 1 for January
 * @param seasonMonths from laying to fledging
 */
public record Seasons(int firstYear, int lastYear, int firstMonth, int seasonMonths) {
    public int years() {
        return lastYear - firstYear + 1;
    }

    public int months() {
        return 12 * years();
    }

    public boolean containsYear(int year) {
        return year >= firstYear && year <= lastYear;
    }

    /** The months from the model's start to this calendar month. */
    public int step(int year, int month) {
        return 12 * (year - firstYear) + month - firstMonth;
    }

    public boolean containsStep(int step) {
        return step >= 0 && step < months();
    }

    public YearMonth date(int step) {
        return YearMonth.of(firstYear, firstMonth).plusMonths(step);
    }
}
