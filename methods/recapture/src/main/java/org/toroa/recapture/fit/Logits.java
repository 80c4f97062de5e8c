package org.toroa.recapture.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toroa.models.recapture.Analysis;
import org.toroa.models.recapture.Formula;
import org.toroa.models.recapture.Formula.Variable;
import org.toroa.models.recapture.Structure.Cell;

/** Finds the formula that applies to a cell, and makes each distinct logit once. */
final class Logits {
    private final Analysis.Model model;
    private final Variables variables;
    private final Map<List<Object>, Logit> made = new HashMap<>();

    /** The lines that have applied to something. */
    final Set<Formula> applied = new HashSet<>();

    Logits(Analysis.Model model, Variables variables) {
        this.model = model;
        this.variables = variables;
    }

    private List<Formula> lines(Cell cell) {
        return model.formulas().getOrDefault(cell.parameter(), List.of(Formula.CONSTANT));
    }

    Formula formula(Cell cell, Context context) {
        for (Formula line : lines(cell)) {
            if (line.conditions().stream().allMatch(condition -> variables.holds(condition, cell, context))) {
                applied.add(line);
                return line;
            }
        }
        throw new IllegalStateException("the last line has a condition");
    }

    Logit of(Formula formula, Cell cell, Context context) {
        List<Variable> used = Variables.of(formula);
        List<Label> labels = new ArrayList<>();
        used.forEach(variable -> variables
                .label(variable, cell, context)
                .filter(label -> !labels.contains(label))
                .ifPresent(labels::add));
        for (Formula.Condition condition : formula.conditions()) {
            if (labels.stream().noneMatch(label -> label.variable().equals(condition.variable()))) {
                labels.add(0, Variables.label(condition));
            }
        }
        List<Object> key = List.of(cell.parameter(), lines(cell).indexOf(formula), labels);
        Logit typical = made.computeIfAbsent(
                key, any -> new Logit(cell.parameter(), formula, labels, entries(formula, cell, context, true), null));
        List<Double> own = used.stream()
                .filter(variable -> variables.isTrait(variable.name()) && variables.isNumber(variable))
                .map(variable -> variables.number(variable, context, false))
                .toList();
        return own.isEmpty()
                ? typical
                : made.computeIfAbsent(
                        List.of(key, own),
                        any -> new Logit(
                                cell.parameter(), formula, labels, entries(formula, cell, context, false), typical));
    }

    /** The intercept is the term after the last. */
    private Map<Logit.Column, Double> entries(Formula formula, Cell cell, Context context, boolean typical) {
        List<List<Variable>> terms = formula.rule() instanceof Formula.Linear linear ? linear.terms() : List.of();
        Map<Logit.Column, Double> entries = new LinkedHashMap<>();
        for (int term = 0; term < terms.size(); term++) {
            List<Label> levels = new ArrayList<>();
            List<String> numbers = new ArrayList<>();
            double value = 1;
            for (Variable variable : terms.get(term)) {
                if (variables.isNumber(variable)) {
                    value *= variables.number(variable, context, typical);
                    numbers.add(variable.name() + (variable.power() > 1 ? "^" + variable.power() : ""));
                } else {
                    variables.label(variable, cell, context).ifPresent(levels::add);
                }
            }
            entries.put(new Logit.Column(term, levels, String.join(":", numbers)), value);
        }
        entries.put(new Logit.Column(terms.size(), List.of(), ""), 1.0);
        return entries;
    }
}
