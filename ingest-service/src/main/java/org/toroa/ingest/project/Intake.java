package org.toroa.ingest.project;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.ingest.settings.SettingsReader;
import org.toroa.ingest.table.Table;
import org.toroa.ingest.text.DelimitedText;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Biology;
import org.toroa.models.project.Fishing;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;

/**
 * A submission, read and checked. Checks that need the whole cube are the overlap stage's.
 *
 * @param records of each file that there is anything to keep of, and of the built-in biology
 */
public record Intake(List<Records> records, Findings findings) {
    /** Takes the settings and biology that the project already has in {@code stored}. */
    public static Intake of(String project, List<Source> sources, List<String> overrides, List<Records> stored)
            throws IOException {
        Findings findings = new Findings();
        List<Records> records = new ArrayList<>(BuiltInBiology.read());
        Optional<Source> yaml = sources.stream()
                .filter(source -> source.name().equals(Settings.FILE))
                .findFirst();
        if (yaml.isPresent()) {
            records.add(SettingsReader.read(yaml.get(), overrides, project));
        } else if (!overrides.isEmpty() || stored.isEmpty()) {
            findings.error(Place.file(Settings.FILE), "This file is missing.", "Send it with the tables.");
        }
        Grid grid = together(stored, records).stream()
                .filter(file -> file.file().equals(Settings.FILE))
                .map(Records::grid)
                .findFirst()
                .orElse(Grid.DEFAULT);
        for (Source source :
                sources.stream().sorted(Comparator.comparing(Source::name)).toList()) {
            Optional<Table> table = FileNames.table(source.name());
            if (table.isPresent()) {
                records.add(read(source, table.get(), grid));
            } else if (!source.name().equals(Settings.FILE)) {
                unread(source.name()).ifPresent(records::add);
            }
        }
        records.forEach(file -> findings.addAll(file.findings()));
        checkCodes(together(stored, records), records, findings);
        if (!hasFaults(records, Table.CAPTURES)) {
            Fishing.of(records).requireCaptures(findings);
        }
        return new Intake(records, findings);
    }

    static Records read(Source source, Table table, Grid grid) throws IOException {
        Records records = Records.empty(source.name(), false, grid, Optional.empty());
        DelimitedText.read(source, table.reader(records), records.findings());
        return records;
    }

    /** Its warning is stored, so that it stands beside the results. */
    private static Optional<Records> unread(String name) {
        Records records = Records.empty(name, false, Grid.DEFAULT, Optional.empty());
        FileNames.explainUnread(name, records.findings());
        boolean quiet =
                !records.findings().hasErrors() && records.findings().warnings().isEmpty();
        return quiet ? Optional.empty() : Optional.of(records);
    }

    private static List<Records> together(List<Records> stored, List<Records> replacements) {
        SortedMap<String, Records> byName = new TreeMap<>();
        stored.forEach(file -> byName.put(file.file(), file));
        replacements.forEach(file -> byName.put(file.file(), file));
        return List.copyOf(byName.values());
    }

    /** Not while a table of species or codes has faults: every code in its lost rows would seem unknown. */
    static void checkCodes(List<Records> reference, List<Records> files, Findings findings) {
        if (!hasFaults(reference, Table.SPECIES) && !hasFaults(reference, Table.CAPTURE_CODES)) {
            Biology biology = new Biology(reference, findings);
            files.forEach(file -> biology.checkCodes(file, findings));
        }
    }

    private static boolean hasFaults(List<Records> files, Table table) {
        return files.stream()
                .anyMatch(file ->
                        file.findings().hasErrors() && Table.ofFile(file.file()).equals(Optional.of(table)));
    }
}
