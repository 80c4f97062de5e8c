package org.toroa.models.recapture;

import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * One component of a goodness-of-fit test.
 *
 * @param event the site, for the tests that have one for each; otherwise empty
 * @param signed the root of the statistic, for 3.SR and 2.CT; otherwise NaN. It is positive for transients and trap-shyness
 */
public record FitTest(String test, String group, int year, String event, double statistic, int df, double signed) {
    /** Components added up. */
    public record Total(double statistic, int df) {
        public static Total of(List<FitTest> tests) {
            return new Total(
                    tests.stream().mapToDouble(FitTest::statistic).sum(),
                    tests.stream().mapToInt(FitTest::df).sum());
        }

        /** NaN with no degree of freedom, as is the P value. */
        public double cHat() {
            return df == 0 ? Double.NaN : statistic / df;
        }

        public double p() {
            return df == 0 ? Double.NaN : ChiSquaredDistribution.of(df).survivalProbability(statistic);
        }
    }
}
