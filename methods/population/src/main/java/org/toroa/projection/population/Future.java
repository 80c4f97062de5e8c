package org.toroa.projection.population;

import java.util.List;

/**
 * A colony's course under one scenario, from the year after the last.
 *
 * @param pairs at the start of each year, so one more than there are years
 * @param lambda the mean yearly factor on pairs over those years, were the climate always at its mean
 * @param stochasticLambda the same with good and bad years
 * @param shareOfUnfished pairs at the end, over those of the unfished colony
 */
public record Future(
        String scenario,
        List<Interval> pairs,
        Interval lambda,
        Interval stochasticLambda,
        Interval shareOfUnfished,
        Interval deathsAYear) {}
