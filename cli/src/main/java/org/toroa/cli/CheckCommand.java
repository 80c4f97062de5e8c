package org.toroa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.toroa.ingest.project.FileCheck;
import org.toroa.ingest.project.FileNames;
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
        description = "Prints the file as canonical CSV, sorted and summed, on standard output, and any findings on"
                + " standard error. If toroa.yaml is beside the file, that project's grid, species and codes apply.",
        footer = "%nExample:%n  toroa check logbook.csv --as effort-total")
final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A CSV file.")
    private Path file = Path.of("");

    @Option(
            names = "--as",
            paramLabel = "TABLE",
            completionCandidates = TableNames.class,
            description = "One of: ${COMPLETION-CANDIDATES}. Default: the one that the file's name starts with.")
    private @Nullable String table;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override a setting, as in grid_degrees=1.")
    private List<String> overrides = new ArrayList<>();

    static final class TableNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Table.names().iterator();
        }
    }

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw BadInputException.of(
                    Place.file(file.toString()), "This is not a file that can be read.", "Check the path.");
        }
        FileNames.checkSize(file.toString(), Files.size(file));
        Table chosen = table();
        FileCheck check = FileCheck.of(file, chosen, overrides);
        check.findings().stopOnErrors();
        Terminal.result(CanonicalCsv.of(chosen, check.records()));
        Terminal.show(check.findings());
        return ExitStatus.DONE;
    }

    private Table table() {
        String given = table;
        Optional<Table> found =
                given == null ? Table.ofFile(String.valueOf(file.getFileName())) : Spelling.find(Table.class, given);
        return found.orElseThrow(() -> BadInputException.of(
                Place.PROJECT,
                given == null
                        ? "The file's name does not say which table it is."
                        : Words.quote(given) + " is no table.",
                "Give --as with " + Words.either(Table.names()) + "."));
    }
}
