package org.toroa.models.biology;

import java.util.Comparator;
import java.util.List;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;

/**
 * One cell of a distribution map, on the map's own grid.
 *
 * @param month 0 for all year
 * @param value birds, or anything proportional
 * @param areaKm2 0 if none was given
 * @param weight this file's share of a composite map; 0 if it is the whole map
 */
public record Density(
        Place place, String species, int month, double lat, double lon, double value, double areaKm2, double weight) {
    private static final Comparator<Density> BY_KEY = Comparator.comparing(Density::species)
            .thenComparingInt(Density::month)
            .thenComparingDouble(Density::lat)
            .thenComparingDouble(Density::lon);

    /** Unlike effort, maps do not add up: a cell given twice is an error. */
    public static void sortAndCheckKeys(List<Density> rows, Findings findings) {
        rows.sort(BY_KEY);
        for (int i = 1; i < rows.size(); i++) {
            if (BY_KEY.compare(rows.get(i - 1), rows.get(i)) == 0) {
                findings.error(
                        rows.get(i).place(),
                        "This cell of " + rows.get(i).species() + " is already given in "
                                + rows.get(i - 1).place() + ".",
                        "Keep one of the two rows or, if they are for different months, give each its month.");
            }
        }
    }
}
