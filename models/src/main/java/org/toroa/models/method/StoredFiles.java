package org.toroa.models.method;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.project.Account;
import org.toroa.models.project.FileName;
import org.toroa.models.project.Fishing;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.KindRules;
import org.toroa.models.table.Decimals;

/** Checks that a project's files still are what its settings take them for. On a server, toroa.yaml can change after a file was read. */
public final class StoredFiles {
    private StoredFiles() {}

    /** The warnings that the files had when they were read. */
    public static Findings findings(List<Records> files) {
        Findings findings = new Findings();
        files.forEach(file -> findings.addAll(file.findings()));
        return findings;
    }

    public static Settings settings(List<Records> files) {
        return Settings.among(files).orElseThrow(() -> {
            Findings findings = findings(files);
            findings.missing(
                    Place.PROJECT, "There is no " + Settings.FILE + ".", "Send it: it says what the project is.");
            return new BadInputException(findings);
        });
    }

    public static void checkKind(Settings settings, List<Records> files, Findings findings) {
        KindRules rules = settings.rules();
        for (Records file : files) {
            for (Account account : file.builtIn() ? List.<Account>of() : file.accounts()) {
                Optional<String> now = rules.tableOf(FileName.of(file.file()).sentAs(), settings.own());
                if (file.tables().isEmpty()
                        ? now.isPresent() || !rules.takesFishing()
                        : !now.equals(Optional.of(account.table()))) {
                    findings.error(
                            Place.file(file.file()),
                            "This file was read as " + account.table()
                                    + ", which it is not under the present toroa.yaml.",
                            "Withdraw it, or send it again.");
                }
            }
        }
    }

    /** Toroa keeps cells, not positions, so a stored file cannot follow a change of grid. */
    public static void checkGrids(List<Records> files, Settings settings, Findings findings) {
        for (Records file : files) {
            if (!file.grid().equals(settings.grid())
                    && (!file.density().isEmpty()
                            || Fishing.of(List.of(file))
                                    .rows()
                                    .anyMatch(row -> row.stratum().hasCell()))) {
                findings.error(
                        Place.file(file.file()),
                        "This file was read when grid_degrees was "
                                + Decimals.exact(file.grid().degrees()) + ".",
                        "Send it again.");
            }
        }
    }

    /** Agencies' files of one table add up, so a stray copy doubles its rows. */
    static void warnOfCopies(List<DataTable> tables, KindRules rules, Findings findings) {
        Set<List<Object>> seen = new HashSet<>();
        for (DataTable table : tables) {
            if (rules.isAgencys(table.name()) && !seen.add(List.of(table.name(), table.columns(), table.lines()))) {
                findings.warn(
                        Finding.Kind.COUNTED_TWICE,
                        Place.file(table.place().file()),
                        "This file has the same rows as another of its table, and both are counted.",
                        "If it is a copy, move it out of the folder or, on a server, withdraw it.");
            }
        }
    }
}
