package org.toroa.projection.release;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import org.toroa.models.grid.Grid;
import org.toroa.models.table.CsvTable;

/** A table that Toroa wrote, read back with its cells as they were written. */
public record ReadTable(List<String> columns, List<List<String>> rows) {
    public static ReadTable of(byte[] csv) {
        List<List<String>> lines = CsvReader.builder().ofCsvRecord(new String(csv, StandardCharsets.UTF_8)).stream()
                .map(CsvRecord::getFields)
                .toList();
        return new ReadTable(lines.get(0), lines.subList(1, lines.size()));
    }

    public String cell(List<String> row, String column) {
        return CsvTable.unguard(row.get(columns.indexOf(column)));
    }

    /** The cell at the row's lat and lon, or {@link Grid#NO_CELL} if they are blank. */
    public int position(List<String> row, Grid grid) {
        String lat = cell(row, "lat");
        return lat.isEmpty() ? Grid.NO_CELL : grid.cell(Double.parseDouble(lat), Double.parseDouble(cell(row, "lon")));
    }

    public byte[] keeping(String column, Predicate<String> wanted) {
        CsvTable table = new CsvTable(columns);
        rows.stream()
                .filter(row -> wanted.test(cell(row, column)))
                .forEach(row -> table.numbers(row.toArray(String[]::new)));
        return table.toBytes();
    }
}
