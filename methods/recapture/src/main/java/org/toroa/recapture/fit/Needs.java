package org.toroa.recapture.fit;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.toroa.models.recapture.Formula;
import org.toroa.models.recapture.Formula.Variable;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.Range;

/** What some formulas look at. Contexts that differ in nothing else become one, so their probabilities are worked out once. */
final class Needs {
    private final Set<String> names = new TreeSet<>();
    private final boolean cohort;
    private final boolean trap;

    /** The first occasion, and the first bird, that is just like each. */
    private final int[] occasions;

    private final int[] birds;

    /** Older birds are just like those of this age. */
    private int oldest;

    Needs(Collection<Formula> formulas, Variables variables) {
        formulas.forEach(this::note);
        cohort = names.contains(Variables.COHORT);
        trap = names.contains(Variables.TRAP);
        Histories histories = variables.histories;
        boolean timed = names.stream().anyMatch(variables::changesYearly);
        occasions = firstAlike(
                histories.occasions(),
                occasion -> timed ? occasion : List.of(variables.interval(occasion), histories.isMissed(occasion)));
        List<String> traits = names.stream().filter(variables::isTrait).toList();
        birds = traits.isEmpty()
                ? new int[histories.birds().size()]
                : firstAlike(
                        histories.birds().size(),
                        bird -> traits.stream()
                                .map(trait -> variables.trait(trait, bird))
                                .toList());
    }

    private void note(Formula formula) {
        for (Formula.Condition condition : formula.conditions()) {
            names.add(condition.variable());
            if (condition.variable().equals(Variables.AGE)) {
                for (Range ages : Variables.ranges(condition)) {
                    oldest = Math.max(oldest, ages.to() == Range.OPEN ? ages.from() : ages.to() + 1);
                }
            }
        }
        for (Variable variable : Variables.of(formula)) {
            names.add(variable.name());
            if (variable.name().equals(Variables.AGE) || variable.name().equals(Variables.AGE_TREND)) {
                oldest = Math.max(
                        oldest, variable.breaks().stream().max(Integer::compare).orElse(Range.OPEN));
            }
        }
    }

    private static int[] firstAlike(int count, IntFunction<Object> likeness) {
        Map<Object, Integer> firsts = new HashMap<>();
        int[] alike = new int[count];
        for (int i = 0; i < count; i++) {
            Integer first = firsts.putIfAbsent(likeness.apply(i), i);
            alike[i] = first == null ? i : first;
        }
        return alike;
    }

    /** Birds for which this is the same at marking have the same contexts ever after. */
    Context kindOfBird(Context marking) {
        return new Context(
                0,
                Math.min(marking.age(), oldest),
                cohort || oldest > 0 ? marking.cohort() : 0,
                birds[marking.bird()],
                false);
    }

    Context reduce(Context full) {
        return new Context(
                occasions[full.occasion()],
                Math.min(full.age(), oldest),
                cohort ? full.cohort() : 0,
                birds[full.bird()],
                trap && full.seenLast());
    }
}
