package org.toroa.overlap.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.project.Account;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.KindRules;
import org.toroa.models.study.Study;
import org.toroa.overlap.population.PopulationAssembly;
import org.toroa.overlap.recapture.HistoryAssembly;

/** The overlap stage of each kind of study. Most have no fishing, and are only checked as a whole. */
public final class StudyAssembly {
    private StudyAssembly() {}

    /** Throws BadInputException if the files do not make a study. */
    public static Study of(Settings settings, List<Records> files, SortedMap<String, String> inputSha256) {
        Study study = Study.of(settings, files, inputSha256);
        checkKind(settings, files, study.findings());
        study.findings().stopOnErrors();
        warnOfCopies(study);
        switch (settings.kind()) {
            case VIABILITY, MANAGEMENT -> {}
            case POPULATION -> PopulationAssembly.assemble(study, files);
            case RECAPTURE -> HistoryAssembly.run(study);
            case SEFRA -> throw new IllegalArgumentException("SEFRA is no study");
        }
        study.findings().stopOnErrors();
        return study;
    }

    /** On a server, toroa.yaml can change after a file was read. That file must not then be passed over, or misread. */
    public static void checkKind(Settings settings, List<Records> files, Findings findings) {
        KindRules rules = settings.kind().rules();
        for (Records file : files) {
            for (Account account : file.builtIn() ? List.<Account>of() : file.accounts()) {
                Optional<String> now = rules.tableOf(Study.sentAs(file.file()), settings.own());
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

    private static void warnOfCopies(Study study) {
        Map<List<Object>, String> seen = new HashMap<>();
        for (DataTable table : study.tables()) {
            String original = seen.putIfAbsent(
                    List.of(table.name(), table.columns(), table.lines()),
                    table.place().file());
            if (original != null && study.project().kind().rules().isAgencys(table.name())) {
                study.findings()
                        .warn(
                                Finding.Kind.COUNTED_TWICE,
                                Place.file(table.place().file()),
                                "This file has the same rows as another of its table, and both are counted.",
                                "If it is a copy, move it out of the folder or, on a server, withdraw it.");
            }
        }
    }
}
