package org.toroa.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Settings;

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

    void write(List<String> names, Supplier content) throws IOException {
        for (String name : names) {
            if (!name.matches("[a-z][a-z-]*\\.[a-z]+") || Files.isDirectory(path.resolve(name))) {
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
                for (String name : names) {
                    Files.move(staging.resolve(name), path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } finally {
            Folders.delete(staging);
        }
    }
}
