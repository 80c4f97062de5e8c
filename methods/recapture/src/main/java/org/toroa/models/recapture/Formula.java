package org.toroa.models.recapture;

import java.util.List;
import org.toroa.models.finding.Place;

/** One line of what a parameter depends on, such as {@code time + group if age 2+}. The first line that applies is used. */
public record Formula(String text, Rule rule, List<Condition> conditions, Place place) {
    public static final Formula CONSTANT = new Formula("constant", new Linear(List.of()), List.of(), Place.PROJECT);

    public sealed interface Rule {}

    public record Fixed(double value) implements Rule {}

    /** Fixed at an estimate of an earlier analysis. */
    public record Borrowed(String estimate) implements Rule {}

    /** The logit is an intercept and these terms, each of which is a product of variables. */
    public record Linear(List<List<Variable>> terms) implements Rule {}

    /**
     * A name in a formula.
     *
     * @param breaks where classes of years or ages start; empty for one class each
     * @param asFactor whether each of a number's values is a class
     */
    public record Variable(String name, List<Integer> breaks, int power, boolean asFactor) {
        public static Variable named(String name) {
            return new Variable(name, List.of(), 1, false);
        }
    }

    /** Holds where the variable has any of these levels. */
    public record Condition(String variable, List<String> levels) {}
}
