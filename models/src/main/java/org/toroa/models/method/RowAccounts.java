package org.toroa.models.method;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.toroa.models.project.Account;
import org.toroa.models.project.Period;
import org.toroa.models.project.Records;
import org.toroa.models.table.Audience;
import org.toroa.models.table.CsvTable;
import org.toroa.models.table.Output;

/** inputs.csv, which every kind writes. */
public final class RowAccounts {
    public static final Output TABLE = Output.of(
                    "inputs.csv",
                    Audience.OWN_FILES,
                    "What became of the rows of each file. `status` is `read`, `used` or `set_aside`, and the"
                            + " last two add up to the first. A map that is not a table has no rows here.")
            .text("file", "table", "status", "reason")
            .whole("rows");

    private RowAccounts() {}

    /** Takes the years that count, and whether a capture code or species is assessed. */
    public static byte[] of(List<Records> files, Period period, Predicate<String> assessed) {
        CsvTable table = TABLE.begin();
        for (Records file : files) {
            for (Account account : file.accounts()) {
                SortedMap<String, Long> byReason = new TreeMap<>(account.setAside());
                account.kept()
                        .forEach((kind, rows) ->
                                byReason.merge(reasonSetAside(kind, period, assessed), rows, Long::sum));
                table.row(file.file(), account.table(), "read", "", account.rowsRead());
                table.row(file.file(), account.table(), "used", "", byReason.getOrDefault("", 0L));
                byReason.remove("");
                byReason.forEach((reason, rows) -> table.row(file.file(), account.table(), "set_aside", reason, rows));
            }
        }
        return table.toBytes();
    }

    /** Empty for rows that are used. */
    private static String reasonSetAside(Account.Kind kind, Period period, Predicate<String> assessed) {
        if (kind.year() != 0 && !period.contains(kind.year())) {
            return "outside the period";
        }
        return kind.code().isEmpty() || assessed.test(kind.code()) ? "" : "a species that is not assessed";
    }
}
