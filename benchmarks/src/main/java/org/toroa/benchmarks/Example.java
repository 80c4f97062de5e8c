package org.toroa.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.toroa.ingest.project.Intake;
import org.toroa.ingest.settings.SettingsReader;
import org.toroa.ingest.text.Source;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.overlap.assessment.Assembly;

/** An example project, read once, and assessed under any settings without the services. */
final class Example {
    private final Path folder;
    private final List<Records> tables;

    /** Takes the fishery groups whose files of observed effort and captures are to be left out. */
    Example(Path folder, List<String> unobserved) throws IOException {
        this.folder = folder;
        tables = read(folder).stream()
                .filter(file -> file.settings().isEmpty())
                .filter(file -> unobserved.stream()
                        .noneMatch(group -> file.file().matches("(?i)(captures|effort-observed)-" + group + "\\..*")))
                .toList();
    }

    static List<Records> read(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Source> sources = files.filter(Files::isRegularFile)
                    .map(file -> Source.of(folder.relativize(file).toString(), file))
                    .toList();
            Intake intake = Intake.of("simulated", sources, List.of(), List.of());
            intake.findings().stopOnErrors();
            return intake.records();
        }
    }

    /** Takes settings as {@code --set} does. */
    Assessment assess(List<String> settings) throws IOException {
        List<Records> files = new ArrayList<>(tables);
        files.add(SettingsReader.read(Source.of(Settings.FILE, folder.resolve(Settings.FILE)), settings, "example"));
        return Assembly.of(files, new TreeMap<>()).assessment();
    }
}
