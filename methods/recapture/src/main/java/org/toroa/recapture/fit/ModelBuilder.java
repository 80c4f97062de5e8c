package org.toroa.recapture.fit;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.recapture.Analysis;
import org.toroa.models.recapture.Formula;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.Structure;
import org.toroa.recapture.fit.RowChoices.Role;

/** Turns a model and its histories into a circuit, and the design matrix of what that circuit needs. */
final class ModelBuilder {
    /** Of each part's matrices, over all contexts. */
    static final int MOST_ROWS = 1_000_000;

    final Circuit circuit = new Circuit();
    final Variables variables;
    final Logits logits;
    private final Analysis.Model model;
    private final ToDoubleFunction<Formula> borrowed;
    private final Map<Set<String>, Needs> needs = new HashMap<>();

    private ModelBuilder(Analysis.Model model, Variables variables, ToDoubleFunction<Formula> borrowed) {
        this.model = model;
        this.variables = variables;
        this.borrowed = borrowed;
        logits = new Logits(model, variables);
    }

    /** Takes formulas that have been checked. {@code borrowed} gives the value of a line that is fixed at an earlier estimate. */
    static BuiltModel build(
            Analysis.Model model, Variables variables, ToDoubleFunction<Formula> borrowed, Findings findings) {
        return new ModelBuilder(model, variables, borrowed).build(findings);
    }

    private BuiltModel build(Findings findings) {
        Structure structure = model.structure();
        List<String> states = structure.states();
        List<String> events = variables.histories.events();
        Part initial = new Part(List.of(Structure.NEW), structure.initial(), states, Role.OTHER, false, this);
        Part transitions = new Part(states, structure.transitions(), states, Role.SURVIVAL, false, this);
        Part later = new Part(states, structure.events(), events, Role.DETECTION, true, this);
        Part first = structure.firstEvents().isEmpty()
                ? new Part(states, structure.events(), events, Role.MARKING, true, this)
                : new Part(states, structure.firstEvents(), events, Role.OTHER, true, this);
        new ForwardAlgorithm(
                        circuit,
                        states.size(),
                        needs(Structure.cells(structure.steps())),
                        List.of(initial, first, transitions, later))
                .addAll(variables.histories, model.name(), findings);
        findings.stopOnErrors();
        return new BuiltModel(
                model,
                circuit.compile(),
                List.of(transitions, later, initial, first),
                logits.applied,
                variables,
                findings);
    }

    Needs needs(Stream<Structure.Cell> cells) {
        return needs.computeIfAbsent(
                cells.map(Structure.Cell::parameter)
                        .filter(model.formulas()::containsKey)
                        .collect(Collectors.toSet()),
                parameters -> new Needs(
                        parameters.stream()
                                .flatMap(parameter -> model.formulas().getOrDefault(parameter, List.of()).stream())
                                .toList(),
                        variables));
    }

    double fixedValue(Formula formula) {
        return formula.rule() instanceof Formula.Fixed fixed ? fixed.value() : borrowed.applyAsDouble(formula);
    }

    /** Whether this cell of the detection step is a way to see a live bird. */
    boolean isLiveSighting(Structure.Cell cell) {
        List<Structure.Step> steps = model.structure().events();
        return !cell.to().equals(Histories.NOT_SEEN)
                && Collections.disjoint(
                        Structure.reached(List.of(cell.to()), steps.subList(1, steps.size())),
                        variables.histories.deadEvents());
    }

    static BadInputException tooLarge() {
        return BadInputException.of(
                Place.PROJECT,
                "A model is too large to fit.",
                "Round its individual covariates, or use fewer states or classes of age.");
    }
}
