package org.toroa.sefra;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.toroa.ingest.batch.WholeProject;
import org.toroa.ingest.text.Source;
import org.toroa.models.method.Results;
import org.toroa.models.method.Steps;
import org.toroa.models.method.Work;
import org.toroa.platform.Version;
import org.toroa.platform.stage.InTurn;
import org.toroa.platform.stage.Made;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.wire.HeadlineWire;
import org.toroa.projection.output.ResultFiles;
import org.toroa.projection.report.Edition;
import org.toroa.testing.Assessed;
import org.toroa.testing.Project;

/** Takes a project through SEFRA's four steps, as toroa run does. Its files are left in target/results. */
final class Sefra {
    private Sefra() {}

    static Assessed assess(Project project, String... overrides) throws IOException {
        return assess(project.writeTo(newFolder()), overrides);
    }

    static Assessed assess(Path folder, String... overrides) throws IOException {
        WholeProject read;
        try (Stream<Path> files = Files.list(folder)) {
            read = WholeProject.read(
                    "test",
                    files.filter(Files::isRegularFile)
                            .map(file -> Source.of(file.getFileName().toString(), file))
                            .toList(),
                    List.of(overrides));
        }
        InTurn steps = new InTurn();
        steps.prepare(read.files(), read.inputSha256());
        try {
            steps.fit(done -> {});
            Work work = steps.work();
            Results results = Steps.project(work);
            steps.store(
                    Made.of(Stage.PROJECTION, ResultFiles.all(Edition.of("test", 1, Version.TOROA, work, results))));
            Path out = newFolder();
            for (Map.Entry<String, byte[]> file : steps.files().entrySet()) {
                Files.write(out.resolve(file.getKey()), file.getValue());
            }
            return new Assessed(HeadlineWire.write(1, work, results), out);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private static Path newFolder() throws IOException {
        return Files.createTempDirectory(
                Files.createDirectories(Project.ROOT.resolve("methods/sefra/target/results")), "run");
    }
}
