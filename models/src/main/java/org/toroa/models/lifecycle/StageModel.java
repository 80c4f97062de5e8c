package org.toroa.models.lifecycle;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.lifecycle.VitalRate.Estimate;

/** A life cycle under one scenario, checked and ready to work out. Threads may share it. */
public final class StageModel {
    private final LifeCycle cycle;
    private final Scenario scenario;
    private final Map<String, VitalRate> rates;
    private final List<Estimate> estimates;

    final Equations equations;
    final List<Tape.Operation> yearlyOperations;
    final List<Limit> yearlyLimits;

    private StageModel(LifeCycle cycle, Scenario scenario, Findings findings) {
        this.cycle = cycle;
        this.scenario = scenario;
        rates = LifeCycleCheck.rates(cycle, scenario, findings);
        estimates = rates.values().stream()
                .filter(Estimate.class::isInstance)
                .map(Estimate.class::cast)
                .toList();
        equations = new Equations(cycle, rates, scenario.spared(), findings);
        BitSet changing = new BitSet();
        changing.set(equations.size);
        estimates.stream().filter(Estimate::changesYearly).forEach(rate -> changing.set(input(rate)));
        BitSet yearly = equations.tape.downstream(changing);
        yearlyOperations = equations.tape.operations().stream()
                .filter(operation -> yearly.get(operation.result()))
                .toList();
        yearlyLimits = equations.limits.stream()
                .filter(limit -> yearly.get(limit.slot()))
                .toList();
    }

    /** Stops with every error of the first kind that it finds: names and numbers, then expressions, then their values. */
    public static StageModel of(LifeCycle cycle, Scenario scenario, Findings findings) {
        StageModel model = new StageModel(cycle, scenario, findings);
        Worksheet sheet = new Worksheet(model, 1);
        for (int year = 0; year < model.givenYears() && model.givenYears() > 1; year++) {
            for (Estimate rate : model.estimates) {
                sheet.draws(rate)[0] = rate.means().get(year % rate.means().size());
            }
            sheet.workOut(" in year " + (year + 1)).ifPresent(findings::error);
            findings.stopOnErrors();
        }
        model.atMeans(0, findings);
        for (VitalRate rate : scenario.rates()) {
            if (!model.uses(rate.name())) {
                findings.warn(
                        rate.place(),
                        "Nothing uses the rate " + Words.quote(rate.name()) + ", so changing it has no effect.",
                        "Use it in a transition, or change another rate.");
            }
        }
        return model;
    }

    /** One trajectory, with every estimate at its mean and the population at this size. */
    public Worksheet atMeans(double size, Findings findings) {
        Worksheet sheet = new Worksheet(this, 1);
        sheet.sizes()[0] = size;
        sheet.workOut("").ifPresent(findings::error);
        findings.stopOnErrors();
        return sheet;
    }

    public LifeCycle cycle() {
        return cycle;
    }

    public Scenario scenario() {
        return scenario;
    }

    /** With the scenario's in place of the life cycle's own. */
    public List<VitalRate> rates() {
        return List.copyOf(rates.values());
    }

    public List<Estimate> estimates() {
        return estimates;
    }

    /** Whether an expression names this rate, or {@link LifeCycle#SIZE}. */
    public boolean uses(String name) {
        return equations.used.contains(name);
    }

    /** Whether survival and fecundity are told apart. */
    public boolean isSplit() {
        return cycle.transitions().stream().noneMatch(transition -> transition.part() == Transition.Part.UNKNOWN);
    }

    /** 1 if no rate has a value for each year. */
    public int givenYears() {
        return estimates.stream().mapToInt(rate -> rate.means().size()).max().orElse(1);
    }

    /** The column of a transition, by its place in the life cycle's list. */
    public int from(int transition) {
        return cycle.stages().indexOf(cycle.transitions().get(transition).from());
    }

    /** Its row. */
    public int to(int transition) {
        return cycle.stages().indexOf(cycle.transitions().get(transition).to());
    }

    int input(Estimate rate) {
        return Objects.requireNonNull(equations.inputs.get(rate.name()));
    }
}
