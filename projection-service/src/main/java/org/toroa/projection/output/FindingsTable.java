package org.toroa.projection.output;

import java.util.List;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Place;
import org.toroa.models.table.CsvTable;

/** findings.csv: every warning, with all its rows. */
public final class FindingsTable {
    private FindingsTable() {}

    public static byte[] of(List<Finding> warnings) {
        CsvTable table = new CsvTable("file", "rows", "column", "finding", "mend");
        for (Finding warning : warnings) {
            Place place = warning.place();
            // "2 to 11", since a spreadsheet turns "2-11" into a date.
            String rows = place.rows().isEmpty() && place.row() > 0
                    ? Long.toString(place.row())
                    : place.rows().replace("-", " to ");
            table.row(place.file(), rows, place.column(), warning.cause(), warning.mend());
        }
        return table.toBytes();
    }
}
