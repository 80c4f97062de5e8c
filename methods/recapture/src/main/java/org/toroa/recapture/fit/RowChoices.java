package org.toroa.recapture.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Formula;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.Structure;
import org.toroa.models.recapture.Structure.Cell;
import org.toroa.models.recapture.Structure.Kind;

/** One row of a structure, and what it comes to in each context. */
final class RowChoices {
    private static final double ROUNDING = 1e-9;

    /** Where the row stands. */
    enum Role {
        SURVIVAL,
        DETECTION,
        /** Detection, given that the bird was caught. */
        MARKING,
        OTHER
    }

    final Structure.Row row;
    final Role role;
    private final ModelBuilder builder;
    private final Needs needs;
    private final Map<Context, Choice> choices = new LinkedHashMap<>();

    RowChoices(Structure.Row row, Role role, ModelBuilder builder) {
        this.row = row;
        this.role = role;
        this.builder = builder;
        needs = builder.needs(row.cells().stream());
    }

    Choice in(Context context) {
        return choices.computeIfAbsent(needs.reduce(context), this::choice);
    }

    /** Those that have been asked for. */
    Map<Context, Choice> made() {
        return choices;
    }

    Optional<Choice> madeFor(Context context) {
        return Optional.ofNullable(choices.get(needs.reduce(context)));
    }

    private Choice choice(Context context) {
        List<Choice.Option> options = new ArrayList<>();
        List<Cell> cells = cells(context).stream()
                .filter(cell ->
                        cell.isPossible() && !(role == Role.MARKING && cell.to().equals(Histories.NOT_SEEN)))
                .toList();
        for (Cell cell : cells) {
            options.add(
                    role == Role.MARKING && cells.size() == 1
                            ? new Choice.Option(cell, 1, null)
                            : option(cell, context));
        }
        options.removeIf(option -> option.fixed() == 0);
        double fixed = options.stream()
                .filter(option -> !option.isFree())
                .mapToDouble(Choice.Option::fixed)
                .sum();
        boolean given = cells.stream().anyMatch(cell -> cell.kind() == Kind.GIVEN);
        if (fixed > 1 + ROUNDING && !given) {
            throw fault("has fixed values that add up to more than 1", "Lower them.");
        }
        if (role == Role.MARKING
                && cells.size() > 1
                && cells.size() < row.cells().size()
                && fixed > 0) {
            throw fault(
                    "has fixed values, so its events at marking cannot be told",
                    "Give first_events, or make detection a step of its own.");
        }
        options.removeIf(option -> option.isFree() && fixed > 1 - ROUNDING);
        double years = role == Role.SURVIVAL ? builder.variables.interval(context.occasion()) : 1;
        int staying =
                options.stream().map(option -> option.cell().to()).toList().indexOf(row.from());
        if (years != 1 && staying < 0 && options.size() > 1) {
            throw fault(
                    "has no cell of its own name, to be scaled to unequal intervals",
                    "Make survival the first step, as in alive: {alive: phi, dead: rest}.");
        }
        return new Choice(List.copyOf(options), years == 1 ? -1 : staying, years, builder.circuit);
    }

    /** In a missed year no live bird is seen. */
    private List<Cell> cells(Context context) {
        boolean blind = role == Role.DETECTION
                && builder.variables.histories.isMissed(context.occasion())
                && row.cells().stream().anyMatch(builder::isLiveSighting);
        return blind
                ? List.of(new Cell(row.from(), Histories.NOT_SEEN, "", row.indices(), Kind.REST, "", 0))
                : row.cells();
    }

    private Choice.Option option(Cell cell, Context context) {
        if (cell.parameter().isEmpty()) {
            return new Choice.Option(
                    cell, cell.kind() == Kind.REST ? Double.NaN : cell.kind() == Kind.GIVEN ? 1 : cell.number(), null);
        }
        Formula formula = builder.logits.formula(cell, context);
        if (formula.rule() instanceof Formula.Linear) {
            return new Choice.Option(cell, Double.NaN, builder.logits.of(formula, cell, context));
        }
        if (cell.kind() == Kind.REST) {
            if (formula.conditions().stream().anyMatch(condition -> namesOnly(cell, condition))) {
                throw BadInputException.of(
                        formula.place(),
                        Words.quote(formula.text()) + " fixes the last level, which has what the others leave.",
                        "Fix the others.");
            }
            return new Choice.Option(cell, Double.NaN, null);
        }
        return new Choice.Option(cell, builder.fixedValue(formula), null);
    }

    private boolean namesOnly(Cell cell, Formula.Condition condition) {
        return condition.variable().equals(Variables.TO)
                || (cell.indices().containsKey(condition.variable())
                        && !row.indices().containsKey(condition.variable()));
    }

    private BadInputException fault(String cause, String mend) {
        return BadInputException.of(row.place(), "The row of " + Words.quote(row.from()) + " " + cause + ".", mend);
    }
}
