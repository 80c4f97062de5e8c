package org.toroa.recapture.fit;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.toroa.models.recapture.Estimate;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.History;
import org.toroa.models.recapture.Structure;

/**
 * Averages estimates by Akaike weight, at the finest level that any model has: a constant survival and a yearly one give
 * a yearly average. The variance is Σ w (se² + (estimate − average)²), as Burnham and Anderson (2004) and MARK have it.
 */
final class ModelAverage {
    /** A model with less weight than this cannot spoil an average by having no estimate for it. */
    private static final double NEGLIGIBLE = 0.001;

    private ModelAverage() {}

    /** Empty unless there are several models of one structure. A cell that any of them fixes is left out. */
    static List<Estimate> of(List<FittedModel> models, double[] weights, Variables variables) {
        Structure structure = models.get(0).built().model.structure();
        if (models.size() < 2
                || !models.stream()
                        .allMatch(model -> model.built().model.structure().equals(structure))) {
            return List.of();
        }
        Needs needs = new Needs(
                models.stream()
                        .flatMap(model -> model.built().model.formulas().values().stream())
                        .flatMap(List::stream)
                        .toList(),
                variables);
        List<Set<Context>> contexts = contexts(variables.histories, needs);
        Set<List<Probability>> matched = new LinkedHashSet<>();
        for (int part = 0; part < contexts.size(); part++) {
            int index = part;
            List<List<RowChoices>> rows = models.stream()
                    .map(model -> model.built().parts.get(index).rows().toList())
                    .toList();
            for (int row = 0; row < rows.get(0).size(); row++) {
                int at = row;
                match(models, rows.stream().map(ofModel -> ofModel.get(at)).toList(), contexts.get(part), matched);
            }
        }
        List<String> parameters = structure.parameters();
        Set<String> taken = new HashSet<>();
        return matched.stream()
                .sorted(Comparator.comparingInt((List<Probability> each) ->
                                parameters.indexOf(each.get(0).cell.parameter()))
                        .thenComparing(ModelAverage::labels, Label::compare))
                .map(each -> average(each, weights, models.get(0).cHat(), taken))
                .toList();
    }

    /** Of transitions, later events and initial states. */
    private static List<Set<Context>> contexts(Histories histories, Needs needs) {
        List<Set<Context>> contexts = List.of(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
        for (int bird = 0; bird < histories.birds().size(); bird++) {
            History history = histories.birds().get(bird);
            int marked = history.first();
            contexts.get(2).add(needs.reduce(new Context(marked, history.age(), marked, bird, false)));
            for (int occasion = marked; occasion < histories.occasions() - 1; occasion++) {
                Context leaving = Context.leaving(history, bird, marked, occasion);
                contexts.get(0).add(needs.reduce(leaving));
                contexts.get(1).add(needs.reduce(leaving.arriving()));
            }
        }
        return contexts;
    }

    /** Takes one row as each model has it. */
    private static void match(
            List<FittedModel> models, List<RowChoices> row, Set<Context> contexts, Set<List<Probability>> matched) {
        Set<List<Choice>> together = new LinkedHashSet<>();
        for (Context context : contexts) {
            together.add(row.stream()
                    .flatMap(ofModel -> ofModel.madeFor(context).stream())
                    .toList());
        }
        together.removeIf(choices -> choices.size() < models.size());
        for (List<Choice> choices : together) {
            for (Structure.Cell cell : row.get(0).row.cells()) {
                List<Probability> each = IntStream.range(0, models.size())
                        .mapToObj(i -> models.get(i).probabilities().of(choices.get(i), cell))
                        .flatMap(Optional::stream)
                        .toList();
                if (each.size() == models.size()) {
                    matched.add(each);
                }
            }
        }
    }

    /** A single year or age says all that a class of them does, and 5plus all that 3plus does. */
    private static List<Label> labels(List<Probability> each) {
        List<Label> labels = each.stream()
                .flatMap(probability -> probability.labels.stream())
                .distinct()
                .toList();
        Predicate<Label> single = label -> label.text().matches("(age|cohort)?\\d+");
        return labels.stream()
                .filter(label -> single.test(label)
                        || labels.stream()
                                .filter(other -> other.variable().equals(label.variable()))
                                .noneMatch(other -> single.test(other)
                                        || (label.text().endsWith("plus") && other.order() > label.order())))
                .sorted(Comparator.comparing(Label::isYear))
                .toList();
    }

    private static Estimate average(List<Probability> each, double[] weights, double cHat, Set<String> taken) {
        double mean = IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * each.get(i).value)
                .sum();
        double variance = 0;
        double unknown = 0;
        double atBoundary = 0;
        for (int i = 0; i < weights.length; i++) {
            Probability one = each.get(i);
            variance +=
                    weights[i] * ((Double.isNaN(one.se) ? 0 : cHat * one.se * one.se) + Math.pow(one.value - mean, 2));
            unknown += one.status == Estimate.Status.NOT_ESTIMABLE ? weights[i] : 0;
            atBoundary += one.status == Estimate.Status.BOUNDARY ? weights[i] : 0;
        }
        Estimate.Status status = unknown > NEGLIGIBLE
                ? Estimate.Status.NOT_ESTIMABLE
                : atBoundary > 0.5 ? Estimate.Status.BOUNDARY : Estimate.Status.ESTIMATED;
        String parameter = each.get(0).cell.parameter();
        List<Label> labels = labels(each);
        double se = status == Estimate.Status.ESTIMATED ? Math.sqrt(variance) : Double.NaN;
        return Probability.estimate(
                Probabilities.unique(Label.name(parameter, labels), taken), parameter, labels, mean, se, status);
    }
}
