package org.toroa.fit.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.table.Decimals;

/** Fits one model by iteratively reweighted least squares (McCullagh and Nelder 1989, section 2.5). */
final class Scoring {
    private static final int MOST_STEPS = 200;
    private static final int MOST_HALVINGS = 50;
    /** The next step's squared length, in standard errors, below which the likelihood has stopped rising. */
    private static final double FLAT = 1e-10;
    /** Once it has, a step to a finite estimate moves no row's η this far. Under separation some still move by 1. */
    private static final double STILL_MOVING = 0.01;

    private final Family family;
    private final List<Regression.Row> rows;
    private final Regression.Model model;
    private final Design design;
    private final Findings findings;
    private final double[][] x;

    Scoring(Regression regression, Regression.Model model, Findings findings) {
        this.model = model;
        this.findings = findings;
        family = regression.family();
        rows = regression.rows();
        design = new Design(regression, model);
        x = rows.stream().map(design::row).toArray(double[][]::new);
    }

    /** Empty, with a warning, if the model has no finite and unique estimate. */
    Optional<Estimates> fit() {
        if (collinear()) {
            return Optional.empty();
        }
        int columns = design.columns.size();
        double[] start = rows.stream()
                .mapToDouble(row -> family.start(row.count(), row.size()))
                .toArray();
        double[] beta = weighted(start, start).onEarlier(columns);
        double[] zeros = new double[x.length];
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            LeastSquares squares = weighted(predictors(beta), zeros);
            double[] step = squares.onEarlier(columns);
            if (squares.explained() < FLAT) {
                if (separated(step)) {
                    return Optional.empty();
                }
                double[] best = moved(beta, step, 1);
                double[] eta = predictors(best);
                double logLikelihood = logKernel(best)
                        + rows.stream()
                                .mapToDouble(row -> family.logConstant(row.count(), row.size()))
                                .sum();
                return Optional.of(new Estimates(
                        model.name(),
                        family,
                        design,
                        best,
                        weighted(eta, zeros).inverseColumns(),
                        logLikelihood,
                        dispersion(eta)));
            }
            beta = uphill(beta, step);
        }
        warn("did not converge.", "Use fewer terms, or centre and scale its covariates.");
        return Optional.empty();
    }

    /** The working response is {@code base} + residual / variance, so a base of zero gives a step and not a point. */
    private LeastSquares weighted(double[] eta, double[] base) {
        double[] scales = new double[x.length];
        double[] z = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            Regression.Row row = rows.get(i);
            scales[i] = Math.sqrt(Math.max(family.variance(row.size(), eta[i]), Double.MIN_NORMAL));
            z[i] = scales[i] * base[i] + family.residual(row.count(), row.size(), eta[i]) / scales[i];
        }
        return new LeastSquares(x, scales, z);
    }

    private double[] uphill(double[] beta, double[] step) {
        double now = logKernel(beta);
        double least = now - FLAT * (1 + Math.abs(now));
        double share = 1;
        for (int i = 0; i < MOST_HALVINGS && !(logKernel(moved(beta, step, share)) >= least); i++) {
            share /= 2;
        }
        return moved(beta, step, share);
    }

    private boolean collinear() {
        double[] ones = new double[x.length];
        Arrays.fill(ones, 1);
        LeastSquares plain = new LeastSquares(x, ones, ones);
        OptionalInt aliased = plain.aliased();
        aliased.ifPresent(column -> {
            double[] weights = plain.onEarlier(column);
            List<String> others = IntStream.range(1, column)
                    .filter(other -> Math.abs(weights[other]) * plain.length(other)
                            > LeastSquares.ALIASED * plain.length(column))
                    .mapToObj(this::quoted)
                    .toList();
            String cause = others.isEmpty()
                    ? " is the same in every row."
                    : " can be worked out from " + Words.all(others) + ".";
            warn("is collinear: " + quoted(column) + cause, "Leave out a term, or add rows that tell them apart.");
        });
        return aliased.isPresent();
    }

    private boolean separated(double[] step) {
        double[] moves = predictors(step);
        int[] exact = IntStream.range(0, x.length)
                .filter(i -> Math.abs(moves[i]) > STILL_MOVING)
                .toArray();
        if (exact.length > 0) {
            List<String> unbounded = IntStream.range(0, step.length)
                    .filter(j ->
                            Arrays.stream(x).anyMatch(row -> Math.abs(row[j] * step[j]) > STILL_MOVING / step.length))
                    .mapToObj(this::quoted)
                    .toList();
            warn(
                    "has separation: it can fit " + Words.count(exact.length, "row") + " exactly (the first is "
                            + rows.get(exact[0]).place() + "), so there is no finite estimate of "
                            + Words.all(unbounded) + ".",
                    "Merge levels whose counts are all zero or all successes, or leave out the term.");
        }
        return exact.length > 0;
    }

    /** Pearson's χ² over its degrees of freedom, with a warning if it is both large and far beyond chance. */
    private double dispersion(double[] eta) {
        int freedom = x.length - design.columns.size();
        double chiSquare = 0;
        for (int i = 0; i < x.length; i++) {
            Regression.Row row = rows.get(i);
            double residual = family.residual(row.count(), row.size(), eta[i]);
            chiSquare += residual * residual / Math.max(family.variance(row.size(), eta[i]), Double.MIN_NORMAL);
        }
        double dispersion = freedom > 0 ? chiSquare / freedom : 1;
        if (dispersion > 1.5 && dispersion > 1 + 3 * Math.sqrt(2.0 / freedom)) {
            warn(
                    "leaves " + Decimals.significant(dispersion, 2)
                            + " times the variance that it assumes, so its standard errors are too small.",
                    "Add the term that explains it, or multiply them by "
                            + Decimals.significant(Math.sqrt(dispersion), 2) + ".");
        }
        return dispersion;
    }

    private double logKernel(double[] beta) {
        double[] eta = predictors(beta);
        return IntStream.range(0, x.length)
                .mapToDouble(
                        i -> family.logKernel(rows.get(i).count(), rows.get(i).size(), eta[i]))
                .sum();
    }

    private double[] predictors(double[] beta) {
        return Arrays.stream(x).mapToDouble(row -> Estimates.dot(row, beta)).toArray();
    }

    private static double[] moved(double[] beta, double[] step, double share) {
        return IntStream.range(0, beta.length)
                .mapToDouble(j -> beta[j] + share * step[j])
                .toArray();
    }

    private String quoted(int column) {
        return Words.quote(design.columns.get(column));
    }

    private void warn(String cause, String mend) {
        // It can name an agency's rows and levels.
        findings.warn(
                Finding.Kind.ACROSS_FLEETS,
                model.place(),
                "The model " + Words.quote(model.name()) + " " + cause,
                mend);
    }
}
