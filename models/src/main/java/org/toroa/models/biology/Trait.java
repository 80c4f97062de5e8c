package org.toroa.models.biology;

import org.toroa.models.table.Spelling;

/** A biological input that has a prior. */
public enum Trait {
    N_BREEDING_PAIRS,
    P_BREEDING,
    /** Age at first breeding today, in years. */
    AGE_BREEDING,
    /** Annual, under the best conditions. */
    ADULT_SURVIVAL;

    /** Below this a value is more likely a slip than a seabird's. */
    public double leastLikely() {
        return switch (this) {
            case N_BREEDING_PAIRS -> 20;
            case P_BREEDING -> 0.1;
            case AGE_BREEDING -> 3;
            case ADULT_SURVIVAL -> 0.6;
        };
    }

    public boolean isProbability() {
        return this == P_BREEDING || this == ADULT_SURVIVAL;
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
