package org.toroa.recapture.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.toroa.models.finding.Findings;
import org.toroa.models.recapture.Analysis;
import org.toroa.models.recapture.Formula;

/** A model that is ready to fit: its circuit, the choices that feed it, and their design. Threads may share it. */
final class BuiltModel {
    final Analysis.Model model;
    final Circuit.Compiled circuit;

    /** Transitions, later events, initial states and first events. */
    final List<Part> parts;

    /** Those that the likelihood needs. */
    final List<Choice> choices = new ArrayList<>();

    /** The lines of its formulas that apply to anything. */
    final Set<Formula> applied;

    final Design design;
    final Links links;

    BuiltModel(
            Analysis.Model model,
            Circuit.Compiled circuit,
            List<Part> parts,
            Set<Formula> applied,
            Variables variables,
            Findings findings) {
        this.model = model;
        this.circuit = circuit;
        this.parts = parts;
        this.applied = applied;
        List<Logit> logits = new ArrayList<>();
        rows().forEach(row -> choices.addAll(needed(row)));
        for (Choice choice : choices) {
            for (Choice.Option option : choice.options) {
                Logit logit = option.logit();
                if (logit != null && option.isEstimated() && logit.index < 0) {
                    if (logit.entries.containsValue(Double.NaN)) {
                        throw variables.lacking(logit.formula, logit.labels);
                    }
                    logit.index = logits.size();
                    logits.add(logit);
                }
            }
        }
        design = new Design(logits, model, findings);
        links = new Links(choices, circuit.places());
    }

    Stream<RowChoices> rows() {
        return parts.stream().flatMap(Part::rows);
    }

    boolean needs(Choice choice) {
        for (int node : choice.nodes) {
            if (circuit.places()[node] > Circuit.ONE) {
                return true;
            }
        }
        return false;
    }

    List<Choice> needed(RowChoices row) {
        return row.made().values().stream().filter(this::needs).toList();
    }
}
