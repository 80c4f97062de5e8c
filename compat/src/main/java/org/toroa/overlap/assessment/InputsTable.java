package org.toroa.overlap.assessment;

import java.util.List;
import org.toroa.models.biology.Taxon;
import org.toroa.models.method.RowAccounts;
import org.toroa.models.project.Biology;
import org.toroa.models.project.Period;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.study.ProjectKind;
import org.toroa.population.colony.SuperFleets;

/** @deprecated Toroa itself uses {@link RowAccounts}. */
@Deprecated
public record InputsTable(Period period, Biology biology, List<Taxon> taxa) {
    public static byte[] ofStudy(Settings settings, List<Records> files) {
        return RowAccounts.of(
                files,
                settings.kind() == ProjectKind.POPULATION ? SuperFleets.calendarYears(settings) : settings.period(),
                code -> true);
    }
}
