package org.toroa.projection.risk;

import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.sefra.FleetBlock;
import org.toroa.models.sefra.Parameters;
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
    RELATIVE_MORTALITY,
    /** Deaths less the cryptic ones. */
    OBSERVABLE_DEATHS,
    /** As in the report's Figure 10. */
    OBSERVABLE_RELATIVE_MORTALITY,
    /** The part of deaths that is from fishing with no observers. Given only where there is some. */
    UNOBSERVED_DEATHS;

    public static List<Quantity> given(Parameters parameters) {
        boolean extrapolated = parameters.blocks().stream().anyMatch(FleetBlock::isExtrapolated);
        return Stream.of(values())
                .filter(quantity -> extrapolated || quantity != UNOBSERVED_DEATHS)
                .toList();
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
