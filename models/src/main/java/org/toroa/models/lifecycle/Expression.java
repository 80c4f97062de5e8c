package org.toroa.models.lifecycle;

import java.util.List;

/** Arithmetic on numbers and names, in postfix order. It has no loop, and can reach nothing but its names' values. */
record Expression(List<Step> steps) {
    sealed interface Step permits Constant, Name, Operator {}

    record Constant(double value) implements Step {}

    record Name(String name) implements Step {}

    List<String> names() {
        return steps.stream()
                .filter(Name.class::isInstance)
                .map(step -> ((Name) step).name())
                .distinct()
                .toList();
    }
}
