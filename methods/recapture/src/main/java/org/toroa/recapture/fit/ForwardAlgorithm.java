package org.toroa.recapture.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.Histories;
import org.toroa.models.recapture.History;

/**
 * Writes each history's probability into a circuit, by the forward algorithm of hidden Markov models. Three things keep
 * the circuit small. Histories that begin alike share that beginning. Those that end alike share the chance of never
 * being seen again. And a sighting that shows the state cuts a history in two, as an m-array does.
 */
final class ForwardAlgorithm {
    /** A node for each state. Two are the same only if they are one object. */
    private static final class Vector {
        final int[] nodes;
        final IdentityHashMap<int[][], Vector> next = new IdentityHashMap<>(2);

        /** The one possible state; or −1 if there are several, and −2 if none. */
        final int only;

        Vector(int[] nodes) {
            this.nodes = nodes;
            int found = IMPOSSIBLE;
            for (int state = 0; state < nodes.length; state++) {
                found = nodes[state] == Circuit.ZERO ? found : found == IMPOSSIBLE ? state : -1;
            }
            only = found;
        }
    }

    /** What has been worked out for one kind of bird, by occasion and event. It saves looking up each step's context. */
    private static final class Known {
        final int kinds;
        final int[][][] markings;
        final int[][][] steps;

        /** The chance of never being seen after each occasion. */
        final Vector[] tails;

        Known(Histories histories) {
            kinds = histories.events().size() + 1;
            markings = new int[histories.occasions() * kinds][][];
            steps = new int[2 * markings.length][][];
            tails = new Vector[histories.occasions()];
        }
    }

    private static final int IMPOSSIBLE = -2;

    /** With individual covariates each bird is a kind of its own, and is not worth remembering. */
    private static final int MOST_KINDS = 1000;

    private final Circuit circuit;
    private final int states;
    private final Needs needs;
    private final Part initial;
    private final Part firstEvents;
    private final Part transitions;
    private final Part events;
    private final Vector[] certain;
    private final Vector ones;

    /** By transition matrix, event matrix and event. */
    private final IdentityHashMap<int[][], IdentityHashMap<int[][], int[][][]>> steps = new IdentityHashMap<>();

    /** Takes the needs of the whole model, and its initial states, first events, transitions and later events. */
    ForwardAlgorithm(Circuit circuit, int states, Needs needs, List<Part> parts) {
        this.circuit = circuit;
        this.states = states;
        this.needs = needs;
        initial = parts.get(0);
        firstEvents = parts.get(1);
        transitions = parts.get(2);
        events = parts.get(3);
        certain = new Vector[states];
        Arrays.setAll(
                certain,
                known -> new Vector(IntStream.range(0, states)
                        .map(state -> state == known ? Circuit.ONE : Circuit.ZERO)
                        .toArray()));
        ones = new Vector(new int[states]);
    }

    void addAll(Histories histories, String model, Findings findings) {
        Vector unmarked = new Vector(new int[] {Circuit.ONE});
        Map<Context, Known> kinds = new HashMap<>();
        for (int bird = 0; bird < histories.birds().size(); bird++) {
            History history = histories.birds().get(bird);
            int marked = history.first();
            Context marking = new Context(marked, history.age(), marked, bird, false);
            if (kinds.size() > MOST_KINDS) {
                kinds.clear();
            }
            int occasion = add(
                    unmarked,
                    history,
                    marking,
                    kinds.computeIfAbsent(needs.kindOfBird(marking), any -> new Known(histories)));
            if (occasion >= 0) {
                String event = history.event(occasion) > 0
                        ? "the event " + Words.quote(histories.events().get(history.event(occasion))) + " in "
                        : "not being seen in or after ";
                findings.error(
                        history.place(),
                        "The model " + Words.quote(model) + " gives no chance to " + event + histories.year(occasion)
                                + " in this history.",
                        "Correct the history, or the model's structure or fixed values.");
            }
        }
    }

    /** Returns the occasion at which the history becomes impossible, or −1. */
    private int add(Vector unmarked, History history, Context marking, Known known) {
        int marked = marking.occasion();
        int last = history.last();
        int at = marked * known.kinds + history.event(marked);
        if (known.markings[at] == null) {
            known.markings[at] = step(initial.in(marking), firstEvents.in(marking), history.event(marked));
        }
        Vector forward = forward(unmarked, known.markings[at]);
        for (int occasion = marked; ; occasion++) {
            if (forward.only == IMPOSSIBLE) {
                return occasion;
            }
            if (forward.only >= 0) {
                circuit.observe(forward.nodes[forward.only], history.count());
                forward = certain[forward.only];
            }
            if (occasion == last) {
                break;
            }
            forward = forward(forward, step(history, marking, occasion, known));
        }
        Vector backward = history.removed() ? ones : tail(history, marking, last, known);
        for (int state = 0; state < states; state++) {
            circuit.add(forward.nodes[state], backward.nodes[state]);
        }
        int whole = circuit.sum();
        if (whole == Circuit.ZERO) {
            return last + 1;
        }
        circuit.observe(whole, history.count());
        return -1;
    }

    private Vector tail(History history, Context marking, int last, Known known) {
        boolean usual = history.codes().indexOf(History.code(History.NOT_LOOKED), last) < 0;
        if (usual && known.tails[last] != null) {
            return known.tails[last];
        }
        Vector backward = ones;
        for (int occasion = history.codes().length() - 2; occasion >= last; occasion--) {
            backward = backward(step(history, marking, occasion, known), backward);
        }
        if (usual) {
            known.tails[last] = backward;
        }
        return backward;
    }

    private int[][] step(History history, Context marking, int occasion, Known known) {
        int event = history.event(occasion + 1);
        int at = 2 * (occasion * known.kinds + event + 1) + (history.event(occasion) > History.NOT_SEEN ? 1 : 0);
        if (known.steps[at] == null) {
            Context leaving = Context.leaving(history, marking.bird(), marking.occasion(), occasion);
            int[][] moves = transitions.in(leaving);
            known.steps[at] = event == History.NOT_LOOKED ? moves : step(moves, events.in(leaving.arriving()), event);
        }
        return known.steps[at];
    }

    /** The chance of each move and then this event. */
    private int[][] step(int[][] moves, int[][] recorded, int event) {
        int[][][] byEvent = steps.computeIfAbsent(moves, any -> new IdentityHashMap<>(2))
                .computeIfAbsent(recorded, any -> new int[any[0].length][][]);
        if (byEvent[event] == null) {
            byEvent[event] = new int[moves.length][states];
            for (int from = 0; from < moves.length; from++) {
                for (int to = 0; to < states; to++) {
                    byEvent[event][from][to] = circuit.product(moves[from][to], recorded[to][event]);
                }
            }
        }
        return byEvent[event];
    }

    private Vector forward(Vector before, int[][] step) {
        Vector after = before.next.get(step);
        if (after == null) {
            int[] nodes = new int[states];
            for (int to = 0; to < states; to++) {
                for (int from = 0; from < step.length; from++) {
                    circuit.add(before.nodes[from], step[from][to]);
                }
                nodes[to] = circuit.sum();
            }
            after = new Vector(nodes);
            before.next.put(step, after);
        }
        return after;
    }

    private Vector backward(int[][] step, Vector after) {
        Vector before = after.next.get(step);
        if (before == null) {
            int[] nodes = new int[states];
            for (int from = 0; from < states; from++) {
                for (int to = 0; to < states; to++) {
                    circuit.add(step[from][to], after.nodes[to]);
                }
                nodes[from] = circuit.sum();
            }
            before = new Vector(nodes);
            after.next.put(step, before);
        }
        return before;
    }
}
