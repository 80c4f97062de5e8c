package org.toroa.fit.regression;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.study.Node;
import org.toroa.models.table.Decimals;

/** A model's place among its rivals. {@code weight} is its Akaike weight. */
public record Ranking(Estimates estimates, double deltaAic, double weight) {

    /** The best first. A model with separation or collinearity is left out with a warning; if all are, it stops. */
    public static List<Ranking> of(Regression regression, Findings findings) {
        check(regression, findings);
        findings.stopOnErrors();
        List<Estimates> fits = regression.models().stream()
                .flatMap(model -> new Scoring(regression, model, findings).fit().stream())
                .sorted(Comparator.comparingDouble(Estimates::aic))
                .toList();
        if (fits.isEmpty()) {
            findings.error(regression.place(), "No model could be fitted.", "See the warning about each.");
            findings.stopOnErrors();
        }
        double best = fits.get(0).aic();
        double total = fits.stream()
                .mapToDouble(fit -> Math.exp((best - fit.aic()) / 2))
                .sum();
        return fits.stream()
                .map(fit -> new Ranking(fit, fit.aic() - best, Math.exp((best - fit.aic()) / 2) / total))
                .toList();
    }

    private static void check(Regression regression, Findings findings) {
        if (regression.rows().isEmpty() || regression.models().isEmpty()) {
            findings.error(
                    regression.place(), "The regression has no rows, or no models.", "Give at least one of each.");
        }
        regression.rows().forEach(row -> checkRow(regression, row, findings));
        for (int factor = 0; factor < regression.factors().size(); factor++) {
            checkSpellings(regression, factor, findings);
        }
        Set<String> names = new HashSet<>();
        for (Regression.Model model : regression.models()) {
            if (!names.add(model.name())
                    || Set.copyOf(model.terms()).size() < model.terms().size()) {
                findings.error(
                        model.place(),
                        "The model " + Words.quote(model.name()) + ", or one of its terms, is given twice.",
                        "Keep one.");
            }
            model.terms().forEach(term -> checkTerm(regression, term, model.place(), findings));
        }
    }

    /** "Day" beside "day", or 05 beside 5, would be a level of its own. */
    private static void checkSpellings(Regression regression, int factor, Findings findings) {
        Map<String, String> spellings = new HashMap<>();
        for (Regression.Row row : regression.rows()) {
            String label = row.labels().get(factor);
            OptionalDouble number = Node.parse(label);
            String plain = number.isPresent()
                    ? Double.toString(number.getAsDouble())
                    : label.toLowerCase(Locale.ROOT).replaceAll("[\\s_]", "");
            String first = spellings.computeIfAbsent(plain, any -> label);
            if (!first.equals(label)) {
                findings.error(
                        row.place().column(regression.factors().get(factor)),
                        Words.quote(label) + " is written " + Words.quote(first) + " in an earlier row.",
                        "Write each level in one way.");
            }
        }
    }

    private static void checkTerm(Regression regression, String term, Place place, Findings findings) {
        List<String> known = Stream.concat(regression.covariates().stream(), regression.factors().stream())
                .toList();
        int factor = regression.factors().indexOf(term);
        if (!known.contains(term)) {
            findings.error(
                    place,
                    "There is no covariate or factor " + Words.quote(term) + ".",
                    Words.didYouMean(term, known) + "Name a column of the table.");
        } else if (factor >= 0
                && regression.rows().stream()
                                .map(row -> row.labels().get(factor))
                                .distinct()
                                .count()
                        == 1) {
            findings.warn(
                    place, "The factor " + Words.quote(term) + " has one level, so explains nothing.", "Leave it out.");
        }
    }

    private static void checkRow(Regression regression, Regression.Row row, Findings findings) {
        boolean binomial = regression.family() == Family.BINOMIAL;
        if (!isCount(row.count())) {
            findings.error(
                    row.place(),
                    "The count is " + Decimals.exact(row.count()) + ".",
                    "Give a whole number, 0 or more.");
        } else if (binomial && !(isCount(row.size()) && row.size() >= Math.max(1, row.count()))) {
            findings.error(
                    row.place(),
                    "There are " + Decimals.exact(row.count()) + " successes in " + Decimals.exact(row.size())
                            + " trials.",
                    "Give a whole number of trials, at least 1 and at least the successes.");
        } else if (!(row.size() > 0 && Double.isFinite(row.size()))) {
            findings.error(
                    row.place(),
                    "The effort is " + Decimals.exact(row.size()) + ".",
                    "Give an effort above 0, or remove the row.");
        }
        for (int i = 0; i < row.numbers().size(); i++) {
            if (!Double.isFinite(row.numbers().get(i))) {
                findings.error(
                        row.place().column(regression.covariates().get(i)),
                        "This is not a number.",
                        "Give one, or remove the row.");
            }
        }
        for (int i = 0; i < row.labels().size(); i++) {
            if (row.labels().get(i).isBlank()) {
                findings.error(
                        row.place().column(regression.factors().get(i)),
                        "This is blank.",
                        "Give a level, or remove the row.");
            }
        }
    }

    private static boolean isCount(double value) {
        return value >= 0 && Double.isFinite(value) && value == Math.rint(value);
    }
}
