package org.toroa.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A table that a test reads back. */
record Csv(List<Map<String, String>> rows) {
    static Csv read(Path file) {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return new Csv(reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Csv of(byte[] table) {
        return new Csv(CsvReader.builder().ofNamedCsvRecord(new String(table, StandardCharsets.UTF_8)).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList());
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    List<String> header() {
        return List.copyOf(rows.get(0).keySet());
    }

    Csv where(String column, String value) {
        return new Csv(
                rows.stream().filter(row -> value.equals(row.get(column))).toList());
    }

    /** Of the only row. */
    double value(String column) {
        if (rows.size() != 1) {
            throw new AssertionError("expected one row, not " + rows);
        }
        return sum(column);
    }

    double sum(String column) {
        return rows.stream().mapToDouble(row -> number(row, column)).sum();
    }
}
