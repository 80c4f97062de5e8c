package org.toroa.projection.output;

import java.util.List;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Place;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;

/** findings.csv: every warning, with all its rows. */
public final class FindingsTable {
    static final Output TABLE = Output.of(
                    "findings.csv",
                    Audience.MEMBERS_VERSION,
                    "Every warning. One about summed effort or captures names the first row of each cell and"
                            + " month. An agency gets the warnings about its own files as own-findings.csv.")
            .text("file", "rows", "column", "finding", "mend");

    private FindingsTable() {}

    public static byte[] of(List<Finding> warnings) {
        CsvTable table = TABLE.begin();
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
