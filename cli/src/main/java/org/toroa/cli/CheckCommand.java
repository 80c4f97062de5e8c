package org.toroa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toroa.ingest.project.FileCheck;
import org.toroa.ingest.project.FileNames;
import org.toroa.ingest.study.StudyFileCheck;
import org.toroa.ingest.table.CanonicalCsv;
import org.toroa.ingest.table.Table;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.table.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        header = "Read one file, and show what Toroa makes of it.",
        description =
                "Prints the file as canonical CSV, sorted and summed, on standard output, and any findings on"
                        + " standard error. If toroa.yaml is beside the file, that project's settings, species and codes apply.",
        footer = "%nExample:%n  toroa check logbook.csv --as effort-total")
final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A table, workbook, archive or map.")
    private Path file = Path.of("");

    @Option(
            names = "--as",
            paramLabel = "TABLE",
            completionCandidates = TableNames.class,
            description = "One of: ${COMPLETION-CANDIDATES}. Default: the one that the file's name starts with.")
    private @Nullable String table;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Override a setting, as in grid_degrees=1. file.KEY is a setting of this file, as in file.unit=hooks.")
    private List<String> overrides = new ArrayList<>();

    static final class TableNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return all().iterator();
        }

        static List<String> all() {
            return Stream.concat(Table.names().stream(), StudyFileCheck.tableNames().stream())
                    .toList();
        }
    }

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw BadInputException.of(
                    Place.file(file.toString()),
                    "This is not a file that can be read.",
                    Files.isDirectory(file) ? "Name one table in it, or use toroa run." : "Check the path.");
        }
        FileNames.checkSize(file.toString(), Files.size(file));
        Optional<StudyFileCheck> ofStudy =
                StudyFileCheck.of(file, Optional.ofNullable(table), FileCheck.expand(overrides));
        if (ofStudy.isPresent()) {
            ofStudy.get().findings().stopOnErrors();
            Terminal.result(ofStudy.get().canonicalCsv());
            Terminal.show(ofStudy.get().findings());
            return ExitStatus.DONE;
        }
        FileCheck check = FileCheck.of(file, Optional.ofNullable(table).map(CheckCommand::named), overrides);
        check.findings().stopOnErrors();
        Terminal.result(CanonicalCsv.of(check.table(), check.parts()));
        Terminal.show(check.findings());
        return ExitStatus.DONE;
    }

    private static Table named(String name) {
        return Spelling.find(Table.class, name)
                .orElseThrow(() -> BadInputException.of(
                        Place.PROJECT,
                        Words.quote(name) + " is no table.",
                        "Give --as with " + Words.either(TableNames.all()) + "."));
    }
}
