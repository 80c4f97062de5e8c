package org.toroa.cli;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Period;
import org.toroa.models.table.Figures;
import org.toroa.proto.projection.v1.Estimate;
import org.toroa.proto.projection.v1.HeadlineTable;
import org.toroa.proto.projection.v1.Result;
import org.toroa.proto.projection.v1.SpeciesRisk;

/** The table that a run prints. */
final class Headline {
    private Headline() {}

    static List<String> of(Result result) {
        return result.getSpeciesList().isEmpty() ? ofListings(result) : ofRisks(result);
    }

    private static List<String> ofListings(Result result) {
        List<String> lines = new ArrayList<>();
        addText(result.getName() + (result.getConvergenceProblemsList().isEmpty() ? "" : " (NOT CONVERGED)"), lines);
        result.getSummaryList().forEach(sentence -> addText(sentence, lines));
        addTables(result.getHeadlinesList(), lines);
        return lines;
    }

    private static void addTables(List<HeadlineTable> headlines, List<String> lines) {
        for (HeadlineTable headline : headlines) {
            addText(headline.getCaption(), lines);
            TextTable table = new TextTable(headline.getColumnsList().toArray(String[]::new));
            headline.getRowsList().forEach(row -> table.add(row.getCellsList().toArray(String[]::new)));
            lines.addAll(table.linesFolding(0));
            lines.add("");
        }
    }

    private static void addText(String text, List<String> lines) {
        lines.addAll(TextTable.fold(Words.printable(text), TextTable.LINE_WIDTH, ""));
        lines.add("");
    }

    private static List<String> ofRisks(Result result) {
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
        result.getSummaryList().forEach(sentence -> addText(sentence, lines));
        return lines;
    }
}
