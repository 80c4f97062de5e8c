package org.toroa.models.lifecycle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;

/** Every expression of a life cycle as one list of operations. Each fills a numbered slot from earlier ones. */
final class Tape {
    record Operation(Operator operator, int first, int second, int result) {}

    private final List<Double> starts = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();

    /** A new slot, which holds this value until something is written to it. */
    int slot(double start) {
        starts.add(start);
        return starts.size() - 1;
    }

    int apply(Operator operator, int first, int second) {
        int result = slot(0);
        operations.add(new Operation(operator, first, second, result));
        return result;
    }

    int add(Expression expression, ToIntFunction<String> slotOfName) {
        Deque<Integer> stack = new ArrayDeque<>();
        for (Expression.Step step : expression.steps()) {
            if (step instanceof Expression.Constant constant) {
                stack.push(slot(constant.value()));
            } else if (step instanceof Expression.Name name) {
                stack.push(slotOfName.applyAsInt(name.name()));
            } else if (step instanceof Operator operator) {
                int second = stack.pop();
                stack.push(apply(operator, operator.arguments == 2 ? stack.pop() : second, second));
            }
        }
        return stack.pop();
    }

    int slots() {
        return starts.size();
    }

    List<Operation> operations() {
        return operations;
    }

    /** These slots, and all that are worked out from them. */
    BitSet downstream(BitSet changed) {
        BitSet reached = (BitSet) changed.clone();
        for (Operation operation : operations) {
            if (reached.get(operation.first) || reached.get(operation.second)) {
                reached.set(operation.result);
            }
        }
        return reached;
    }

    /** By slot, then by trajectory. */
    double[][] newValues(int trajectories) {
        double[][] values = new double[starts.size()][trajectories];
        for (int slot = 0; slot < values.length; slot++) {
            Arrays.fill(values[slot], starts.get(slot));
        }
        return values;
    }

    /** The chain rule, backward: adds to each slot's slope its effects through later slots, in the first trajectory. */
    void differentiate(double[][] values, double[] slopes) {
        for (int i = operations.size() - 1; i >= 0; i--) {
            Operation operation = operations.get(i);
            double slope = slopes[operation.result];
            double a = values[operation.first][0];
            double b = values[operation.second][0];
            // What has no effect may have an infinite slope, as K / N has in min(1, K / N) at N = 0.
            if (slope != 0) {
                slopes[operation.first] += slope * operation.operator.slopeInFirst(a, b);
                slopes[operation.second] += slope * operation.operator.slopeInSecond(a, b);
            }
        }
    }
}
