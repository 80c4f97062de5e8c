package org.toroa.models.lifecycle;

import java.util.List;
import org.toroa.models.finding.Place;

/** A named number that transitions and other rates are written in terms of. */
public sealed interface VitalRate {
    String name();

    Scale scale();

    Place place();

    /**
     * A rate that was measured or assumed. With both standard deviations zero it is fixed.
     *
     * @param means one for all years, or one a year
     * @param standardError parameter uncertainty, drawn once a trajectory
     * @param yearlySd environmental variation, drawn each year
     */
    record Estimate(String name, Scale scale, List<Double> means, double standardError, double yearlySd, Place place)
            implements VitalRate {
        public Estimate {
            means = List.copyOf(means);
        }

        public static Estimate fixed(String name, Scale scale, double value, Place place) {
            return new Estimate(name, scale, List.of(value), 0, 0, place);
        }

        /** Over the years. */
        public double mean() {
            return means.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN);
        }

        public boolean changesYearly() {
            return yearlySd > 0 || means.size() > 1;
        }
    }

    /** A rate worked out from others, such as {@code invlogit(a + b * landings)}. */
    record Formula(String name, Scale scale, String expression, Place place) implements VitalRate {}
}
