package org.toroa.models.lifecycle;

import java.util.List;
import org.toroa.models.finding.Place;

/**
 * A population's stages, and how birds move among them in a year. {@link StageModel#of} checks it.
 *
 * @param years how rates that have a value for each year are used
 */
public record LifeCycle(
        List<String> stages,
        List<Transition> transitions,
        List<VitalRate> rates,
        List<Covariance> covariances,
        Years years,
        Place place) {
    /** In an expression, the population's size at the start of the year. It is how density dependence is written. */
    public static final String SIZE = "N";

    public static final int MOST_STAGES = 100;

    public enum Years {
        IN_ORDER,
        /** Each projected year is one of the given years, at random, for all rates together. */
        RESAMPLED
    }

    public LifeCycle(List<String> stages, List<Transition> transitions, List<VitalRate> rates, Place place) {
        this(stages, transitions, rates, List.of(), Years.IN_ORDER, place);
    }
}
