package org.toroa.cli;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.project.Period;
import org.toroa.models.table.Figures;
import org.toroa.proto.projection.v1.Estimate;
import org.toroa.proto.projection.v1.Result;
import org.toroa.proto.projection.v1.SpeciesRisk;

/** The table that a run prints. */
final class Headline {
    private Headline() {}

    static List<String> of(Result result) {
        TextTable table = new TextTable("code", "taxon", "deaths a year", "relative mortality");
        for (SpeciesRisk species : result.getSpeciesList()) {
            Estimate deaths = species.getDeaths();
            Estimate mortality = species.getRelativeMortality();
            table.add(
                    species.getCode(),
                    species.getCommonName(),
                    Figures.birds(deaths.getMedian(), deaths.getLower(), deaths.getUpper()),
                    Figures.ratio(mortality.getMedian(), mortality.getLower(), mortality.getUpper()));
        }
        String title = result.getName() + ", " + new Period(result.getFirstYear(), result.getLastYear())
                + ": medians, with 95% intervals"
                + (result.getConvergenceProblemsList().isEmpty() ? "" : " (NOT CONVERGED)");
        List<String> lines = new ArrayList<>(TextTable.fold(title, TextTable.LINE_WIDTH, "  "));
        lines.add("");
        lines.addAll(table.linesFolding(1));
        lines.add("");
        return lines;
    }
}
