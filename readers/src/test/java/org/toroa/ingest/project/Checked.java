package org.toroa.ingest.project;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import org.toroa.ingest.settings.ReadingRules;
import org.toroa.ingest.settings.SettingsReader;
import org.toroa.ingest.table.CanonicalCsv;
import org.toroa.ingest.table.Table;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.fishing.Effort;
import org.toroa.models.project.Records;

/** One file, read as the table that its name says, or else as total effort. */
record Checked(Table table, List<Records> parts, Findings findings) {
    static Source source(String name, byte[] content) {
        return new Source(name, () -> new ByteArrayInputStream(content));
    }

    static Source source(String name, String content) {
        return source(name, content.getBytes(StandardCharsets.UTF_8));
    }

    /** Takes the file's settings as KEY=VALUE. */
    static Checked of(String name, String content, String... settings) {
        return of(source(name, content), settings);
    }

    static Checked of(Source source, String... settings) {
        Table table = Table.ofFile(source.name()).orElse(Table.EFFORT_TOTAL);
        Findings findings = new Findings();
        ReadingRules rules = SettingsReader.rules(
                List.of(settings).stream()
                        .map(setting -> setting.startsWith("grid") ? setting : "files.*." + setting)
                        .toList(),
                findings);
        try {
            List<Records> parts =
                    new ProjectFile(source, List.of(), rules, UnaryOperator.identity()).read(List.of(table));
            parts.forEach(part -> findings.addAll(part.findings()));
            return new Checked(table, parts, findings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws if the file has faults. */
    String canonical() {
        findings.stopOnErrors();
        return new String(CanonicalCsv.of(table, parts), StandardCharsets.UTF_8);
    }

    List<String> rows() {
        return canonical().lines().skip(1).toList();
    }

    List<Effort> effort() {
        findings.stopOnErrors();
        return Records.rows(parts, Records::effort);
    }

    static double thousandHooks(List<Effort> rows) {
        return rows.stream()
                .map(row -> BigDecimal.valueOf(row.microhooks(), 9))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    List<String> errors() {
        return findings.errors().stream().map(Finding::toString).toList();
    }

    List<String> warnings() {
        return findings.warnings().stream().map(Finding::toString).toList();
    }
}
