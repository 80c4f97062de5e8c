package org.toroa.projection.risk;

import org.toroa.models.table.Spelling;

/** The rows of risk.csv. Birds are counted per year. */
public enum Quantity {
    /** Expected, had all fishing been observed. */
    CAPTURES,
    DEATHS,
    CRYPTIC_DEATHS,
    N_ADULTS,
    R_MAX,
    /** r × N. */
    MAX_GROWTH,
    /** The population sustainability threshold. */
    PST,
    RISK_RATIO,
    RELATIVE_MORTALITY;

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
