package org.toroa.recapture.fit;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.toroa.models.recapture.Structure;
import org.toroa.models.recapture.Structure.Cell;

/**
 * A row of a step in one context: a multinomial logit, whose free cells share what the fixed ones leave. With one free cell
 * beside the rest, that is a plain logit.
 */
final class Choice {
    /** A free cell has no fixed value (NaN). The rest is free, and its logit is 0; it may still have one as a name. */
    record Option(Cell cell, double fixed, @Nullable Logit logit) {
        boolean isFree() {
            return Double.isNaN(fixed);
        }

        boolean isEstimated() {
            return logit != null && cell.kind() == Structure.Kind.PARAMETER;
        }
    }

    /** Those that are possible. */
    final List<Option> options;

    /** Each option's node. */
    final int[] nodes;

    /** What the free cells share. */
    final double room;

    /** The option that is survival, if its probability is to be raised to {@link #years}; otherwise −1. */
    final int staying;

    final double years;

    Choice(List<Option> options, int staying, double years, Circuit circuit) {
        this.options = options;
        this.staying = staying;
        this.years = years;
        room = 1
                - options.stream()
                        .filter(option -> !option.isFree())
                        .mapToDouble(Option::fixed)
                        .sum();
        nodes = new int[options.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = nodes.length == 1 || options.get(i).cell().kind() == Structure.Kind.GIVEN
                    ? Circuit.ONE
                    : circuit.leaf();
        }
    }

    /** Each option's share of {@link #room}, or 0 if it is fixed. */
    double[] shares(ToDoubleFunction<Logit> valueOf) {
        double[] shares = new double[options.size()];
        double total = 0;
        for (int i = 0; i < shares.length; i++) {
            Option option = options.get(i);
            shares[i] = option.isEstimated()
                    ? Links.odds(valueOf.applyAsDouble(Objects.requireNonNull(option.logit())))
                    : option.isFree() ? 1 : 0;
            total += shares[i];
        }
        for (int i = 0; i < shares.length; i++) {
            shares[i] /= total;
        }
        return shares;
    }
}
