package org.toroa.models.recapture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Formula.Condition;
import org.toroa.models.recapture.Formula.Variable;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.Node;

/** Reads a {@link Formula}. As in R, a * b is a + b + a:b. */
public final class FormulaParser {
    private static final String NAME = "\\p{L}[\\p{L}\\p{N}_.]*";
    private static final Pattern VARIABLE =
            Pattern.compile("(" + NAME + ")\\s*(?:\\(([\\d ,]+)\\))?\\s*(?:\\^\\s*([1-3]))?");
    private static final Pattern FACTOR = Pattern.compile("factor\\(\\s*(" + NAME + ")\\s*\\)");
    private static final Pattern CONDITION = Pattern.compile("(" + NAME + ")(?:\\s*==?\\s*|\\s+)(\\S.*)");
    private static final Set<String> INTERCEPTS = Set.of("constant", ".", "1");
    private static final int MOST_CROSSED = 6;
    private static final Map<String, String> ALIASES =
            Map.of("t", "time", "year", "time", "period", "time", "g", "group", "from", "state");

    private final Node node;

    private FormulaParser(Node node) {
        this.node = node;
    }

    /** Takes one line or a list of them, and leaves out those that it reports. */
    public static List<Formula> parse(Node lines, Findings findings) {
        List<Formula> formulas = new ArrayList<>();
        for (Node line : lines.form() == Node.Form.LIST ? lines.items() : List.of(lines)) {
            if (formulas.stream().anyMatch(earlier -> earlier.conditions().isEmpty())) {
                findings.error(
                        line.place(),
                        line.key() + " can never apply, since an earlier line has no condition.",
                        "Put the line with no condition last.");
            }
            try {
                formulas.add(new FormulaParser(line).formula());
            } catch (BadInputException unreadable) {
                findings.addAll(unreadable.findings());
            }
        }
        return formulas;
    }

    private Formula formula() {
        if (node.form() != Node.Form.VALUE || node.text().isBlank()) {
            throw BadInputException.of(
                    node.place(),
                    node.key() + " is no formula.",
                    "Give one such as constant, time + group or fixed 0, or a list of them.");
        }
        String[] parts = node.text().split("\\s+if\\s+", 2);
        List<Condition> conditions = parts.length == 1
                ? List.of()
                : Arrays.stream(parts[1].split("\\s+and\\s+", -1))
                        .map(this::condition)
                        .toList();
        return new Formula(node.text(), rule(parts[0].strip()), conditions, node.place());
    }

    private Formula.Rule rule(String text) {
        if (text.startsWith("fixed ")) {
            String value = text.substring("fixed ".length()).strip();
            if (value.matches("\\p{L}.*|.*\\.\\p{L}.*")) {
                return new Formula.Borrowed(value);
            }
            return new Formula.Fixed(Node.parse(value).stream()
                    .filter(number -> number >= 0 && number <= 1)
                    .findFirst()
                    .orElseThrow(() -> fault("fixes no probability", "Give a number from 0 to 1.")));
        }
        if (Node.parse(text).isPresent()) {
            throw fault(
                    "could be a value or a formula",
                    "Write \"fixed " + text + "\" to fix it, or \"constant\" to estimate it.");
        }
        List<List<Variable>> terms = new ArrayList<>();
        for (String sum : text.replaceFirst("^~", "").split("\\+", -1)) {
            if (!INTERCEPTS.contains(sum.strip())) {
                crossed(sum).stream().filter(term -> !terms.contains(term)).forEach(terms::add);
            }
        }
        return new Formula.Linear(terms);
    }

    private List<List<Variable>> crossed(String text) {
        String[] factors = text.split("\\*", -1);
        if (factors.length > MOST_CROSSED) {
            throw fault("crosses more than " + MOST_CROSSED + " variables", "Cross fewer.");
        }
        List<List<Variable>> terms = new ArrayList<>();
        for (String factor : factors) {
            List<Variable> product =
                    Arrays.stream(factor.split(":", -1)).map(this::variable).toList();
            for (List<Variable> earlier : List.copyOf(terms)) {
                terms.add(Stream.concat(earlier.stream(), product.stream())
                        .distinct()
                        .toList());
            }
            terms.add(product);
        }
        return terms;
    }

    private Variable variable(String text) {
        Matcher factor = FACTOR.matcher(text.strip());
        if (factor.matches()) {
            return new Variable(canonical(factor.group(1)), List.of(), 1, true);
        }
        Matcher parts = VARIABLE.matcher(text.strip());
        if (!parts.matches()) {
            throw fault(
                    "has " + (text.isBlank() ? "nothing" : Words.quote(text.strip())) + " where a variable should be",
                    "Join names such as time, group, trend^2 or age(0 2) with +, * or :.");
        }
        // RMark's Time and Age are trends, and its time and age are factors.
        if (Set.of("T", "Time", "Age").contains(parts.group(1))) {
            throw fault(
                    "could mean a trend or a factor",
                    "Write time or age for a value each, and trend or age_trend for a line.");
        }
        List<Integer> breaks = new ArrayList<>();
        for (String start :
                parts.group(2) == null ? new String[0] : parts.group(2).strip().split("[ ,]+", -1)) {
            if (!start.matches("\\d{1,4}")
                    || (!breaks.isEmpty() && Integer.parseInt(start) <= breaks.get(breaks.size() - 1))) {
                throw fault(
                        "has classes that do not rise",
                        "List the year or age at which each class starts, as in age(0 2 5).");
            }
            breaks.add(Integer.valueOf(start));
        }
        if (breaks.isEmpty() && parts.group(1).equals("period")) {
            throw fault(
                    "does not say what the periods are",
                    "List the years in which they start, as in period(1985 1997).");
        }
        return new Variable(
                canonical(parts.group(1)),
                breaks,
                parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3)),
                false);
    }

    private Condition condition(String text) {
        Matcher parts = CONDITION.matcher(text.strip());
        if (!parts.matches()) {
            throw fault(
                    "has a condition that cannot be read",
                    "Write it as \"if year 1990-1995 or 2001 and group chick\".");
        }
        return new Condition(canonical(parts.group(1)), List.of(parts.group(2).split("\\s+or\\s+|\\s*,\\s*", -1)));
    }

    private static String canonical(String name) {
        String column = DataTable.column(name);
        return ALIASES.getOrDefault(column, column);
    }

    private BadInputException fault(String cause, String mend) {
        return BadInputException.of(
                node.place(), node.key() + ": " + Words.quote(node.text()) + " " + cause + ".", mend);
    }
}
