package org.toroa.benchmarks;

import java.util.List;
import org.toroa.models.fishing.Tally;
import org.toroa.models.sefra.Exposure;
import org.toroa.models.sefra.FleetSums;

/** Faults of the likelihood. Each is planted by changing what the likelihood reads, so the product needs no switch for it. */
enum Bug {
    NONE,
    /** The log likelihood is added twice. */
    COUNTED_TWICE,
    /** Equation 5 loses its term for birds on the nest. */
    NESTING_IGNORED,
    /** The binomial takes dead birds for live ones. */
    STATUS_SWAPPED;

    FleetSums plant(FleetSums year, List<Tally> captures) {
        return new FleetSums(
                year.fishery(),
                year.years(),
                captures.stream().map(this::read).toList(),
                year.observed().stream().map(this::read).toList(),
                year.total());
    }

    private Tally read(Tally birds) {
        return switch (this) {
            case COUNTED_TWICE -> birds.plus(birds);
            case STATUS_SWAPPED -> new Tally(birds.caught(), /* alive= */ birds.dead(), /* dead= */ birds.alive());
            case NONE, NESTING_IGNORED -> birds;
        };
    }

    private Exposure read(Exposure exposure) {
        return switch (this) {
            case COUNTED_TWICE -> exposure.plus(exposure);
            case NESTING_IGNORED -> new Exposure(exposure.atLarge(), 0);
            case NONE, STATUS_SWAPPED -> exposure;
        };
    }
}
