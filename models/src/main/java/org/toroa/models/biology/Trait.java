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

    public boolean isProbability() {
        return this == P_BREEDING || this == ADULT_SURVIVAL;
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
