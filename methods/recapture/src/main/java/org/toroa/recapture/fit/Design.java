package org.toroa.recapture.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Analysis;
import org.toroa.models.recapture.Formula;

/**
 * The design matrix, without any column that earlier ones already span. The optimiser does not work on the coefficients
 * themselves: each covariate is first centred on the earlier columns and scaled, so that a step of 1 is alike for all.
 */
final class Design {
    static final int MOST_COEFFICIENTS = 1000;

    /** A column is spanned if earlier ones leave less than this share of its squared length. */
    private static final double SPANNED = 1e-11;

    record Coefficient(String parameter, Formula formula, Logit.Column column) {
        /** As phi:male, or phi:male:trend. */
        String name() {
            List<String> parts = new ArrayList<>(List.of(parameter));
            formula.conditions()
                    .forEach(condition -> parts.add(Variables.label(condition).text()));
            column.levels().forEach(level -> parts.add(level.text()));
            if (!column.numbers().isEmpty() || column.levels().isEmpty()) {
                parts.add(column.numbers().isEmpty() ? "intercept" : column.numbers());
            }
            return String.join(":", parts);
        }
    }

    /** A sparse row. */
    @SuppressWarnings("ArrayRecordComponent")
    record Entries(int[] columns, double[] values) {
        double times(double[] vector) {
            double sum = 0;
            for (int k = 0; k < columns.length; k++) {
                sum += values[k] * vector[columns[k]];
            }
            return sum;
        }

        void addTo(double[] vector, double weight) {
            for (int k = 0; k < columns.length; k++) {
                vector[columns[k]] += weight * values[k];
            }
        }
    }

    final List<Coefficient> coefficients = new ArrayList<>();
    final List<Logit> logits;

    /** Each logit by the optimiser's coordinates. */
    final Entries[] rows;

    /** For each coefficient, the coordinates that it is made of. */
    private final List<SortedMap<Integer, Double>> makeUp = new ArrayList<>();

    private final Map<List<Object>, Map<Logit.Column, Integer>> kept = new HashMap<>();

    Design(List<Logit> logits, Analysis.Model model, Findings findings) {
        this.logits = logits;
        model.formulas().forEach((parameter, lines) -> {
            for (Formula line : lines) {
                List<Logit> own = logits.stream()
                        .filter(logit -> logit.parameter.equals(parameter) && logit.formula.equals(line))
                        .toList();
                if (!own.isEmpty() && !kept.containsKey(List.of(parameter, line))) {
                    add(own, model, findings);
                }
            }
        });
        rows = logits.stream().map(this::workOut).toArray(Entries[]::new);
    }

    int size() {
        return coefficients.size();
    }

    /** The finest factor comes first, so that each of its levels has a coefficient of its own. */
    private static List<Logit.Column> columns(List<Logit> own) {
        return own.stream()
                .flatMap(logit -> logit.entries.keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(
                                (Logit.Column column) -> !column.numbers().isEmpty())
                        .thenComparingInt(column -> -column.levels().size())
                        .thenComparingInt(Logit.Column::term)
                        .thenComparing(Logit.Column::levels, Label::compare))
                .toList();
    }

    /** Takes the logits of one line. It goes through their columns by Cholesky's method. */
    private void add(List<Logit> own, Analysis.Model model, Findings findings) {
        Logit any = own.get(0);
        List<Logit.Column> columns = columns(own);
        if (columns.size() > 2 * MOST_COEFFICIENTS) {
            throw tooMany(model);
        }
        double[][] products = crossProducts(own, columns);
        int offset = size();
        Map<Logit.Column, Integer> indices = new HashMap<>();
        List<Integer> chosen = new ArrayList<>();
        List<double[]> lower = new ArrayList<>();
        for (int j = 0; j < columns.size(); j++) {
            Logit.Column column = columns.get(j);
            double[] row = new double[chosen.size() + 1];
            double left = products[j][j];
            for (int i = 0; i < chosen.size(); i++) {
                double sum = products[j][chosen.get(i)];
                for (int k = 0; k < i; k++) {
                    sum -= row[k] * lower.get(i)[k];
                }
                row[i] = sum / lower.get(i)[i];
                left -= row[i] * row[i];
            }
            if (left > SPANNED * products[j][j]) {
                row[chosen.size()] = Math.sqrt(left);
                chosen.add(j);
                lower.add(row);
                indices.put(column, size());
                coefficients.add(new Coefficient(any.parameter, any.formula, column));
                makeUp.add(new TreeMap<>(Map.of(size() - 1, 1.0)));
                if (!column.numbers().isEmpty()) {
                    standardise(
                            lower,
                            offset,
                            own.stream()
                                    .filter(logit -> logit.entries.containsKey(column))
                                    .count());
                }
            }
        }
        kept.put(List.of(any.parameter, any.formula), indices);
        if (size() > MOST_COEFFICIENTS) {
            throw tooMany(model);
        }
        columns.stream()
                .map(Logit.Column::numbers)
                .distinct()
                .filter(numbers -> !numbers.isEmpty()
                        && indices.keySet().stream()
                                .noneMatch(column -> column.numbers().equals(numbers)))
                .forEach(numbers -> findings.warn(
                        any.formula.place(),
                        "In " + Words.quote(any.formula.text()) + ", " + numbers
                                + " adds nothing to the other terms, and has no coefficient.",
                        "Leave it out, or leave out the factor that it changes with."));
    }

    private static double[][] crossProducts(List<Logit> own, List<Logit.Column> columns) {
        Map<Logit.Column, Integer> places = new HashMap<>();
        columns.forEach(column -> places.put(column, places.size()));
        double[][] products = new double[columns.size()][columns.size()];
        for (Logit logit : own) {
            int[] at = logit.entries.keySet().stream()
                    .mapToInt(column -> places.getOrDefault(column, -1))
                    .toArray();
            double[] values = logit.entries.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            for (int i = 0; i < at.length; i++) {
                for (int j = 0; j < at.length; j++) {
                    products[at[i]][at[j]] += values[i] * values[j];
                }
            }
        }
        return products;
    }

    /** The newest coordinate becomes its column's residual on the earlier ones, with a root mean square of 1. */
    private void standardise(List<double[]> lower, int offset, long support) {
        int last = lower.size() - 1;
        double[] weights = new double[last + 1];
        for (int i = last; i >= 0; i--) {
            double sum = i == last ? Math.sqrt((double) support) : 0;
            for (int k = i + 1; k <= last; k++) {
                sum -= lower.get(k)[i] * weights[k];
            }
            weights[i] = sum / lower.get(i)[i];
            if (weights[i] != 0) {
                makeUp.get(offset + i).put(offset + last, weights[i]);
            }
        }
    }

    /** Also of a logit that the likelihood does not need, such as a typical bird's. */
    Entries row(Logit logit) {
        return logit.index >= 0 ? rows[logit.index] : workOut(logit);
    }

    private Entries workOut(Logit logit) {
        Map<Logit.Column, Integer> indices = kept.getOrDefault(List.of(logit.parameter, logit.formula), Map.of());
        SortedMap<Integer, Double> sum = new TreeMap<>();
        logit.entries.forEach((column, value) -> {
            Integer index = indices.get(column);
            if (index != null) {
                makeUp.get(index).forEach((coordinate, weight) -> sum.merge(coordinate, value * weight, Double::sum));
            }
        });
        return entries(sum);
    }

    /** A coefficient, in its covariate's own units, by the coordinates. */
    Entries coefficient(int index) {
        return entries(makeUp.get(index));
    }

    private static Entries entries(SortedMap<Integer, Double> sparse) {
        return new Entries(
                sparse.keySet().stream().mapToInt(Integer::intValue).toArray(),
                sparse.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static BadInputException tooMany(Analysis.Model model) {
        return BadInputException.of(
                model.place(),
                "The model " + Words.quote(model.name()) + " has over " + Words.count(MOST_COEFFICIENTS, "coefficient")
                        + ".",
                "Add effects with + where it crosses them with *, or put years and ages in classes.");
    }
}
