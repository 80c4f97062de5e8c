package org.toroa.ingest.map;

import java.util.SortedMap;

/**
 * A distribution map on the project's grid.
 *
 * @param month from 1 to 12, or 0 when the file does not say
 * @param birds or anything proportional, by cell. A cell with no birds is 0; a cell beyond the map is absent
 */
public record GriddedMap(int month, SortedMap<Integer, Double> birds) {}
