package org.toroa.fit.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;

/** The columns of a model's matrix: the intercept, each covariate, and each level of a factor but its first. */
final class Design {
    private static final int MOST_COLUMNS = 200;
    private static final long MOST_CELLS = 20_000_000;
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    /** {@code levels} is empty for a covariate. {@code index} is among a row's numbers, or among its labels. */
    private record Term(String name, int index, List<String> levels, int firstColumn) {}

    private final List<Term> terms = new ArrayList<>();
    final List<String> columns = new ArrayList<>(List.of("intercept"));

    Design(Regression regression, Regression.Model model) {
        for (String name : model.terms()) {
            int factor = regression.factors().indexOf(name);
            if (factor < 0) {
                terms.add(new Term(name, regression.covariates().indexOf(name), List.of(), columns.size()));
                columns.add(name);
            } else {
                List<String> levels = levels(regression, factor);
                terms.add(new Term(name, factor, levels, columns.size()));
                levels.stream().skip(1).forEach(level -> columns.add(name + "=" + level));
            }
        }
        if (columns.size() > MOST_COLUMNS
                || (long) columns.size() * regression.rows().size() > MOST_CELLS) {
            throw BadInputException.of(
                    model.place(),
                    "The model " + Words.quote(model.name()) + " has " + Words.count(columns.size(), "coefficient")
                            + " and " + Words.count(regression.rows().size(), "row") + ".",
                    "Keep to " + MOST_COLUMNS + " coefficients, and to 20 million for rows times coefficients.");
        }
    }

    double[] row(Regression.Row row) {
        double[] values = intercept();
        for (Term term : terms) {
            if (term.levels.isEmpty()) {
                values[term.firstColumn] = row.numbers().get(term.index);
            } else {
                mark(values, term, term.levels.indexOf(row.labels().get(term.index)));
            }
        }
        return values;
    }

    double[] row(Map<String, Double> numbers, Map<String, String> labels, Place place) {
        double[] values = intercept();
        for (Term term : terms) {
            if (term.levels.isEmpty()) {
                values[term.firstColumn] = number(numbers.get(term.name), term, place);
            } else {
                String label = labels.get(term.name);
                if (label == null || !term.levels.contains(label)) {
                    throw BadInputException.of(
                            place,
                            "The prediction needs a level of " + Words.quote(term.name) + " that is in the data.",
                            "Give one of " + Words.all(term.levels) + ".");
                }
                mark(values, term, term.levels.indexOf(label));
            }
        }
        return values;
    }

    private static double number(@Nullable Double value, Term term, Place place) {
        if (value == null || !Double.isFinite(value)) {
            throw BadInputException.of(
                    place, "The prediction has no value for " + Words.quote(term.name) + ".", "Give a number.");
        }
        return value;
    }

    private double[] intercept() {
        double[] values = new double[columns.size()];
        values[0] = 1;
        return values;
    }

    private static void mark(double[] values, Term term, int level) {
        if (level > 0) {
            values[term.firstColumn + level - 1] = 1;
        }
    }

    /** Labels that are all numbers sort as numbers, so that month 2 comes before month 10. */
    private static List<String> levels(Regression regression, int factor) {
        List<String> levels = regression.rows().stream()
                .map(row -> row.labels().get(factor))
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
        return levels.stream().allMatch(NUMBER.asMatchPredicate())
                ? levels.stream()
                        .sorted(Comparator.comparingDouble(Double::parseDouble))
                        .toList()
                : levels;
    }
}
