package org.toroa.projection.viability;

import org.jspecify.annotations.Nullable;
import org.toroa.models.lifecycle.Scale;
import org.toroa.models.lifecycle.VitalRate.Estimate;

/**
 * One rate's values in a batch of trajectories: a mean for each trajectory, then a value about that mean each year.
 *
 * <p>A yearly variance cannot be the same for every drawn mean, since a probability near 1 has no room for it. The
 * beta's a + b and the log-normal's CV are held instead, at the values that give the stated variance on average.
 */
final class RateDraws {
    /** Keeps a drawn mean's link finite. */
    private static final double EDGE = 1e-15;

    private final Scale scale;
    private final double[] values;
    private final double[] means;
    private final double[] givenYears;
    /** On the link scale. An error in a rate that is given by year moves all its years alike. */
    private final double[] errors;

    private final boolean varies;
    private final double yearlySpread;
    private final Variates yearly;

    /** Writes into {@code values}. {@code jointErrors} are on the link scale, for a rate that has a covariance. */
    RateDraws(Estimate rate, double[] values, double @Nullable [] jointErrors, long seed, String batch) {
        this.values = values;
        scale = rate.scale();
        givenYears = rate.means().stream().mapToDouble(Double::doubleValue).toArray();
        double mean = rate.mean();
        double error = rate.standardError();
        errors = jointErrors == null ? new double[values.length] : jointErrors;
        if (jointErrors != null) {
            for (int i = 0; i < values.length; i++) {
                values[i] = shifted(mean, errors[i]);
            }
        } else if (error > 0) {
            Variates once = new Variates(seed, batch + "/error/" + rate.name());
            double spread = spread(mean, 0, error);
            for (int i = 0; i < values.length; i++) {
                values[i] = draw(once, mean, spread);
                if (givenYears.length > 1) {
                    double inside =
                            scale == Scale.PROBABILITY ? Math.max(EDGE, Math.min(values[i], 1 - EDGE)) : values[i];
                    errors[i] = scale.link(inside) - scale.link(mean);
                }
            }
        }
        means = values.clone();
        varies = rate.yearlySd() > 0;
        yearlySpread = varies ? spread(mean, error, rate.yearlySd()) : 0;
        yearly = new Variates(seed, batch + "/years/" + rate.name());
    }

    /** {@code years} says which of the given years each trajectory is in. */
    void nextYear(int[] years) {
        for (int i = 0; i < values.length; i++) {
            double mean = givenYears.length > 1 ? shifted(givenYears[years[i]], errors[i]) : means[i];
            values[i] = varies ? draw(yearly, mean, yearlySpread) : mean;
        }
    }

    private double shifted(double value, double error) {
        return error == 0 ? value : scale.inverseLink(scale.link(value) + error);
    }

    /** The beta's a + b, the log-normal's log-scale sd or the normal's sd, about a mean that has this error. */
    private double spread(double mean, double error, double sd) {
        return switch (scale) {
            case PROBABILITY -> Math.max(EDGE, Math.min((mean * (1 - mean) - error * error) / (sd * sd) - 1, 1e300));
            case POSITIVE -> Math.sqrt(Math.log1p(sd * sd / (mean * mean + error * error)));
            case ANY -> sd;
        };
    }

    private double draw(Variates random, double mean, double spread) {
        return switch (scale) {
            case PROBABILITY -> random.beta(mean, spread);
            case POSITIVE -> mean * Math.exp(spread * (random.normal() - spread / 2));
            case ANY -> mean + spread * random.normal();
        };
    }
}
