package org.toroa.benchmarks.population;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import org.toroa.projection.study.StudyResult;

/** A table of a result. None of those in the tests has a quoted cell that is looked up. */
record Table(List<String> columns, List<List<String>> rows) {
    static Table of(StudyResult result, String file) {
        List<List<String>> lines = new String(result.tables().get(file).toBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return new Table(lines.get(0), lines.subList(1, lines.size()));
    }

    /** In the rows that start with these cells. */
    DoubleStream numbers(String column, String... key) {
        return rows.stream()
                .filter(row -> row.subList(0, key.length).equals(List.of(key)))
                .map(row -> row.get(columns.indexOf(column)))
                .mapToDouble(cell -> cell.equals("NA") ? Double.NaN : Double.parseDouble(cell));
    }

    double number(String column, String... key) {
        return numbers(column, key).findFirst().orElseThrow();
    }
}
