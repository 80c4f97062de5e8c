package org.toroa.overlap.population;

import java.util.List;
import org.toroa.models.finding.Findings;
import org.toroa.models.project.Period;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.overlap.effort.Raising;

/** @deprecated Toroa itself uses org.toroa.population.colony. */
@Deprecated
public final class SuperFleets {
    private SuperFleets() {}

    public static Period calendarYears(Settings settings) {
        return org.toroa.population.colony.SuperFleets.calendarYears(settings);
    }

    public static Raising raising(Settings settings, List<Records> files, Findings findings) {
        return org.toroa.population.colony.SuperFleets.raising(settings, files, findings);
    }
}
