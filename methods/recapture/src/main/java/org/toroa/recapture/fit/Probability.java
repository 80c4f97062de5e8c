package org.toroa.recapture.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toroa.models.recapture.Estimate;
import org.toroa.models.recapture.Structure;
import org.toroa.numerics.optimise.Curvature;

/** One probability of a fitted model, which any number of cells and contexts may share. */
final class Probability {
    /** Nearer than this to 0 or 1, a probability that the Hessian says nothing of is on the boundary. */
    private static final double EDGE = 1e-3;

    final Structure.Cell cell;
    final double value;

    /** Of its logit, by the optimiser's coordinates. */
    final double[] gradient;

    /** Those of the other cells of its row, which it also depends on. */
    final List<Label> neighbours = new ArrayList<>();

    final List<Label> labels = new ArrayList<>();
    final boolean isNamed;
    final Estimate.Status status;

    /** Before any inflation. */
    final double se;

    String name = "";

    Probability(Choice choice, int index, Design design, double[] position, Curvature curvature) {
        Choice.Option own = choice.options.get(index);
        cell = own.cell();
        isNamed = own.logit() != null;
        double[] shares = choice.shares(logit -> design.row(logit.typical).times(position));
        value = choice.room * shares[index];
        double others = 0;
        for (int i = 0; i < shares.length; i++) {
            others += i == index ? 0 : shares[i];
        }
        // The logit's slope is the sum over the other cells of share × (own row − their row), over 1 − value.
        double complement = Math.max(Double.MIN_NORMAL, 1 - choice.room + choice.room * others);
        gradient = new double[position.length];
        for (int i = 0; i < shares.length; i++) {
            Logit logit = choice.options.get(i).logit();
            if (logit != null) {
                (i == index ? labels : neighbours).addAll(logit.labels);
                if (choice.options.get(i).isEstimated()) {
                    design.row(logit.typical).addTo(gradient, (i == index ? others : -shares[i]) / complement);
                }
            }
        }
        se = curvature.standardError(gradient) * value * complement;
        boolean atEdge = Math.min(shares[index], others) < EDGE;
        status = !Double.isNaN(se)
                ? Estimate.Status.ESTIMATED
                : atEdge ? Estimate.Status.BOUNDARY : Estimate.Status.NOT_ESTIMABLE;
    }

    Estimate estimate(double cHat) {
        return estimate(name, cell.parameter(), labels, value, se * Math.sqrt(cHat), status);
    }

    static Estimate estimate(
            String name, String parameter, List<Label> labels, double value, double se, Estimate.Status status) {
        Optional<Label> year = labels.stream().filter(Label::isYear).findFirst();
        String series = year.isEmpty()
                ? ""
                : Label.name(
                        parameter,
                        labels.stream().filter(label -> !label.isYear()).toList());
        return Estimate.probability(name, series, year.map(Label::order).orElse(0), value, se, status);
    }
}
