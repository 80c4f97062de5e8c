package org.toroa.recapture.histories;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.models.recapture.History;
import org.toroa.models.recapture.HistoryColumns;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.Node;

/** The numbers after a MARK history: a count for each group, and then the covariates. The file does not say where one ends. */
final class UnnamedColumns {
    /** One name for each column of counts. It is empty if there is only the one. */
    final List<String> groups;

    private final List<String> covariates;
    private final DataTable table;
    private final int[] positions;

    UnnamedColumns(DataTable table, Node settings, Findings findings) {
        this.table = table;
        positions = IntStream.iterate(1, i -> i + 1)
                .map(i -> table.columns().indexOf(HistoryColumns.UNNAMED + i))
                .takeWhile(at -> at >= 0)
                .toArray();
        int width = positions.length;
        List<String> namedGroups = settings.at("groups").texts();
        List<String> namedCovariates = settings.at("individual_covariates").texts().stream()
                .map(DataTable::column)
                .toList();
        int counts = width == 0
                ? 0
                : !namedGroups.isEmpty()
                        ? namedGroups.size()
                        : !namedCovariates.isEmpty() ? width - namedCovariates.size() : infer(findings);
        if (width > 0
                && (counts < 1
                        || counts > width
                        || (!namedCovariates.isEmpty() && counts + namedCovariates.size() != width))) {
            findings.error(
                    table.place(),
                    "Each history is followed by " + Words.count(width, "number")
                            + ", and it cannot be told which are counts of birds.",
                    "In toroa.yaml, name each column of counts in groups, and each later column in individual_covariates.");
            findings.stopOnErrors();
        }
        if (!namedGroups.isEmpty() && namedCovariates.isEmpty() && counts < width) {
            findings.warn(
                    table.place(),
                    "The last " + Words.count(width - counts, "number") + " of each history are taken as covariates.",
                    "Name them in individual_covariates, or add to groups.");
        }
        groups = IntStream.range(0, counts)
                .mapToObj(i -> !namedGroups.isEmpty() ? namedGroups.get(i) : counts == 1 ? "" : "" + (i + 1))
                .toList();
        covariates = IntStream.range(0, width - counts)
                .mapToObj(i -> namedCovariates.isEmpty() ? "covariate" + (i + 1) : namedCovariates.get(i))
                .toList();
    }

    /** The number of columns that are counts, or 0 if that is in doubt. */
    private int infer(Findings findings) {
        int width = positions.length;
        int rows = table.lines().size();
        if (width == 1
                || IntStream.range(0, rows)
                        .allMatch(row -> IntStream.range(0, width)
                                        .filter(column -> number(row, column) != 0)
                                        .count()
                                <= 1)) {
            return width;
        }
        // With covariates a row is one bird. Without them a row is one history, which comes once, or twice with
        // removals.
        int history = table.columns().size() - 1;
        boolean tallied = IntStream.range(0, rows)
                        .allMatch(row -> IntStream.range(0, width)
                                .allMatch(column -> number(row, column) == Math.rint(number(row, column))))
                && IntStream.range(0, rows)
                                .mapToObj(row -> List.of(
                                        table.lines().get(row).cells().get(history),
                                        IntStream.range(0, width).anyMatch(column -> number(row, column) < 0)))
                                .distinct()
                                .count()
                        == rows;
        int counts = IntStream.range(1, width)
                .filter(first -> IntStream.range(0, rows)
                        .allMatch(row -> IntStream.range(0, first)
                                        .mapToDouble(column -> Math.abs(number(row, column)))
                                        .sum()
                                == 1))
                .findFirst()
                .orElse(tallied ? width : 0);
        if (counts > 0) {
            findings.warn(
                    table.place(),
                    "The numbers after each history are taken as the counts of " + Words.count(counts, "group")
                            + ", and " + Words.count(width - counts, "covariate") + ".",
                    "To be sure, name them in groups and individual_covariates.");
        }
        return counts;
    }

    private double number(int row, int column) {
        return Node.parse(cell(row, column)).orElse(Double.NaN);
    }

    String cell(int row, int column) {
        return table.lines().get(row).cells().get(positions[column]);
    }

    Map<String, String> traits(int row, int group) {
        Map<String, String> traits = new TreeMap<>();
        if (!groups.get(group).isEmpty()) {
            traits.put(History.GROUP, groups.get(group));
        }
        for (int i = 0; i < covariates.size(); i++) {
            traits.put(covariates.get(i), cell(row, groups.size() + i));
        }
        return traits;
    }
}
