package org.toroa.ingest.project;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toroa.ingest.settings.ReadingRules;
import org.toroa.ingest.settings.SettingsReader;
import org.toroa.ingest.table.Table;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.project.Biology;
import org.toroa.models.project.Fishing;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;

/**
 * A submission, read and checked. Checks that need the whole cube are the overlap stage's.
 *
 * @param records of each sheet that there is anything to keep of, and of the built-in biology
 */
public record Intake(List<Records> records, Findings findings) {
    /** Takes the settings and biology that the project already has in {@code stored}. */
    public static Intake of(String project, List<Source> sources, List<String> overrides, List<Records> stored)
            throws IOException {
        Findings findings = new Findings();
        List<Records> records = new ArrayList<>(BuiltInBiology.read());
        List<Source> files = new ArrayList<>(sources);
        files.sort(Comparator.comparing(Source::name));
        Optional<Source> yaml =
                files.stream().filter(file -> file.name().equals(Settings.FILE)).findFirst();
        if (yaml.isPresent()) {
            files.remove(yaml.get());
            records.add(SettingsReader.read(yaml.get(), overrides, project));
        } else if (!overrides.isEmpty() || stored.isEmpty()) {
            findings.error(Place.file(Settings.FILE), "This file is missing.", "Send it with the tables.");
        }
        ReadingRules rules = rules(together(stored, records));
        Naming naming = Naming.read(files, rules);
        records.addAll(naming.records());
        UnaryOperator<String> codes = new Biology(together(stored, records), new Findings())::codeOfName;
        boolean capturesAreSound = true;
        for (Source file : files) {
            List<Table> tables = ProjectFile.tables(file.name(), rules.files());
            if (!Naming.covers(tables)) {
                ProjectFile reader = new ProjectFile(file, files, rules, codes);
                List<Records> parts = tables.isEmpty() ? reader.readUnassigned() : reader.read(tables);
                records.addAll(parts);
                capturesAreSound &= !(tables.contains(Table.CAPTURES) && hasErrors(parts));
            }
        }
        if (stored.isEmpty() && !hasErrors(records)) {
            // Kept with the settings, so that it stands beside the results.
            records.stream()
                    .filter(file -> file.settings().isPresent())
                    .forEach(settings -> rules.grouping().checkAllUsed(Fishing.of(records), settings.findings()));
        }
        records.forEach(file -> findings.addAll(file.findings()));
        if (yaml.isPresent() && stored.isEmpty()) {
            Stream<String> names = Stream.concat(
                    files.stream().map(Source::name), records.stream().map(Records::file));
            rules.files().checkAllUsed(names.toList(), findings);
        }
        naming.checkCodes(together(stored, records), records, findings);
        if (capturesAreSound) {
            Fishing.of(records).requireCaptures(findings);
        }
        return new Intake(records, findings);
    }

    static ReadingRules rules(List<Records> files) {
        return files.stream()
                .flatMap(file -> file.settings().stream())
                .findFirst()
                .map(ReadingRules::of)
                .orElseGet(ReadingRules::none);
    }

    static boolean hasErrors(List<Records> parts) {
        return parts.stream().anyMatch(part -> part.findings().hasErrors());
    }

    private static List<Records> together(List<Records> stored, List<Records> replacements) {
        Set<String> replaced = replacements.stream().map(Records::source).collect(Collectors.toSet());
        return Stream.concat(stored.stream().filter(file -> !replaced.contains(file.source())), replacements.stream())
                .toList();
    }
}
