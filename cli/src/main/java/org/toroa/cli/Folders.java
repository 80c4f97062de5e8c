package org.toroa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.toroa.models.finding.BadInputException;

/** What the commands do alike with folders. */
final class Folders {
    private Folders() {}

    /** Finds out before the work, not after it, that a folder cannot be made or written to. */
    static void checkWritable(Path folder) {
        Path existing = nearestExisting(folder);
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw BadInputException.about(
                    folder,
                    "Nothing can be written here: " + existing
                            + (Files.isDirectory(existing) ? " is read-only." : " is a file."),
                    "Name another folder.");
        }
    }

    /** The folder itself, or the one in which it would be made. */
    static Path nearestExisting(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        return existing;
    }

    /** In order of name, without hidden files and the lock files of Office. */
    static List<Path> visible(Path folder) throws IOException {
        return all(folder).stream()
                .filter(entry -> !name(entry).startsWith(".") && !name(entry).startsWith("~$"))
                .toList();
    }

    static List<Path> all(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> entries = Files.walk(folder)) {
                for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(entry);
                }
            }
        }
    }
}
