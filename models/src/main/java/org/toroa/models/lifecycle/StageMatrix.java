package org.toroa.models.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.table.Decimals;
import org.toroa.models.table.Spelling;

/** A matrix as a user gave it. A row is the stage that birds go to, and a column the one that they come from. */
public record StageMatrix(List<String> stages, List<List<Double>> rows, Place place) {
    /**
     * The life cycle whose rates are the entries, named like {@code survival_2_1} for row 2 and column 1.
     *
     * @param matrices one, or one a year
     * @param fecundities the part of each matrix that is reproduction, or none
     */
    public static LifeCycle lifeCycle(
            List<StageMatrix> matrices, List<StageMatrix> fecundities, LifeCycle.Years years, Findings findings) {
        check(matrices, fecundities, findings);
        StageMatrix first = matrices.get(0);
        List<Transition> transitions = new ArrayList<>();
        List<VitalRate> rates = new ArrayList<>();
        List<Transition.Part> parts = fecundities.isEmpty()
                ? List.of(Transition.Part.UNKNOWN)
                : List.of(Transition.Part.SURVIVAL, Transition.Part.FECUNDITY);
        for (int from = 0; from < first.stages.size(); from++) {
            for (int to = 0; to < first.stages.size(); to++) {
                for (Transition.Part part : parts) {
                    List<Double> values = new ArrayList<>();
                    for (int year = 0; year < matrices.size(); year++) {
                        double young = fecundities.isEmpty()
                                ? 0
                                : fecundities.get(year).at(to, from);
                        values.add(
                                part == Transition.Part.FECUNDITY
                                        ? young
                                        : matrices.get(year).at(to, from) - young);
                    }
                    if (values.stream().anyMatch(value -> value > 0)) {
                        String word = part == Transition.Part.UNKNOWN ? "entry" : Spelling.of(part);
                        String name = String.format(Locale.ROOT, "%s_%d_%d", word, to + 1, from + 1);
                        Scale scale = part == Transition.Part.SURVIVAL ? Scale.PROBABILITY : Scale.POSITIVE;
                        rates.add(new VitalRate.Estimate(name, scale, values, 0, 0, first.column(from)));
                        transitions.add(new Transition(
                                first.stages.get(from), first.stages.get(to), part, name, first.column(from)));
                    }
                }
            }
        }
        return new LifeCycle(first.stages, transitions, rates, List.of(), years, first.place);
    }

    private static void check(List<StageMatrix> matrices, List<StageMatrix> fecundities, Findings findings) {
        if (matrices.isEmpty() || !(fecundities.isEmpty() || fecundities.size() == matrices.size())) {
            findings.error(
                    Place.PROJECT,
                    "There are " + matrices.size() + " matrices and " + fecundities.size() + " of fecundities.",
                    "Give at least one matrix, and fecundities for all or for none.");
            findings.stopOnErrors();
        }
        matrices.forEach(matrix -> matrix.checkShape(matrices.get(0), findings));
        fecundities.forEach(matrix -> matrix.checkShape(matrices.get(0), findings));
        findings.stopOnErrors();
        for (int year = 0; year < matrices.size(); year++) {
            StageMatrix whole = matrices.get(year);
            for (int from = 0; from < whole.stages.size(); from++) {
                for (int to = 0; to < whole.stages.size(); to++) {
                    whole.checkEntry(to, from, fecundities.isEmpty() ? null : fecundities.get(year), findings);
                }
            }
        }
        findings.stopOnErrors();
    }

    private void checkShape(StageMatrix first, Findings findings) {
        int width = rows.stream()
                .map(List::size)
                .filter(size -> size != rows.size())
                .findFirst()
                .orElse(stages.size());
        if (width != rows.size()) {
            findings.error(
                    place,
                    "The matrix is not square: it has " + Words.count(rows.size(), "row") + " and "
                            + Words.count(width, "column") + ".",
                    "Give one row and one column for each stage.");
        } else if (width > LifeCycle.MOST_STAGES) {
            findings.error(place, "The matrix has " + width + " stages.", "Use " + LifeCycle.MOST_STAGES + " at most.");
        } else if (!stages.equals(first.stages)) {
            findings.error(
                    place,
                    "The stages are not those of " + first.place + ".",
                    "Give " + Words.all(first.stages) + ", in that order.");
        } else {
            for (int from = 0; from < width; from++) {
                for (int to = 0; to < width; to++) {
                    if (at(to, from) < 0 || !Double.isFinite(at(to, from))) {
                        findings.error(column(from), entry(to, from) + ".", "Give a number, 0 or more.");
                    }
                }
            }
        }
    }

    private void checkEntry(int to, int from, @Nullable StageMatrix young, Findings findings) {
        if (young == null && to > 0 && at(to, from) > 1) {
            findings.warn(
                    column(from),
                    entry(to, from) + ", which is too high for a survival.",
                    "Check that rows are the stages that birds go to. If it is reproduction, give the fecundities.");
        }
        if (young != null) {
            double survival = at(to, from) - young.at(to, from);
            if (survival < 0) {
                findings.error(
                        young.column(from),
                        young.entry(to, from) + ", which is more than in " + place + ".",
                        "Give only the part of each entry that is reproduction.");
            } else if (survival > 1) {
                findings.error(
                        column(from),
                        entry(to, from) + ", which leaves a survival above 1.",
                        "Correct it, or add it to the fecundities if it is reproduction.");
            }
        }
    }

    private double at(int to, int from) {
        return rows.get(to).get(from);
    }

    private Place column(int from) {
        return place.column(stages.get(from));
    }

    private String entry(int to, int from) {
        return "The entry from " + Words.quote(stages.get(from)) + " to " + Words.quote(stages.get(to)) + " is "
                + Decimals.exact(at(to, from));
    }
}
