package org.toroa.ingest.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file as a user sent it. Its name is only ever shown or matched, never used as a path. */
public record Source(String name, Content content) {
    /** Can be opened more than once. */
    public interface Content {
        InputStream open() throws IOException;
    }

    /** Without any archive or folder that holds it. */
    public String baseName() {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    public static Source of(String name, Path file) {
        return new Source(name, () -> Files.newInputStream(file));
    }
}
