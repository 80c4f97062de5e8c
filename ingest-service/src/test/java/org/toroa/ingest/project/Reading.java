package org.toroa.ingest.project;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.toroa.ingest.table.CanonicalCsv;
import org.toroa.ingest.table.Table;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.Finding;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Records;

/** One file, read as the table that its name says. */
record Reading(Table table, Records records) {
    static Source source(String name, byte[] content) {
        return new Source(name, () -> new ByteArrayInputStream(content));
    }

    static Source source(String name, String content) {
        return source(name, content.getBytes(StandardCharsets.UTF_8));
    }

    static Reading of(String name, String content) {
        return of(source(name, content));
    }

    static Reading of(Source source) {
        Table table = Table.ofFile(source.name()).orElseThrow();
        try {
            return new Reading(table, Intake.read(source, table, Grid.DEFAULT));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws if the file has faults. */
    String canonical() {
        records.findings().stopOnErrors();
        return new String(CanonicalCsv.of(table, records), StandardCharsets.UTF_8);
    }

    List<String> errors() {
        return records.findings().errors().stream().map(Finding::toString).toList();
    }

    List<String> warnings() {
        return records.findings().warnings().stream().map(Finding::toString).toList();
    }
}
