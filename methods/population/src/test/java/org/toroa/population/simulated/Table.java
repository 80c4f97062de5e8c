package org.toroa.population.simulated;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import org.toroa.testing.Stages.Ran;

/** A table of a result. None of those in the tests has a quoted cell that is looked up. */
record Table(List<String> columns, List<List<String>> rows) {
    static Table of(Ran ran, String file) {
        List<List<String>> lines = new String(ran.files().get(file), StandardCharsets.UTF_8)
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
