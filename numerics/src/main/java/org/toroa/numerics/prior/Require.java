package org.toroa.numerics.prior;

/** Checks on a prior's parameters. */
final class Require {
    private Require() {}

    static void positive(String name, double value) {
        if (!(value > 0)) {
            throw new IllegalArgumentException("its " + name + " must be above 0");
        }
    }

    static void probability(String name, double value) {
        if (!(value > 0 && value < 1)) {
            throw new IllegalArgumentException("its " + name + " must lie between 0 and 1");
        }
    }
}
