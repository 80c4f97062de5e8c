package org.toroa.overlap.assessment;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.toroa.models.biology.Taxon;
import org.toroa.models.project.Account;
import org.toroa.models.project.Biology;
import org.toroa.models.project.Period;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.table.CsvTable;
import org.toroa.overlap.population.SuperFleets;

/** inputs.csv: each file's rows read, and how they divide into those used and those set aside for each reason. */
public record InputsTable(Period period, Biology biology, List<Taxon> taxa) {
    public static byte[] ofStudy(Settings settings, List<Records> files) {
        Period period =
                settings.kind() == ProjectKind.POPULATION ? SuperFleets.calendarYears(settings) : settings.period();
        return of(files, kind -> kind.year() == 0 || period.contains(kind.year()) ? "" : "outside the period");
    }

    byte[] of(List<Records> files) {
        return of(files, this::reason);
    }

    private static byte[] of(List<Records> files, Function<Account.Kind, String> reasonSetAside) {
        CsvTable table = new CsvTable("file", "table", "status", "reason", "rows");
        for (Records file : files) {
            for (Account account : file.accounts()) {
                SortedMap<String, Long> byReason = new TreeMap<>(account.setAside());
                account.kept().forEach((kind, rows) -> byReason.merge(reasonSetAside.apply(kind), rows, Long::sum));
                table.row(file.file(), account.table(), "read", "", account.rowsRead());
                table.row(file.file(), account.table(), "used", "", byReason.getOrDefault("", 0L));
                byReason.remove("");
                byReason.forEach((reason, rows) -> table.row(file.file(), account.table(), "set_aside", reason, rows));
            }
        }
        return table.toBytes();
    }

    /** Empty for rows that are used. */
    private String reason(Account.Kind kind) {
        if (kind.year() != 0 && !period.contains(kind.year())) {
            return "outside the period";
        }
        boolean assessed = kind.code().isEmpty()
                || biology.captureCode(kind.code()).stream()
                        .anyMatch(code -> taxa.stream().map(Taxon::code).anyMatch(code.species()::contains));
        return assessed ? "" : "a species that is not assessed";
    }
}
