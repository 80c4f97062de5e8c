package org.toroa.models.population;

import java.util.List;

/**
 * An environmental series, with a value for each year of the model. The unfished equilibrium is at zero.
 *
 * @param values (the user's value − centre) / scale
 */
public record Covariate(String name, List<Double> values, double centre, double scale) {}
