package org.toroa.ingest.study;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.toroa.ingest.recapture.HistoryFile;
import org.toroa.ingest.text.FileOptions;
import org.toroa.ingest.text.FileSetting;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.grid.Grid;
import org.toroa.models.lifecycle.LifeCycleKeys;
import org.toroa.models.project.Account;
import org.toroa.models.project.Records;
import org.toroa.models.recapture.RecaptureKeys;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.ProjectKind;

/** Reads the files of a study. A table is stored as it was read: what it means is worked out from the settings later. */
public final class StudyReader {
    private StudyReader() {}

    /** Faults come back as the records' findings. */
    public static Records read(ProjectKind kind, String table, Source file, FileOptions options, Grid grid)
            throws IOException {
        Records records = Records.empty(file.name(), false, grid, Optional.empty());
        Findings findings = records.findings();
        try {
            checkOptions(table, file, options);
            DataTable read = switch (kind) {
                case POPULATION -> PlainTable.read(table, file, options, findings);
                case VIABILITY, MANAGEMENT, SEFRA -> readOfLifeCycle(table, file, options, findings);
                case RECAPTURE ->
                    table.equals(RecaptureKeys.HISTORIES)
                            ? HistoryFile.read(file, options, findings)
                            : readOfLifeCycle(table, file, options, findings);
            };
            Account account = Account.of(table, "");
            account.kept().put(new Account.Kind(0, ""), (long) read.lines().size());
            records.accounts().add(account);
            records.tables().add(read);
        } catch (BadInputException e) {
            // A reader may stop on the faults that it has already reported.
            if (!e.findings().equals(findings)) {
                findings.addAll(e.findings());
            }
        }
        return records;
    }

    /** The others are for SEFRA's tables, and would be passed over. */
    private static void checkOptions(String table, Source file, FileOptions options) {
        List<FileSetting> idle = Stream.concat(options.values().keySet().stream(), options.mappings().keySet().stream())
                .filter(setting -> !List.of(FileSetting.SHEET, FileSetting.ENCODING, FileSetting.HEADER)
                        .contains(setting))
                .sorted()
                .toList();
        if (!idle.isEmpty()) {
            throw BadInputException.of(
                    Place.file(file.name()),
                    "toroa.yaml gives this file " + Words.all(idle) + ", which a table of " + table + " cannot have.",
                    "Keep only sheet, encoding and header under files, and rename its columns in the file itself.");
        }
    }

    /** A matrix, or else a plain table. */
    public static DataTable readOfLifeCycle(String table, Source file, FileOptions options, Findings findings)
            throws IOException {
        return table.equals(LifeCycleKeys.MATRIX)
                ? MatrixTable.read(file, options, findings)
                : PlainTable.read(table, file, options, findings);
    }
}
