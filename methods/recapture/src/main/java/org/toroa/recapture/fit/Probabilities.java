package org.toroa.recapture.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toroa.models.recapture.Estimate;
import org.toroa.models.recapture.Structure;
import org.toroa.numerics.optimise.Curvature;

/** The distinct probabilities of a fitted model, each with a name of its own. */
final class Probabilities {
    /** In order of parameter and level. */
    final List<Probability> named = new ArrayList<>();

    /** With the cells that are only the rest of their rows. */
    private final Map<List<Object>, Probability> all = new LinkedHashMap<>();

    private final Curvature curvature;

    Probabilities(BuiltModel model, double[] position, Curvature curvature) {
        this.curvature = curvature;
        model.rows().filter(row -> row.role != RowChoices.Role.MARKING).forEach(row -> {
            for (Choice choice : model.needed(row)) {
                for (int i = 0; i < choice.options.size(); i++) {
                    int index = i;
                    if (choice.options.get(i).isFree()
                            && choice.options.stream().anyMatch(Choice.Option::isEstimated)) {
                        all.computeIfAbsent(
                                key(choice, i),
                                any -> new Probability(choice, index, model.design, position, curvature));
                    }
                }
            }
        });
        all.values().stream().filter(probability -> probability.isNamed).forEach(named::add);
        tellApart();
        named.forEach(probability -> probability.labels.sort(Comparator.comparing(Label::isYear)));
        List<String> parameters = List.copyOf(model.model.formulas().keySet());
        named.sort(
                Comparator.comparingInt((Probability probability) -> parameters.indexOf(probability.cell.parameter()))
                        .thenComparing(probability -> probability.labels, Label::compare));
        Set<String> taken = new HashSet<>();
        named.forEach(probability ->
                probability.name = unique(Label.name(probability.cell.parameter(), probability.labels), taken));
    }

    static String unique(String name, Set<String> taken) {
        String free = name;
        for (int copy = 2; !taken.add(free); copy++) {
            free = name + "_v" + copy;
        }
        return free;
    }

    /** Cells are the same probability if they have the same logit, beside the same others. */
    private static List<Object> key(Choice choice, int index) {
        Map<Logit, Long> row = choice.options.stream()
                .filter(Choice.Option::isEstimated)
                .collect(Collectors.groupingBy(
                        option -> Objects.requireNonNull(option.logit()).typical, Collectors.counting()));
        Choice.Option own = choice.options.get(index);
        return List.of(
                Optional.ofNullable(own.logit()).map(logit -> logit.typical), own.isEstimated(), row, choice.room);
    }

    Optional<Probability> of(Choice choice, Structure.Cell cell) {
        return IntStream.range(0, choice.options.size())
                .filter(i -> choice.options.get(i).cell().equals(cell))
                .mapToObj(i -> all.get(key(choice, i)))
                .filter(probability -> probability != null && probability.isNamed)
                .findFirst();
    }

    /** Where two would have one name, each also takes the labels in which they differ. */
    private void tellApart() {
        List<Function<Probability, List<Label>>> sources = List.of(
                probability -> probability.cell.indices().entrySet().stream()
                        .map(index -> Variables.label(index.getKey(), index.getValue()))
                        .toList(),
                probability -> probability.neighbours.stream()
                        .filter(label -> !label.variable().equals(Variables.TO))
                        .toList(),
                probability -> List.of(
                        Variables.label(Variables.STATE, probability.cell.from()),
                        Variables.label(Variables.TO, probability.cell.to())));
        for (Function<Probability, List<Label>> source : sources) {
            Map<String, List<Probability>> byName = named.stream()
                    .collect(Collectors.groupingBy(each -> Label.name(each.cell.parameter(), each.labels)));
            if (byName.size() == named.size()) {
                return;
            }
            for (List<Probability> alike : byName.values()) {
                for (Probability probability : alike.size() > 1 ? alike : List.<Probability>of()) {
                    for (Label label : source.apply(probability)) {
                        if (probability.labels.stream()
                                        .noneMatch(own -> own.variable().equals(label.variable()))
                                && !alike.stream()
                                        .allMatch(other -> source.apply(other).contains(label))) {
                            probability.labels.add(label);
                        }
                    }
                }
            }
        }
    }

    /** The flat directions that lead to a boundary. They are parameters all the same, and count in the rank. */
    int boundaryDirections() {
        List<double[]> basis = new ArrayList<>();
        for (Probability probability : all.values()) {
            if (probability.status == Estimate.Status.BOUNDARY) {
                double[] rest = curvature.flatLoadings(probability.gradient);
                for (double[] axis : basis) {
                    double along = dot(axis, rest);
                    Arrays.setAll(rest, i -> rest[i] - along * axis[i]);
                }
                double length = Math.sqrt(dot(rest, rest));
                if (length > 0.01) {
                    basis.add(
                            Arrays.stream(rest).map(element -> element / length).toArray());
                }
            }
        }
        return basis.size();
    }

    /** Those that are not estimable, in sets that move together along the flat directions. */
    List<List<Probability>> confounded() {
        Map<Probability, double[]> waiting = new LinkedHashMap<>();
        named.stream()
                .filter(probability -> probability.status == Estimate.Status.NOT_ESTIMABLE)
                .forEach(probability -> waiting.put(probability, curvature.flatLoadings(probability.gradient)));
        List<List<Probability>> sets = new ArrayList<>();
        while (!waiting.isEmpty()) {
            List<Probability> set =
                    new ArrayList<>(List.of(waiting.keySet().iterator().next()));
            for (int next = 0; next < set.size(); next++) {
                double[] own = Objects.requireNonNull(waiting.remove(set.get(next)));
                waiting.forEach((other, loadings) -> {
                    if (!set.contains(other)
                            && Math.abs(dot(own, loadings))
                                    > 0.01 * Math.sqrt(dot(own, own) * dot(loadings, loadings))) {
                        set.add(other);
                    }
                });
            }
            sets.add(set);
        }
        return sets;
    }

    /** Of a pair that cannot be told apart, the product often can: the last survival and detection, for one. */
    Optional<Estimate> product(List<Probability> set, double cHat) {
        if (set.size() != 2) {
            return Optional.empty();
        }
        Probability a = set.get(0);
        Probability b = set.get(1);
        double value = a.value * b.value;
        double[] gradient = new double[a.gradient.length];
        Arrays.setAll(gradient, i -> value * ((1 - a.value) * a.gradient[i] + (1 - b.value) * b.gradient[i]));
        double se = curvature.standardError(gradient) * Math.sqrt(cHat);
        return Double.isNaN(se)
                ? Optional.empty()
                : Optional.of(Estimate.probability(a.name + "*" + b.name, "", 0, value, se, Estimate.Status.ESTIMATED));
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
