package org.toroa.models.population;

import java.util.Locale;

/**
 * Something that the fit estimates (Supplement 2.11).
 *
 * @param of the fleet of a catchability, or the covariate of a slope; otherwise empty
 */
public record Parameter(Role role, String of) {
    /** Each with the range in which it is sought. */
    public enum Role {
        /** B₀. */
        UNFISHED_PAIRS(0, Double.POSITIVE_INFINITY),
        /** S̃₀: chicks fledged per pair. */
        UNFISHED_SUCCESS(0, 1),
        /** M: instantaneous, a year. */
        ADULT_MORTALITY(0, Double.POSITIVE_INFINITY),
        /** The shape of density dependence in juveniles. Much steeper, a colony cycles, and fits noise by it. */
        GAMMA(0, 20),
        /** The same in chicks. */
        KAPPA(0, 20),
        /** Catchability: the chance that one hook, or hour, catches a given bird of its cell. */
        Q(0, Double.POSITIVE_INFINITY),
        /** The slope of log chick mortality on a covariate. */
        THETA(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
        /** Of the unfished population. */
        SUSCEPTIBLE_SHARE(0, 1),
        /** q^B: the susceptible type has 1 + this times the catchability of the other. */
        EXTRA_CATCHABILITY(0, 100),
        SD_PAIRS(0, Double.POSITIVE_INFINITY),
        SD_CHICKS(0, Double.POSITIVE_INFINITY);

        private final double least;
        private final double most;

        Role(double least, double most) {
            this.least = least;
            this.most = most;
        }

        public double least() {
            return least;
        }

        public double most() {
            return most;
        }

        /** Whether the model still makes sense at the ends of the range. */
        public boolean includesLimits() {
            return this == GAMMA
                    || this == KAPPA
                    || this == Q
                    || this == SUSCEPTIBLE_SHARE
                    || this == EXTRA_CATCHABILITY;
        }
    }

    public static Parameter of(Role role) {
        return new Parameter(role, "");
    }

    /** As in estimates.csv: adult_mortality, q[Trawl]. */
    public String name() {
        return role.name().toLowerCase(Locale.ROOT) + (of.isEmpty() ? "" : "[" + of + "]");
    }
}
