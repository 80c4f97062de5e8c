package org.toroa.models.recapture;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.toroa.models.finding.Place;

/**
 * Models that are fitted to the same histories, and so can be compared.
 *
 * @param name empty where the project has only the one
 * @param cHat empty if it is to come from the tests of fit
 */
public record Analysis(String name, Histories histories, OptionalDouble cHat, List<Model> models) {
    /** {@code formulas} has each parameter's lines, the last of which always applies. */
    public record Model(String name, Structure structure, Map<String, List<Formula>> formulas, Place place) {}
}
