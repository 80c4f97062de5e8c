package org.toroa.ingest.project;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.toroa.ingest.settings.ReadingRules;
import org.toroa.ingest.table.Table;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.Findings;
import org.toroa.models.project.Biology;
import org.toroa.models.project.Records;

/** A project's own species and capture codes. They are read first, since other tables may name birds by them. */
record Naming(List<Records> records) {
    static boolean covers(List<Table> tables) {
        return tables.contains(Table.SPECIES) || tables.contains(Table.CAPTURE_CODES);
    }

    static Naming read(List<Source> files, ReadingRules rules) throws IOException {
        List<Records> records = new ArrayList<>();
        for (Source file : files) {
            List<Table> tables = ProjectFile.tables(file.name(), rules.files());
            if (covers(tables)) {
                records.addAll(new ProjectFile(file, files, rules, UnaryOperator.identity()).read(tables));
            }
        }
        return new Naming(records);
    }

    /** Not while these tables have faults: every code in their lost rows would seem unknown. */
    void checkCodes(List<Records> reference, List<Records> files, Findings findings) {
        if (!Intake.hasErrors(records)) {
            Biology biology = new Biology(reference, findings);
            files.forEach(file -> biology.checkCodes(file, findings));
            Biology.checkPriors(reference, findings);
        }
    }
}
