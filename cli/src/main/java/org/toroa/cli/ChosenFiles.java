package org.toroa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.toroa.ingest.project.FileNames;
import org.toroa.ingest.settings.SettingsReader;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;

/**
 * The files of the folders and files that a user names. The server knows each by its name alone.
 *
 * @param unread as in {@link ProjectFolder}
 */
record ChosenFiles(List<Path> files, List<String> unread) {
    static ChosenFiles of(List<Path> paths) throws IOException {
        Findings findings = new Findings();
        List<Path> files = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        for (Path path : paths) {
            Place place = Place.file(path.toString());
            if (!Files.isReadable(path)) {
                findings.error(
                        place,
                        Files.exists(path) ? "This cannot be read." : "There is no such file or folder.",
                        Files.exists(path) ? "Check its permissions." : "Check the path.");
            } else if (Files.isDirectory(path)) {
                ProjectFolder folder = ProjectFolder.list(path);
                files.addAll(folder.files());
                unread.addAll(folder.unread());
                if (folder.files().isEmpty()) {
                    findings.error(place, "This folder has no file that Toroa reads.", "Name one that holds tables.");
                }
            } else if (Files.isRegularFile(path) && FileNames.isRead(Folders.name(path))) {
                FileNames.checkSize(path.toString(), Files.size(path));
                files.add(path);
            } else {
                findings.error(place, "Toroa cannot read this kind of file.", "Save it as CSV or xlsx.");
            }
        }
        List<Path> distinct = oneOfEachName(files, findings);
        findings.stopOnErrors();
        return new ChosenFiles(distinct, unread.stream().distinct().toList());
    }

    private static List<Path> oneOfEachName(List<Path> files, Findings findings) throws IOException {
        Map<String, Path> byName = new LinkedHashMap<>();
        for (Path file : files) {
            Path earlier = byName.putIfAbsent(Folders.name(file), file);
            if (earlier != null && !Files.isSameFile(earlier, file)) {
                findings.error(
                        Place.file(file.toString()),
                        "This has the same name as " + earlier + ", and one would replace the other.",
                        "Rename one.");
            }
        }
        return List.copyOf(byName.values());
    }

    /** The name in toroa.yaml, or else that of its folder. Its other settings are for the server to judge. */
    Optional<String> projectName(List<String> overrides) throws IOException {
        for (Path file : files) {
            if (Folders.name(file).equals(Settings.FILE)) {
                String folder = ProjectFolder.nameOf(file.toAbsolutePath().resolveSibling("."));
                Records read = SettingsReader.read(Source.of(Settings.FILE, file), overrides, folder);
                Optional<String> name = read.settings().map(Settings::name).filter(SettingsReader::isName);
                if (name.isEmpty()) {
                    read.findings().stopOnErrors();
                }
                return name;
            }
        }
        return Optional.empty();
    }
}
