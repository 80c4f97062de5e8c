package org.toroa.cli;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Period;
import org.toroa.models.table.Figures;
import org.toroa.proto.projection.v1.Estimate;
import org.toroa.proto.projection.v1.Result;
import org.toroa.proto.projection.v1.SpeciesRisk;

/** The table that a run prints. */
final class Headline {
    private Headline() {}

    static String of(Result result) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("code", "taxon", "deaths a year", "relative mortality"));
        for (SpeciesRisk species : result.getSpeciesList()) {
            Estimate deaths = species.getDeaths();
            Estimate mortality = species.getRelativeMortality();
            rows.add(List.of(
                    Words.printable(species.getCode()),
                    Words.printable(species.getCommonName()),
                    Figures.birds(deaths.getMedian(), deaths.getLower(), deaths.getUpper()),
                    Figures.ratio(mortality.getMedian(), mortality.getLower(), mortality.getUpper())));
        }
        return Words.printable(result.getName()) + ", " + new Period(result.getFirstYear(), result.getLastYear())
                + ": medians, with 95% intervals"
                + (result.getConvergenceProblemsList().isEmpty() ? "" : " (NOT CONVERGED)")
                + "\n\n" + aligned(rows) + "\n";
    }

    private static String aligned(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int c = 0; c < widths.length; c++) {
                widths[c] = Math.max(widths[c], row.get(c).length());
            }
        }
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                line.append(row.get(c)).append(" ".repeat(widths[c] - row.get(c).length() + 2));
            }
            table.append(line.toString().stripTrailing()).append('\n');
        }
        return table.toString();
    }
}
