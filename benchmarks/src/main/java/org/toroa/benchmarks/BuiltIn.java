package org.toroa.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Toroa's built-in biological tables, read as plain text. They have no quoted cells. */
final class BuiltIn {
    private BuiltIn() {}

    static List<List<String>> rows(String table) {
        try (InputStream in = BuiltIn.class.getResourceAsStream("/org/toroa/ingest/project/" + table + ".csv")) {
            return new String(Objects.requireNonNull(in, table).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first row that starts with these cells. */
    static List<String> row(String table, String... key) {
        return rows(table).stream()
                .filter(row -> row.subList(0, key.length).equals(List.of(key)))
                .findFirst()
                .orElseThrow();
    }

    /** The rows of capture-codes that cover a species: its genus, family and class. */
    static List<List<String>> codesAbove(String species) {
        return rows("capture-codes").stream()
                .filter(row -> List.of("genus", "family", "class").contains(row.get(2))
                        && row.get(3).contains(species))
                .toList();
    }
}
