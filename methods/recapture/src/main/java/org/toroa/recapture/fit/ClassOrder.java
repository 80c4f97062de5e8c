package org.toroa.recapture.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.toroa.models.recapture.Structure;
import org.toroa.numerics.optimise.Minimum;
import org.toroa.numerics.optimise.Objective;
import org.toroa.numerics.optimise.QuasiNewton;

/**
 * Hidden classes fit as well in any order. They are put in rising order of the first parameter in which they differ, which
 * is usually survival, so that class 1 means the same in every model and after every new season.
 */
@SuppressWarnings("ArrayRecordComponent")
record ClassOrder(BuiltModel model, double[] position) {
    private static final double SAME = 1e-4;

    /** The same optimum with its classes in order; or as it is, if the model treats them differently. */
    static Minimum of(BuiltModel model, Minimum found) {
        ClassOrder order = new ClassOrder(model, found.position());
        Map<String, String> takesFrom = order.permutation();
        if (takesFrom.entrySet().stream().allMatch(entry -> entry.getKey().equals(entry.getValue()))) {
            return found;
        }
        double[] start = QuasiNewton.minimise(order.distanceFrom(order.targets(takesFrom)), found.position())
                .position();
        Minimum again = QuasiNewton.minimise(new Likelihood(model), start);
        return again.converged() && again.value() < found.value() + SAME ? again : found;
    }

    private double[] shares(Choice choice) {
        return choice.shares(logit -> model.design.rows[logit.index].times(position));
    }

    private Map<String, String> permutation() {
        for (String parameter : model.model.formulas().keySet()) {
            Map<String, DoubleSummaryStatistics> byClass = new LinkedHashMap<>();
            model.rows()
                    .filter(row -> row.row.indices().containsKey(Structure.CLASS))
                    .forEach(row -> {
                        for (Choice choice : model.needed(row)) {
                            for (int i = 0; i < choice.options.size(); i++) {
                                Choice.Option option = choice.options.get(i);
                                if (option.isEstimated()
                                        && option.cell().parameter().equals(parameter)
                                        && dependsOnClass(option)) {
                                    byClass.computeIfAbsent(
                                                    row.row.indices().get(Structure.CLASS),
                                                    any -> new DoubleSummaryStatistics())
                                            .accept(shares(choice)[i]);
                                }
                            }
                        }
                    });
            if (byClass.size() > 1) {
                Iterator<String> rising = byClass.entrySet().stream()
                        .sorted(Comparator.comparingDouble(
                                entry -> entry.getValue().getAverage()))
                        .map(Map.Entry::getKey)
                        .iterator();
                Map<String, String> takesFrom = new HashMap<>();
                byClass.keySet().forEach(level -> takesFrom.put(level, rising.next()));
                return takesFrom;
            }
        }
        return Map.of();
    }

    private static boolean dependsOnClass(Choice.Option option) {
        return Objects.requireNonNull(option.logit()).labels.stream()
                .anyMatch(label -> label.variable().equals(Structure.CLASS));
    }

    /** What each logit should become. */
    private double[] targets(Map<String, String> takesFrom) {
        double[] targets = Arrays.stream(model.design.rows)
                .mapToDouble(row -> row.times(position))
                .toArray();
        for (Map<String, RowChoices> step :
                model.parts.stream().flatMap(part -> part.steps.stream()).toList()) {
            for (RowChoices row : step.values()) {
                RowChoices source = step.values().stream()
                        .filter(other -> other.row.pattern().equals(row.row.pattern())
                                && other.row.indices().equals(swapped(row.row.indices(), takesFrom)))
                        .findFirst()
                        .orElse(row);
                row.made()
                        .forEach((context, choice) -> source.madeFor(context)
                                .filter(from -> model.needs(from) && model.needs(choice))
                                .ifPresent(from -> copy(from, choice, takesFrom, targets)));
            }
        }
        return targets;
    }

    private void copy(Choice from, Choice to, Map<String, String> takesFrom, double[] targets) {
        double[] shares = shares(from);
        ToDoubleFunction<Choice.Option> share = option -> IntStream.range(0, shares.length)
                .filter(i -> isSwapOf(option.cell(), from.options.get(i).cell(), takesFrom))
                .mapToDouble(i -> shares[i])
                .sum();
        double rest = to.options.stream()
                .filter(option -> option.isFree() && !option.isEstimated())
                .mapToDouble(share)
                .sum();
        for (Choice.Option option : to.options) {
            double logit = Math.log(share.applyAsDouble(option) / rest);
            if (option.isEstimated() && Double.isFinite(logit)) {
                targets[Objects.requireNonNull(option.logit()).index] = logit;
            }
        }
    }

    private static boolean isSwapOf(Structure.Cell cell, Structure.Cell source, Map<String, String> takesFrom) {
        return source.pattern().equals(cell.pattern()) && source.indices().equals(swapped(cell.indices(), takesFrom));
    }

    private static Map<String, String> swapped(Map<String, String> indices, Map<String, String> takesFrom) {
        Map<String, String> swapped = new HashMap<>(indices);
        swapped.replaceAll(
                (index, level) -> index.endsWith(Structure.CLASS) ? takesFrom.getOrDefault(level, level) : level);
        return swapped;
    }

    private Objective distanceFrom(double[] targets) {
        return new Objective() {
            @Override
            public int dimension() {
                return position.length;
            }

            @Override
            public double evaluate(double[] at, double[] gradient) {
                Arrays.fill(gradient, 0);
                double sum = 0;
                for (int i = 0; i < targets.length; i++) {
                    double off = model.design.rows[i].times(at) - targets[i];
                    sum += off * off / 2;
                    model.design.rows[i].addTo(gradient, off);
                }
                return sum;
            }
        };
    }
}
