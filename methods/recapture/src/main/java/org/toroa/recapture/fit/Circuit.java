package org.toroa.recapture.fit;

import java.util.Arrays;

/**
 * A likelihood as sums of products of probabilities. It is built once, and then costs two passes over flat arrays for
 * each value and exact gradient.
 */
final class Circuit {
    static final int ONE = 0;

    /** In place of a node whose value is always nothing. */
    static final int ZERO = -1;

    private static final int MOST_TERMS = 10_000_000;

    /** Below this a double starts to lose digits. */
    private static final double SMALLEST = 1e-300;

    /** A node's terms run from the end of the node before to its own. A leaf has none. */
    private int[] ends = new int[256];

    private int[] lefts = new int[256];
    private int[] rights = new int[256];
    private double[] counts = new double[256];
    private int nodes = 1;
    private int terms;

    /** A node whose value is written from outside. */
    int leaf() {
        if (nodes == ends.length) {
            ends = Arrays.copyOf(ends, 2 * nodes);
            counts = Arrays.copyOf(counts, 2 * nodes);
        }
        ends[nodes] = terms;
        return nodes++;
    }

    /** Adds a product to the sum in hand. */
    void add(int left, int right) {
        if (left == ZERO || right == ZERO) {
            return;
        }
        if (terms == lefts.length) {
            if (terms > MOST_TERMS) {
                throw ModelBuilder.tooLarge();
            }
            lefts = Arrays.copyOf(lefts, 2 * terms);
            rights = Arrays.copyOf(rights, 2 * terms);
        }
        lefts[terms] = left;
        rights[terms++] = right;
    }

    /** Ends the sum in hand, and returns its node. */
    int sum() {
        int added = terms - ends[nodes - 1];
        if (added == 1 && (lefts[terms - 1] == ONE || rights[terms - 1] == ONE)) {
            terms--;
            return lefts[terms] == ONE ? rights[terms] : lefts[terms];
        }
        return added == 0 ? ZERO : leaf();
    }

    int product(int left, int right) {
        add(left, right);
        return sum();
    }

    /** The likelihood has this node as a factor, so many times more. */
    void observe(int node, long count) {
        counts[node] += count;
    }

    /** Leaves out every node that the likelihood does not need. */
    Compiled compile() {
        boolean[] needed = new boolean[nodes];
        int size = 0;
        for (int node = nodes - 1; node > ONE; node--) {
            needed[node] |= counts[node] > 0;
            for (int term = ends[node - 1]; needed[node] && term < ends[node]; term++) {
                needed[lefts[term]] = true;
                needed[rights[term]] = true;
                size++;
            }
        }
        int[] places = new int[nodes];
        int next = 1;
        for (int node = 1; node < nodes; node++) {
            places[node] = needed[node] ? next++ : ZERO;
        }
        int[] program = new int[3 * size];
        int[] factors = new int[next];
        double[] powers = new double[next];
        int at = 0;
        int observed = 0;
        for (int node = 1; node < nodes; node++) {
            for (int term = ends[node - 1]; needed[node] && term < ends[node]; term++) {
                program[at++] = places[node];
                program[at++] = places[lefts[term]];
                program[at++] = places[rights[term]];
            }
            if (counts[node] > 0) {
                factors[observed] = places[node];
                powers[observed++] = counts[node];
            }
        }
        return new Compiled(next, places, program, Arrays.copyOf(factors, observed), powers);
    }

    /**
     * @param places where each node's value is kept, or {@link #ZERO} if it is not needed
     * @param program triples of places: the first gains the product of the others
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Compiled(int size, int[] places, int[] program, int[] factors, double[] powers) {
        /** Takes values that are zero but for {@link #ONE} and the leaves. Returns −log L, and overwrites its slopes by every node. */
        double evaluate(double[] values, double[] slopes) {
            for (int at = 0; at < program.length; at += 3) {
                values[program[at]] += values[program[at + 1]] * values[program[at + 2]];
            }
            Arrays.fill(slopes, 0);
            double sum = 0;
            for (int i = 0; i < factors.length; i++) {
                double value = values[factors[i]];
                if (!(value > SMALLEST)) {
                    return Double.POSITIVE_INFINITY;
                }
                sum -= powers[i] * Math.log(value);
                slopes[factors[i]] = -powers[i] / value;
            }
            for (int at = program.length - 3; at >= 0; at -= 3) {
                double slope = slopes[program[at]];
                int left = program[at + 1];
                int right = program[at + 2];
                slopes[left] += slope * values[right];
                slopes[right] += slope * values[left];
            }
            return sum;
        }
    }
}
