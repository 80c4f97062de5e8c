package org.toroa.models.lifecycle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Words;

/**
 * The values of a model's rates and transitions in several trajectories side by side, so that reading the tape costs
 * little beside the arithmetic. Write to the arrays of draws and sizes, work it out, and read the flows. For one thread.
 */
public final class Worksheet {
    private final StageModel model;
    private final Equations equations;
    private final double[][] values;

    /** Estimates start at their means, and sizes at zero. */
    public Worksheet(StageModel model, int trajectories) {
        this.model = model;
        equations = model.equations;
        values = equations.tape.newValues(trajectories);
    }

    public double[] draws(VitalRate.Estimate rate) {
        return values[model.input(rate)];
    }

    public double[] sizes() {
        return values[equations.size];
    }

    /** The value of a transition, by its place in the life cycle's list. */
    public double[] flows(int transition) {
        return values[equations.flows[transition]];
    }

    /** Gives the first value that is out of its range, if any. {@code when} ends that clause, as " in year 3" does. */
    public Optional<Finding> workOut(String when) {
        return workOut(equations.tape.operations(), equations.limits, when);
    }

    /** The same, for only what can change from year to year. */
    public Optional<Finding> workOutYear(String when) {
        return workOut(model.yearlyOperations, model.yearlyLimits, when);
    }

    private Optional<Finding> workOut(List<Tape.Operation> operations, List<Limit> limits, String when) {
        for (Tape.Operation operation : operations) {
            operation
                    .operator()
                    .values(values[operation.first()], values[operation.second()], values[operation.result()]);
        }
        for (Limit limit : limits) {
            for (double value : values[limit.slot()]) {
                if (!limit.allows(value)) {
                    Scenario scenario = model.scenario();
                    String under = scenario.equals(Scenario.BASELINE) ? "" : " under " + Words.quote(scenario.name());
                    return Optional.of(limit.broken(value, when + under));
                }
            }
        }
        return Optional.empty();
    }

    /** In the first trajectory, as are the matrix and the slopes. */
    public double rate(String name) {
        return values[equations.slotOf(name)][0];
    }

    /** The sum of these parts, by row (to) and column (from). */
    public double[][] matrix(Predicate<Transition.Part> parts) {
        int stages = model.cycle().stages().size();
        double[][] matrix = new double[stages][stages];
        for (int i = 0; i < equations.flows.length; i++) {
            if (parts.test(model.cycle().transitions().get(i).part())) {
                // Rounding can leave 1 − a − b just under zero.
                matrix[model.to(i)][model.from(i)] += Math.max(0, flows(i)[0]);
            }
        }
        return matrix;
    }

    /** The derivative of some figure by each rate, from its derivatives by the entries of the matrix. */
    public Map<String, Double> slopes(double[][] byEntry) {
        double[] slopes = new double[values.length];
        for (int i = 0; i < equations.flows.length; i++) {
            slopes[equations.flows[i]] += byEntry[model.to(i)][model.from(i)];
        }
        equations.tape.differentiate(values, slopes);
        Map<String, Double> byRate = new LinkedHashMap<>();
        model.rates().forEach(rate -> byRate.put(rate.name(), slopes[equations.slotOf(rate.name())]));
        return byRate;
    }
}
