package org.toroa.models.population;

import org.toroa.numerics.optimise.Curvature;
import org.toroa.numerics.optimise.Objective;

/** Standard errors by the delta method, for any quantity whose gradient along the parameters is known. */
public final class Uncertainty {
    /** The normal quantile of a 95% interval. */
    public static final double Z = 1.959963984540054;

    private final double[] units;
    private final Curvature curvature;

    public Uncertainty(Information information) throws InterruptedException {
        units = information.units();
        curvature = Curvature.at(() -> new Quadratic(information), new double[units.length], 1);
    }

    /** The negative log likelihood as the information describes it. */
    private record Quadratic(Information information) implements Objective {
        @Override
        public int dimension() {
            return information.units().length;
        }

        @Override
        public double evaluate(double[] position, double[] gradient) {
            double value = 0;
            for (int i = 0; i < position.length; i++) {
                gradient[i] = dot(information.matrix()[i], position);
                value += gradient[i] * position[i] / 2;
            }
            return value;
        }
    }

    /** NaN if the data do not pin the quantity down. */
    public double standardError(double[] gradient) {
        double[] scaled = new double[units.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = gradient[i] * units[i];
        }
        return curvature.standardError(scaled);
    }

    public double standardError(int parameter) {
        return standardError(along(parameter));
    }

    /** Of two parameters' errors. Where they trade off along a ridge, it is −1 or 1; otherwise, if either is unknown, 0. */
    public double correlation(int one, int other) {
        double[] first = along(one);
        double[] second = along(other);
        if (curvature.isEstimable(first) && curvature.isEstimable(second)) {
            return cosine(curvature.loadings(first), curvature.loadings(second));
        }
        boolean together = curvature.confounded().stream().anyMatch(set -> set.contains(one) && set.contains(other));
        return together ? Math.signum(dot(curvature.flatLoadings(first), curvature.flatLoadings(second))) : 0;
    }

    private double[] along(int parameter) {
        double[] unit = new double[units.length];
        unit[parameter] = 1;
        return unit;
    }

    private static double cosine(double[] a, double[] b) {
        return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
