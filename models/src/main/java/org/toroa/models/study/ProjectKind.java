package org.toroa.models.study;

import java.util.Arrays;
import org.toroa.models.population.PopulationRules;
import org.toroa.models.recapture.RecaptureRules;
import org.toroa.models.sefra.SefraRules;
import org.toroa.models.table.Spelling;
import org.toroa.models.viability.ManagementRules;
import org.toroa.models.viability.ViabilityRules;

/** What a project works out. Each kind but SEFRA is a {@link Study}. */
public enum ProjectKind {
    SEFRA,
    VIABILITY,
    MANAGEMENT,
    RECAPTURE,
    POPULATION;

    public KindRules rules() {
        return switch (this) {
            case SEFRA -> new SefraRules();
            case VIABILITY -> new ViabilityRules();
            case MANAGEMENT -> new ManagementRules();
            case POPULATION -> new PopulationRules();
            case RECAPTURE -> new RecaptureRules();
        };
    }

    /** No two kinds have a table of one name that differs in this. */
    public static boolean isAgencys(String table) {
        return Arrays.stream(values()).anyMatch(kind -> kind.rules().isAgencys(table));
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
