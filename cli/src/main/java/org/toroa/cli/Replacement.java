package org.toroa.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Puts one result's files in the place of another's. The new ones are written apart. Then all the old ones go, run.json first, before any new one
 * comes, run.json last. So wherever the process is killed, the folder holds files of one result only, and holds run.json only if they are whole.
 */
final class Replacement implements AutoCloseable {
    /** While it is there, the folder may hold part of a result. */
    static final String STAGING = ".toroa-writing";

    /** Lists the files that were written, for a later Toroa that lacks their method and so could not tell them. */
    private static final String RECORD = ".toroa-files";

    private static final int LONGEST_HEADER = 1 << 16;

    private final Path folder;
    private final Path staging;
    private final FolderLock lock;
    private final List<String> record = new ArrayList<>();
    private boolean partial;
    private boolean closed;

    /** Waits for any other process that is writing here. */
    Replacement(Path folder) throws IOException {
        this.folder = folder;
        staging = folder.resolve(STAGING);
        lock = FolderLock.take(Files.createDirectories(folder));
        partial = Files.exists(staging) && !Files.exists(folder.resolve(ResultFolder.RUN_RECORD));
        Runtime.getRuntime().addShutdownHook(new Thread(this::abandon, "clean-up"));
    }

    static String header(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            return new String(content.readNBytes(LONGEST_HEADER), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("");
        }
    }

    /** Its line in the record. */
    static String describe(Path file) throws IOException {
        return Folders.name(file) + " " + header(file).hashCode();
    }

    List<String> recorded() throws IOException {
        return Files.isRegularFile(folder.resolve(RECORD))
                ? Files.readAllLines(folder.resolve(RECORD), StandardCharsets.ISO_8859_1)
                : List.of();
    }

    /** Clears what a killed run left unfinished. The first release wrote in folders such as .toroa-123. */
    synchronized void begin() throws IOException {
        checkOpen();
        for (Path entry : Folders.all(folder)) {
            if (Folders.name(entry).matches("\\.toroa-\\d+")) {
                Folders.delete(entry);
            }
        }
        for (Path file : Folders.all(Files.createDirectories(staging))) {
            Folders.delete(file);
        }
    }

    void write(String name, ResultFolder.Supplier content) throws IOException {
        try (OutputStream file = create(name)) {
            content.write(name, file);
        }
        record.add(describe(staging.resolve(name)));
    }

    private synchronized OutputStream create(String name) throws IOException {
        checkOpen();
        return Files.newOutputStream(staging.resolve(name));
    }

    /** Ctrl-C waits for this to end. */
    synchronized void swap(List<String> names, List<String> stale) throws IOException {
        checkOpen();
        partial = true;
        Files.deleteIfExists(folder.resolve(ResultFolder.RUN_RECORD));
        for (String name : Stream.concat(names.stream(), stale.stream()).toList()) {
            Files.deleteIfExists(folder.resolve(name));
        }

        Files.move(
                Files.write(staging.resolve(RECORD), record), folder.resolve(RECORD), StandardCopyOption.ATOMIC_MOVE);
        for (String name : names.stream()
                .sorted(Comparator.comparing(ResultFolder.RUN_RECORD::equals))
                .toList()) {
            Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        partial = false;
    }

    private void checkOpen() throws IOException {
        if (closed) {
            throw new InterruptedIOException();
        }
    }

    private void abandon() {
        Terminal.silence();
        try {
            close();
        } catch (IOException e) {
            // The next run clears it.
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (!closed) {
            closed = true;
            try (lock) {
                if (!partial) {
                    Folders.delete(staging);
                }
            }
        }
    }
}
