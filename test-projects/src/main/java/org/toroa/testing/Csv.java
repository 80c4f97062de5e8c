package org.toroa.testing;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A table that a test reads back. */
public record Csv(List<Map<String, String>> rows) {
    public static Csv read(Path file) {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return new Csv(reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Csv of(byte[] table) {
        return new Csv(CsvReader.builder().ofNamedCsvRecord(new String(table, StandardCharsets.UTF_8)).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList());
    }

    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(Objects.requireNonNull(row.get(column), column));
    }

    public List<String> header() {
        return List.copyOf(rows.get(0).keySet());
    }

    public Csv where(String column, String value) {
        return new Csv(
                rows.stream().filter(row -> value.equals(row.get(column))).toList());
    }

    /** Of the only row. */
    public double value(String column) {
        if (rows.size() != 1) {
            throw new AssertionError("expected one row, not " + rows);
        }
        return sum(column);
    }

    public double sum(String column) {
        return rows.stream().mapToDouble(row -> number(row, column)).sum();
    }
}
