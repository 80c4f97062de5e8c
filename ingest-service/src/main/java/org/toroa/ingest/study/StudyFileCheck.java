package org.toroa.ingest.study;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.toroa.ingest.settings.ReadingRules;
import org.toroa.ingest.settings.SettingsReader;
import org.toroa.ingest.table.Table;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.Findings;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.study.DataTable;
import org.toroa.models.study.Node;
import org.toroa.models.study.ProjectKind;
import org.toroa.models.table.CsvTable;

/** One of a study's own tables, read as a submission would read it. */
public record StudyFileCheck(List<DataTable> tables, Findings findings) {
    public static List<String> tableNames() {
        return Stream.of(ProjectKind.values())
                .flatMap(kind -> kind.rules().tables().stream())
                .distinct()
                .toList();
    }

    /** Empty if neither the stated table nor a toroa.yaml beside the file makes it a study's. */
    public static Optional<StudyFileCheck> of(Path path, Optional<String> stated, List<String> overrides)
            throws IOException {
        Source file = Source.of(String.valueOf(path.getFileName()), path);
        Path yaml = path.toAbsolutePath().resolveSibling(Settings.FILE);
        Findings findings = new Findings();
        Optional<Settings> project = Optional.empty();
        if (Files.isRegularFile(yaml)) {
            Records read = SettingsReader.read(Source.of(Settings.FILE, yaml), overrides, "");
            project = read.settings();
            read.findings().errors().forEach(findings::error);
        }
        if (project.isPresent() && project.get().kind() != ProjectKind.SEFRA) {
            findings.stopOnErrors();
        }
        Optional<Settings> settings = project;
        Optional<String> table = stated.or(
                        () -> settings.flatMap(given -> given.kind().rules().tableOf(file.name(), given.own())))
                .or(() -> tableNames().stream()
                        .filter(name -> settings.isEmpty()
                                && Table.plainName(file.name()).startsWith(name))
                        .findFirst());
        Optional<ProjectKind> kind = table.flatMap(
                name -> Stream.concat(settings.map(Settings::kind).stream(), Stream.of(ProjectKind.values()))
                        .filter(one -> one.rules().tables().contains(name))
                        .findFirst());
        if (kind.isEmpty()) {
            return Optional.empty();
        }
        ReadingRules rules = settings.map(ReadingRules::of).orElseGet(() -> SettingsReader.rules(overrides, findings));
        Records records = StudyReader.read(
                kind.get(), table.orElseThrow(), file, rules.files().of(file.name()), rules.grid());
        findings.addAll(records.findings());
        return Optional.of(new StudyFileCheck(records.tables(), findings));
    }

    /** Of a file that has no error. */
    public byte[] canonicalCsv() {
        CsvTable csv = new CsvTable(tables.get(0).columns());
        tables.get(0)
                .lines()
                .forEach(line -> csv.row(line.cells().stream()
                        .map(cell -> cell.startsWith("-") && Node.parse(cell).isPresent() ? new BigDecimal(cell) : cell)
                        .toList()));
        return csv.toBytes();
    }
}
