package org.toroa.models.lifecycle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;

/** Puts a scenario's rates and transitions on a tape, each after what it depends on. */
final class Equations {
    private static final int MOST_SLOTS = 50_000;
    private static final Expression UNREADABLE = new Expression(List.of());

    final Tape tape = new Tape();
    final int size = tape.slot(0);
    /** Where each estimate's draws are written. */
    final Map<String, Integer> inputs = new HashMap<>();
    /** Each rate as expressions see it. */
    final Map<String, Integer> named = new HashMap<>();

    final int[] flows;
    final List<Limit> limits = new ArrayList<>();
    final Set<String> used = new HashSet<>();

    private final LifeCycle cycle;
    private final Map<String, VitalRate> rates;
    private final Findings findings;
    private final Map<String, Expression> formulas = new HashMap<>();
    private final Map<String, Expression> shares = new HashMap<>();

    Equations(LifeCycle cycle, Map<String, VitalRate> rates, List<Scenario.Spared> spared, Findings findings) {
        this.cycle = cycle;
        this.rates = rates;
        this.findings = findings;
        for (VitalRate rate : rates.values()) {
            if (rate instanceof VitalRate.Formula formula) {
                formulas.put(rate.name(), read(formula.expression(), rate.place()));
            }
        }
        spared.forEach(each -> shares.put(each.survival(), read(each.shareOfDeaths(), each.place())));
        List<Expression> transitions = cycle.transitions().stream()
                .map(transition -> read(transition.expression(), transition.place()))
                .toList();
        findings.stopOnErrors();
        named.put(LifeCycle.SIZE, size);
        addRates(spared);
        flows = transitions.stream().mapToInt(this::add).toArray();
        limitTransitions();
    }

    int slotOf(String name) {
        return Objects.requireNonNull(named.get(name), name);
    }

    private Expression read(String text, Place place) {
        try {
            Expression expression = ExpressionParser.parse(text, place);
            for (String name : expression.names()) {
                used.add(name);
                if (!rates.containsKey(name) && !name.equals(LifeCycle.SIZE)) {
                    LifeCycleCheck.unknown("rate", name, rates.keySet(), place, findings);
                }
            }
            return expression;
        } catch (BadInputException unreadable) {
            findings.addAll(unreadable.findings());
            return UNREADABLE;
        }
    }

    private void addRates(List<Scenario.Spared> spared) {
        List<VitalRate> waiting = List.copyOf(rates.values());
        while (!waiting.isEmpty()) {
            List<VitalRate> later = new ArrayList<>();
            for (VitalRate rate : waiting) {
                if (ready(formulas, rate) && ready(shares, rate)) {
                    addRate(rate, spared);
                } else {
                    later.add(rate);
                }
            }
            if (later.size() == waiting.size()) {
                findings.error(
                        later.get(0).place(),
                        "A circle of formulas leaves no value for "
                                + Words.all(later.stream()
                                        .map(rate -> Words.quote(rate.name()))
                                        .toList()) + ".",
                        "Write no rate in terms of itself. To scale a rate in a scenario, give the factor a name.");
                findings.stopOnErrors();
            }
            waiting = later;
        }
    }

    private boolean ready(Map<String, Expression> expressions, VitalRate rate) {
        Expression expression = expressions.get(rate.name());
        return expression == null || named.keySet().containsAll(expression.names());
    }

    private void addRate(VitalRate rate, List<Scenario.Spared> spared) {
        int slot;
        if (rate instanceof VitalRate.Estimate estimate) {
            slot = tape.slot(estimate.mean());
            inputs.put(rate.name(), slot);
        } else {
            // Adding zero gives a formula that is only another rate's name a slot, and so a slope, of its own.
            slot = tape.apply(Operator.ADD, add(Objects.requireNonNull(formulas.get(rate.name()))), tape.slot(0));
            limits.add(new Limit(slot, rate.scale(), LifeCycleCheck.described(rate), rate.place()));
        }
        for (Scenario.Spared each : spared) {
            if (each.survival().equals(rate.name())) {
                int share = add(Objects.requireNonNull(shares.get(rate.name())));
                String what = "The share of deaths in " + Words.quote(rate.name());
                limits.add(new Limit(share, Scale.PROBABILITY, what, each.place()));
                slot = tape.apply(Operator.SPARE, slot, share);
            }
        }
        named.put(rate.name(), slot);
    }

    private int add(Expression expression) {
        if (tape.slots() > MOST_SLOTS) {
            findings.error(
                    cycle.place(), "The life cycle has over " + Words.count(MOST_SLOTS, "term") + ".", "Simplify it.");
            findings.stopOnErrors();
        }
        return tape.add(expression, this::slotOf);
    }

    private void limitTransitions() {
        Map<String, Limit> totals = new LinkedHashMap<>();
        for (int i = 0; i < flows.length; i++) {
            Transition transition = cycle.transitions().get(i);
            boolean survival = transition.part() == Transition.Part.SURVIVAL;
            Scale scale = survival ? Scale.PROBABILITY : Scale.POSITIVE;
            Limit limit = new Limit(flows[i], scale, transition.described(), transition.place());
            limits.add(limit);
            if (survival) {
                String what = "The total survival of " + Words.quote(transition.from());
                totals.merge(
                        transition.from(),
                        limit,
                        (sum, next) ->
                                new Limit(tape.apply(Operator.ADD, sum.slot(), next.slot()), scale, what, sum.place()));
            }
        }
        limits.addAll(totals.values());
    }
}
