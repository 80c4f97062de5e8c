package org.toroa.models.biology;

import java.util.Optional;
import org.toroa.models.finding.Place;
import org.toroa.models.grid.CellValues;

/**
 * One file's map of a species, on the project's grid.
 *
 * @param month 0 for all year
 * @param weight its share of a composite map; 0 if it is not part of one
 * @param birds in each cell, or anything proportional
 * @param areasKm2 if the file gives them
 */
public record Density(
        Place place, String species, int month, double weight, CellValues birds, Optional<CellValues> areasKm2) {
    public String name() {
        return "the map of " + species + (month == 0 ? "" : " for month " + month);
    }
}
