package org.toroa.recapture.fit;

import java.util.Arrays;
import org.toroa.models.recapture.Structure;
import org.toroa.numerics.optimise.Minimum;
import org.toroa.numerics.optimise.Objective;
import org.toroa.numerics.optimise.QuasiNewton;

/** A model's −log L and its exact gradient. For one thread. */
final class Likelihood implements Objective {
    /** On the logit scale, this is within 0.001 of 0 or 1. */
    private static final double NEAR_BOUNDARY = 7;

    private static final double PULLED_BACK = 3;
    private static final int MOST_RETRIES = 3;

    private final BuiltModel model;
    private final Design.Entries[] rows;
    private final double[] logits;
    private final double[] byLogit;
    private final double[] yearly;
    private final double[] scratch;
    private final double[] values;
    private final double[] slopes;

    Likelihood(BuiltModel model) {
        this.model = model;
        rows = model.design.rows;
        logits = new double[rows.length];
        byLogit = new double[rows.length];
        yearly = new double[model.links.size()];
        scratch = new double[yearly.length];
        values = new double[model.circuit.size()];
        slopes = new double[values.length];
    }

    @Override
    public int dimension() {
        return model.design.size();
    }

    @Override
    public double evaluate(double[] position, double[] gradient) {
        for (int i = 0; i < rows.length; i++) {
            logits[i] = rows[i].times(position);
        }
        Arrays.fill(values, 0);
        values[Circuit.ONE] = 1;
        model.links.forward(logits, yearly, values);
        double value = model.circuit.evaluate(values, slopes);
        model.links.backward(yearly, slopes, scratch, byLogit);
        Arrays.fill(gradient, 0);
        for (int i = 0; i < rows.length; i++) {
            rows[i].addTo(gradient, byLogit[i]);
        }
        return value;
    }

    /** Classes that start alike stay alike, so no two coordinates start at quite the same value. */
    @Override
    public void guess(double[] centre, double[] spread) {
        Arrays.fill(spread, 1);
        for (int i = 0; i < centre.length; i++) {
            Logit.Column column = model.design.coefficients.get(i).column();
            centre[i] = 0.05 * Math.sin(i + 1);
            for (Label level : column.levels()) {
                if (level.variable().equals(Structure.CLASS) && column.numbers().isEmpty()) {
                    centre[i] += Math.min(3, level.order() - 1);
                }
            }
        }
    }

    @Override
    public void roughCurvature(double[] position, double[] diagonal) {
        evaluate(position, diagonal);
        model.links.information(yearly, values, slopes, byLogit);
        Arrays.fill(diagonal, 0.25);
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < rows[i].columns().length; k++) {
                // States that are hidden take away much of the information.
                diagonal[rows[i].columns()[k]] += 0.5 * byLogit[i] * rows[i].values()[k] * rows[i].values()[k];
            }
        }
    }

    /**
     * A logit's gradient vanishes near 0 and 1 whether or not the optimum is there. So a coordinate that ends out there, with
     * its slope pointing back, is pulled in and the descent goes on.
     */
    Minimum descend(double[] start) {
        Minimum best = QuasiNewton.minimise(this, start);
        double[] gradient = new double[start.length];
        for (int retry = 0; retry < MOST_RETRIES && Double.isFinite(best.value()); retry++) {
            double[] pulled = best.position().clone();
            evaluate(pulled, gradient);
            for (int i = 0; i < pulled.length; i++) {
                if (Math.abs(pulled[i]) > NEAR_BOUNDARY && gradient[i] * pulled[i] >= 0) {
                    pulled[i] = Math.copySign(PULLED_BACK, pulled[i]);
                }
            }
            if (Arrays.equals(pulled, best.position())) {
                break;
            }
            Minimum again = QuasiNewton.minimise(this, pulled);
            boolean better = again.value() < best.value() - 1e-5;
            Minimum kept = better ? again : best;
            best = new Minimum(
                    kept.position(),
                    kept.value(),
                    kept.largestGradient(),
                    best.evaluations() + again.evaluations(),
                    kept.converged());
            if (!better) {
                break;
            }
        }
        return best;
    }
}
