package org.toroa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.proto.ingest.v1.ImportResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        header = "Make a new project of an export.",
        description = "For an administrator. Every revision is kept. If it is cut short, give the same command again.",
        footer = "%nExample:%n  toroa import ccsbt-2025.zip --project ccsbt-2025-copy")
final class ImportCommand extends ServerCommand {
    @Parameters(paramLabel = "FILE", description = "As toroa export wrote it.")
    private Path file = Path.of("");

    @Option(names = "--project", paramLabel = "NAME", description = "Default: the name that it had.")
    private @Nullable String project;

    @Override
    int run() throws IOException {
        Place place = Place.file(file.toString());
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw BadInputException.of(place, "This is not a file that can be read.", "Check the path.");
        }
        String exported = ExportFile.project(file)
                .orElseThrow(() -> BadInputException.of(
                        place, "This is not an export, or is cut short.", "Name a file that toroa export wrote."));
        ImportResponse imported = client().importProject(project == null ? exported : project, file);
        Terminal.print("Imported " + Words.quote(imported.getProject()) + ": "
                + Words.count(imported.getRevision(), "revision") + ", " + imported.getOutcomes()
                + " with a result or a failure.");
        return ExitStatus.DONE;
    }
}
