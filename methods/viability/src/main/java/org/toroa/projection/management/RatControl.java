package org.toroa.projection.management;

import java.util.List;
import java.util.OptionalDouble;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.table.Decimals;
import org.toroa.projection.viability.Require;

/**
 * Poisoning, under which log density falls in a line with yearly spending, and eradication. What a rat does to the
 * birds is a formula of the life cycle.
 *
 * @param densityRate the life cycle's rate that is the rats' density today
 * @param logDensityPerSpending negative
 * @param spendings the yearly totals to try, not additions to {@code spendingNow}
 * @param eradicationCost paid once; empty if eradication is no option
 */
public record RatControl(
        String densityRate,
        double uncontrolledDensity,
        double logDensityPerSpending,
        double spendingNow,
        List<Double> spendings,
        OptionalDouble eradicationCost,
        Place place) {
    private static final double AGREES = 0.01;

    public double density(double spending) {
        return uncontrolledDensity * Math.exp(logDensityPerSpending * spending);
    }

    void check(double densityNow, Findings findings) {
        Require require = new Require(place, findings);
        require.that(uncontrolledDensity, density -> density > 0, "The uncontrolled density of rats", "above 0");
        require.that(logDensityPerSpending, slope -> slope <= 0, "The effect of spending on log density", "0 or less");
        require.that(spendingNow, money -> money >= 0, "Today's spending", "0 or more");
        spendings.forEach(spending -> require.that(spending, money -> money >= 0, "A level of spending", "0 or more"));
        eradicationCost.ifPresent(
                cost -> require.that(cost, money -> money >= 0, "The cost of eradication", "0 or more"));
        if (!findings.hasErrors() && Math.abs(density(spendingNow) - densityNow) > AGREES * densityNow) {
            double slope = Math.log(densityNow / uncontrolledDensity) / spendingNow;
            findings.warn(
                    place,
                    "Today's spending gives a density of " + Decimals.significant(density(spendingNow), 3)
                            + ", but the rate "
                            + Words.quote(densityRate) + " is " + Decimals.significant(densityNow, 3)
                            + ". The gains of control include that gap.",
                    Double.isFinite(slope) && slope < 0
                            ? "They would agree if the effect of spending were " + Decimals.significant(slope, 3) + "."
                            : "Change one to agree with the other.");
        }
    }
}
