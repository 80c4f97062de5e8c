package org.toroa.models.recapture;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.toroa.models.finding.Place;

/**
 * A multi-event model's pattern (Pradel 2005): the state in which a bird is marked, how it moves among states, and what
 * is recorded of each. Each part is a series of steps, and the names between two steps need not be states.
 *
 * @param name a short name, or "own"
 * @param initial starts from the one name {@link #NEW}
 * @param events its first step is detection
 * @param firstEvents at marking; if empty, these are {@code events} given that the bird was detected
 * @param defaults what parameters depend on, unless a model says otherwise
 */
public record Structure(
        String name,
        List<String> states,
        List<Step> initial,
        List<Step> transitions,
        List<Step> events,
        List<Step> firstEvents,
        Map<String, List<Formula>> defaults,
        Place place) {
    public static final String NEW = "new";

    /** The index whose levels are hidden classes, and could as well be named in any order. */
    public static final String CLASS = "class";

    /** A name that has no row stays as it is; but a state with no row in the detection step is not seen. */
    public record Step(Map<String, Row> rows) {}

    /** Its cells' probabilities add up to 1. {@code pattern} is its name as written, before indices were filled in. */
    public record Row(String from, String pattern, Map<String, String> indices, List<Cell> cells, Place place) {}

    /** {@code parameter} may be empty, and {@code number} counts only for that kind. {@code indices} include the row's. */
    public record Cell(
            String from,
            String to,
            String pattern,
            Map<String, String> indices,
            Kind kind,
            String parameter,
            double number) {
        public boolean isPossible() {
            return kind != Kind.NUMBER || number > 0;
        }
    }

    public enum Kind {
        PARAMETER,
        NUMBER,
        /** What the other cells leave. */
        REST,
        /** A state at marking that is taken as given, and adds nothing to the likelihood. */
        GIVEN
    }

    public static Stream<Cell> cells(List<Step> steps) {
        return steps.stream().flatMap(step -> step.rows().values().stream()).flatMap(row -> row.cells().stream());
    }

    public List<Step> steps() {
        return Stream.of(transitions, events, initial, firstEvents)
                .flatMap(List::stream)
                .toList();
    }

    /** Those that a formula can be given for. */
    public List<String> parameters() {
        return cells(steps())
                .filter(cell -> cell.kind() == Kind.PARAMETER)
                .map(Cell::parameter)
                .distinct()
                .toList();
    }

    /** The names that these can become through the steps. */
    public static Set<String> reached(Collection<String> from, List<Step> steps) {
        Set<String> names = new LinkedHashSet<>(from);
        for (Step step : steps) {
            Set<String> next = new LinkedHashSet<>();
            for (String name : names) {
                Row row = step.rows().get(name);
                if (row == null) {
                    next.add(name);
                } else {
                    row.cells().stream().filter(Cell::isPossible).forEach(cell -> next.add(cell.to()));
                }
            }
            names = next;
        }
        return names;
    }

    /** What can be recorded of a bird in this state, other than that it was not seen. */
    public Set<String> sightings(String state, boolean atMarking) {
        List<Step> steps = atMarking && !firstEvents.isEmpty() ? firstEvents : events;
        Set<String> sightings =
                steps.get(0).rows().containsKey(state) ? reached(List.of(state), steps) : new LinkedHashSet<>();
        sightings.remove(Histories.NOT_SEEN);
        return sightings;
    }

    /** Every event that a bird in any state can give, at marking or later. */
    public Set<String> sightings() {
        Set<String> all = new LinkedHashSet<>();
        for (String state : states) {
            all.addAll(sightings(state, true));
            all.addAll(sightings(state, false));
        }
        return all;
    }

    /** The events after which a bird can never be met again. */
    public Set<String> finalEvents() {
        Set<String> ending = new LinkedHashSet<>();
        Set<String> continuing = new HashSet<>();
        for (String state : states) {
            Set<String> later = reached(List.of(state), transitions);
            for (boolean grew = true; grew; ) {
                grew = later.addAll(reached(later, transitions));
            }
            boolean met =
                    later.stream().anyMatch(next -> !sightings(next, false).isEmpty());
            (met ? continuing : ending).addAll(sightings(state, false));
            if (met) {
                continuing.addAll(sightings(state, true));
            }
        }
        ending.removeAll(continuing);
        return ending;
    }

    /** Whether the likelihood leaves out which event a bird was marked with. */
    public boolean conditionsOnFirstEvent() {
        return cells(initial).anyMatch(cell -> cell.kind() == Kind.GIVEN);
    }
}
