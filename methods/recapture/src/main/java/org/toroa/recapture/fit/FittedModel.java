package org.toroa.recapture.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Analysis;
import org.toroa.models.recapture.Estimate;
import org.toroa.models.recapture.Formula;
import org.toroa.models.recapture.RecaptureFit;
import org.toroa.models.recapture.RecaptureFit.Fitted;
import org.toroa.numerics.optimise.Curvature;
import org.toroa.numerics.optimise.Minimum;
import org.toroa.numerics.optimise.Starts;

/** A model at its best optimum. {@code summary} is what later stages get. */
record FittedModel(BuiltModel built, Curvature curvature, Probabilities probabilities, double cHat, Fitted summary) {
    /** A smaller circuit is done before a thread has started. */
    private static final int WORTH_THREADS = 10_000;

    record Search(int starts, long seed, int threads) {}

    static FittedModel of(
            Analysis.Model model,
            Variables variables,
            ToDoubleFunction<Formula> borrowed,
            double cHat,
            Search search,
            Findings findings)
            throws InterruptedException {
        long began = System.nanoTime();
        BuiltModel built = ModelBuilder.build(model, variables, borrowed, findings);
        int threads = built.circuit.program().length > WORTH_THREADS ? search.threads() : 1;
        Starts starts = Starts.minimise(
                () -> new Likelihood(built), search.starts(), search.seed(), threads, Likelihood::descend);
        if (!Double.isFinite(starts.best().value())) {
            findings.error(
                    model.place(),
                    "The model " + Words.quote(model.name()) + " gives some history too small a chance to work with.",
                    "Check its fixed values.");
            findings.stopOnErrors();
        }
        Minimum best = ClassOrder.of(built, starts.best());
        Curvature curvature = Curvature.at(() -> new Likelihood(built), best.position(), threads);
        Probabilities probabilities = new Probabilities(built, best.position(), curvature);
        List<Estimate> estimates = new ArrayList<>();
        probabilities.named.forEach(probability -> estimates.add(probability.estimate(cHat)));
        List<List<Probability>> confounded = probabilities.confounded();
        confounded.forEach(set -> probabilities.product(set, cHat).ifPresent(estimates::add));
        int rank = curvature.rank() + probabilities.boundaryDirections();
        Fitted summary = new Fitted(
                model.name(),
                model.structure().name(),
                described(model),
                2 * best.value(),
                built.design.size(),
                rank,
                qaicc(2 * best.value(), rank, cHat, variables.histories.releases()),
                best.converged() && curvature.isMinimum(),
                starts.optima().stream()
                        .map(optimum -> new RecaptureFit.Optimum(2 * optimum.value(), optimum.starts()))
                        .toList(),
                confounded.stream()
                        .map(set -> set.stream()
                                .map(probability -> probability.name)
                                .toList())
                        .toList(),
                model.formulas().entrySet().stream()
                        .filter(lines -> lines.getValue().stream()
                                        .filter(built.applied::contains)
                                        .count()
                                > 1)
                        .map(Map.Entry::getKey)
                        .toList(),
                estimates,
                coefficients(built.design, best.position(), curvature, cHat),
                starts.evaluations() + 2L * built.design.size(),
                (System.nanoTime() - began) / 1e9);
        return new FittedModel(built, curvature, probabilities, cHat, summary);
    }

    /** As MARK has it: ĉ is not counted as a parameter. */
    private static double qaicc(double deviance, int rank, double cHat, long releases) {
        return releases <= rank + 1
                ? Double.POSITIVE_INFINITY
                : deviance / cHat + 2.0 * rank + 2.0 * rank * (rank + 1) / (releases - rank - 1);
    }

    private static String described(Analysis.Model model) {
        return model.formulas().entrySet().stream()
                .map(entry -> entry.getKey()
                        + entry.getValue().stream().map(Formula::text).collect(Collectors.joining("; ", "(", ")")))
                .collect(Collectors.joining(" "));
    }

    private static List<Estimate> coefficients(Design design, double[] position, Curvature curvature, double cHat) {
        List<Estimate> coefficients = new ArrayList<>();
        for (int i = 0; i < design.size(); i++) {
            double[] gradient = new double[design.size()];
            design.coefficient(i).addTo(gradient, 1);
            double value = design.coefficient(i).times(position);
            double se = curvature.standardError(gradient) * Math.sqrt(cHat);
            Estimate.Status status = Double.isNaN(se) ? Estimate.Status.NOT_ESTIMABLE : Estimate.Status.ESTIMATED;
            coefficients.add(new Estimate(
                    design.coefficients.get(i).name(),
                    "",
                    0,
                    value,
                    se,
                    value - Estimate.Z * se,
                    value + Estimate.Z * se,
                    status));
        }
        return coefficients;
    }
}
