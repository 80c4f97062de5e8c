package org.toroa.recapture.fit;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Analysis;
import org.toroa.models.recapture.Formula;
import org.toroa.models.recapture.Formula.Condition;
import org.toroa.models.recapture.Formula.Variable;
import org.toroa.models.recapture.History;
import org.toroa.models.recapture.Range;
import org.toroa.models.recapture.Structure;
import org.toroa.models.recapture.Structure.Cell;
import org.toroa.models.study.DataRow;
import org.toroa.models.study.Node;

/** Makes sure that every name and level in a model's formulas means one thing, and that every bird has a value for it. */
record FormulaCheck(Variables variables, Formula formula, List<Cell> cells, Findings findings) {
    static void of(Analysis.Model model, Variables variables, Findings findings) {
        model.formulas().forEach((parameter, lines) -> {
            List<Cell> cells = Structure.cells(model.structure().steps())
                    .filter(cell -> cell.parameter().equals(parameter))
                    .toList();
            for (Formula formula : lines) {
                FormulaCheck check = new FormulaCheck(variables, formula, cells, findings);
                Variables.of(formula).forEach(check::variable);
                formula.conditions().forEach(check::condition);
            }
        });
    }

    private void variable(Variable variable) {
        String name = variable.name();
        if (!isKnown(name)) {
            return;
        }
        if (!variable.breaks().isEmpty() && !Variables.hasRanges(name)) {
            fault("puts " + name + " in classes", "Only time, age and cohort take them.");
        } else if (variable.asFactor() && !variables.isTrait(name)) {
            fault("makes a factor of " + name, "Only a column of the histories needs that.");
        } else if (variable.power() > 1 && !variables.isNumber(variable)) {
            fault("raises " + name + ", which is no number, to a power", "Use trend, age_trend or a covariate.");
        } else if (variables.isTrait(name) && !variable.asFactor() && !name.equals(History.GROUP)) {
            checkNumbers(name);
        }
    }

    /** One slip in a column of measurements must not make a class of each. */
    private void checkNumbers(String trait) {
        Map<Boolean, List<History>> byNumber = variables.histories.birds().stream()
                .collect(Collectors.partitioningBy(bird ->
                        Node.parse(bird.traits().getOrDefault(trait, "")).isPresent()));
        for (History bird : byNumber.getOrDefault(true, List.of())) {
            String value = bird.traits().getOrDefault(trait, "");
            if (DataRow.isCodeForMissing(value)) {
                findings.error(
                        bird.place().column(trait),
                        "The value cannot be " + Words.quote(value) + ".",
                        DataRow.MEND_OF_A_CODE);
            }
        }
        List<History> words = byNumber.getOrDefault(false, List.of());
        if (2 * words.size() < variables.histories.birds().size()) {
            words.forEach(bird -> findings.error(
                    bird.place().column(trait),
                    Words.quote(bird.traits().getOrDefault(trait, "")) + " is no number, as most of this column is.",
                    "Correct it or, if the values are classes, write factor(" + trait + ")."));
        }
    }

    private void condition(Condition condition) {
        String name = condition.variable();
        if (!isKnown(name)) {
            return;
        }
        if (Variables.hasRanges(name)) {
            if (Variables.ranges(condition).size() < condition.levels().size()) {
                fault("has a range that cannot be read", Range.MEND);
            }
            return;
        }
        Set<String> levels = new TreeSet<>(name.equals(Variables.TRAP) ? Variables.TRAP_LEVELS : List.of());
        variables
                .histories
                .birds()
                .forEach(bird -> Optional.ofNullable(bird.traits().get(name)).ifPresent(levels::add));
        for (Cell cell : cells) {
            String level = name.equals(Variables.STATE)
                    ? cell.from()
                    : name.equals(Variables.TO) ? cell.to() : cell.indices().get(name);
            Optional.ofNullable(level).ifPresent(levels::add);
        }
        condition.levels().stream()
                .filter(level -> !levels.contains(level))
                .forEach(level -> fault(
                        "asks for the " + name + " " + Words.quote(level) + ", which there is not",
                        levels.isEmpty()
                                ? "Give a condition on year or age."
                                : "There are " + Words.all(levels) + "."));
    }

    private boolean isKnown(String name) {
        List<String> known = new ArrayList<>(Variables.BUILT_IN);
        cells.stream()
                .flatMap(cell -> cell.indices().keySet().stream())
                .distinct()
                .forEach(known::add);
        known.addAll(variables.timeCovariates());
        known.addAll(variables.traits());
        int meanings = Collections.frequency(known, name);
        if (meanings == 0) {
            fault(
                    "uses " + Words.quote(name) + ", which is no variable",
                    name.equals(History.GROUP)
                            ? "Name the column that is the group with group_by."
                            : Words.didYouMean(name, known) + "Use " + Words.either(known) + ".");
        } else if (meanings > 1) {
            fault(
                    "uses " + Words.quote(name) + ", which has two meanings here",
                    "Rename the column or covariate of that name.");
        }
        if (meanings != 1) {
            return false;
        }
        List<History> lacking = variables.isTrait(name)
                ? variables.histories.birds().stream()
                        .filter(bird -> !bird.traits().containsKey(name))
                        .toList()
                : List.of();
        lacking.forEach(bird -> findings.error(
                bird.place().column(name),
                "This bird has no value, which " + Words.quote(formula.text()) + " needs.",
                "Give it, or leave the bird out."));
        if (variables.isTrait(name)) {
            checkSpelling(name);
        }
        return lacking.isEmpty();
    }

    /** Male and male must not be two classes. */
    private void checkSpelling(String trait) {
        Map<String, String> spellings = new HashMap<>();
        Set<String> seen = new HashSet<>();
        for (History bird : variables.histories.birds()) {
            String level = bird.traits().getOrDefault(trait, "");
            if (seen.add(level) && Node.parse(level).isEmpty()) {
                String plain = Normalizer.normalize(level, Normalizer.Form.NFKC)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[\\s._]", "");
                String other = spellings.putIfAbsent(plain, level);
                if (other != null) {
                    findings.error(
                            bird.place().column(trait),
                            Words.quote(level) + " is also spelt " + Words.quote(other) + ".",
                            "Spell it in one way.");
                }
            }
        }
    }

    private void fault(String cause, String mend) {
        findings.error(formula.place(), Words.quote(formula.text()) + " " + cause + ".", mend);
    }
}
