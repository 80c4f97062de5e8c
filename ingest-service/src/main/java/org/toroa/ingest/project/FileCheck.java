package org.toroa.ingest.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.toroa.ingest.settings.SettingsReader;
import org.toroa.ingest.table.Table;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.Findings;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;

/** One file, read as a submission would read it. In a project's folder it gets that project's grid, species and codes. */
public record FileCheck(Records records, Findings findings) {
    public static FileCheck of(Path file, Table table, List<String> overrides) throws IOException {
        Findings findings = new Findings();
        List<Records> reference = new ArrayList<>(BuiltInBiology.read());
        Path yaml = file.toAbsolutePath().resolveSibling(Settings.FILE);
        Grid grid;
        if (Files.isRegularFile(yaml)) {
            reference.add(SettingsReader.read(Source.of(Settings.FILE, yaml), overrides, ""));
            grid = reference.get(reference.size() - 1).grid();
            reference.addAll(namesBeside(file, yaml));
        } else {
            grid = SettingsReader.grid(overrides, findings);
        }
        Records records = Intake.read(Source.of(String.valueOf(file.getFileName()), file), table, grid);
        reference.add(records);
        reference.forEach(read -> findings.addAll(read.findings()));
        Intake.checkCodes(reference, List.of(records), findings);
        return new FileCheck(records, findings);
    }

    private static List<Records> namesBeside(Path file, Path yaml) throws IOException {
        List<Records> tables = new ArrayList<>();
        try (Stream<Path> siblings = Files.list(yaml.resolveSibling(""))) {
            for (Path sibling : siblings.sorted().toList()) {
                String name = String.valueOf(sibling.getFileName());
                Optional<Table> table =
                        FileNames.table(name).filter(found -> found == Table.SPECIES || found == Table.CAPTURE_CODES);
                if (table.isPresent() && !Files.isSameFile(sibling, file)) {
                    tables.add(Intake.read(Source.of(name, sibling), table.get(), Grid.DEFAULT));
                }
            }
        }
        return tables;
    }
}
