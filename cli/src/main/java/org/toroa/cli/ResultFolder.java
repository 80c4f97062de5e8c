package org.toroa.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.toroa.ingest.project.FileNames;
import org.toroa.ingest.table.Table;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Settings;
import org.toroa.proto.projection.v1.Result;

/** Where results go. Earlier ones are replaced only once all the new files are on the disk. */
record ResultFolder(Path path) {
    static final String RUN_RECORD = "run.json";
    /** Held while files are swapped, and at shutdown, so that Ctrl-C cannot leave half of each result. */
    static final Object SWAP = new Object();

    /** Writes one file's content. */
    interface Supplier {
        void write(String name, OutputStream file) throws IOException;
    }

    static ResultFolder at(Path path) {
        Folders.checkWritable(path);
        if (Files.exists(path.resolve(Settings.FILE))) {
            throw BadInputException.of(
                    Place.file(path.toString()),
                    "This is a project's folder, where results would overwrite input or be taken for it.",
                    "Give --out another folder.");
        }
        return new ResultFolder(path);
    }

    /** An agency's folder has no toroa.yaml to tell it by. */
    void checkHoldsNoInput() throws IOException {
        if (Files.isDirectory(path) && !Files.exists(path.resolve(RUN_RECORD))) {
            for (Path entry : Folders.visible(path)) {
                String name = Folders.name(entry);
                if (Files.isRegularFile(entry)
                        && FileNames.isRead(name)
                        && Table.ofFile(name).isPresent()) {
                    throw BadInputException.of(
                            Place.file(path.toString()),
                            "This folder holds " + Words.quote(name)
                                    + ": results would overwrite input or be taken for it.",
                            "Give --out another folder.");
                }
            }
        }
    }

    /** Returns the files of an earlier result that were removed, since they would be taken for this one's. */
    List<String> write(Result result, Supplier content) throws IOException {
        List<String> stale = !Files.exists(path.resolve(RUN_RECORD))
                ? List.of()
                : Folders.visible(path).stream()
                        .filter(Files::isRegularFile)
                        .map(Folders::name)
                        .filter(name -> !result.getFilesList().contains(name))
                        .filter(name -> name.matches("(own|released)-[a-z0-9-]+\\.csv")
                                || result.getFilesWithheldList().contains(name)
                                || result.getFilesExpiredList().contains(name))
                        .toList();
        replace(result.getFilesList(), stale, content);
        return stale;
    }

    void write(List<String> names, Supplier content) throws IOException {
        replace(names, List.of(), content);
    }

    private void replace(List<String> names, List<String> stale, Supplier content) throws IOException {
        for (String name : names) {
            if (!name.matches("[a-z][a-z0-9-]*\\.[a-z0-9]+") || Files.isDirectory(path.resolve(name))) {
                throw new CommandFailedException("No file " + Words.quote(name) + " can be written in " + path + ".");
            }
        }
        Path staging = Files.createTempDirectory(Files.createDirectories(path), ".toroa-");
        staging.toFile().deleteOnExit();
        try {
            for (String name : names) {
                staging.resolve(name).toFile().deleteOnExit();
                try (OutputStream file = Files.newOutputStream(staging.resolve(name))) {
                    content.write(name, file);
                }
            }
            synchronized (SWAP) {
                for (String name : stale) {
                    Files.deleteIfExists(path.resolve(name));
                }
                for (String name : names) {
                    Files.move(staging.resolve(name), path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } finally {
            Folders.delete(staging);
        }
    }
}
