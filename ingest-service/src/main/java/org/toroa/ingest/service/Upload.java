package org.toroa.ingest.service;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.toroa.ingest.project.FileNames;
import org.toroa.ingest.text.Source;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.platform.log.Blobs;

/** The files of one submission, held on disk while they arrive and are read. */
final class Upload implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Upload.class);
    /** So that the event that names them stays well under Kafka's limit of 1 MiB. */
    private static final int MOST_FILES = 1000;

    private static final int LONGEST_NAME = 255;

    private record Held(String name, Path path, MessageDigest digest) {}

    private final Path directory;
    private final Map<String, Held> files = new LinkedHashMap<>();
    private @Nullable Held current;

    Upload(Path directory) {
        this.directory = directory;
    }

    void begin(String name) throws IOException {
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.startsWith("built-in ")) {
            throw BadInputException.of(Place.PROJECT, Words.quote(name) + " cannot be a file's name.", "Rename it.");
        }
        if (files.containsKey(name)) {
            throw BadInputException.of(Place.file(name), "This file is sent twice.", "Send it once.");
        }
        if (files.size() == MOST_FILES) {
            throw BadInputException.of(
                    Place.file(name), "There are more than " + MOST_FILES + " files.", "Join files of one table.");
        }
        current = new Held(name, Files.createTempFile(directory, "toroa-upload", ""), Blobs.sha256());
        files.put(name, current);
    }

    void append(ByteString content) throws IOException {
        if (current == null) {
            throw BadInputException.of(Place.PROJECT, "Content came before any file name.", "Send the name first.");
        }
        FileNames.checkSize(current.name(), Files.size(current.path()) + content.size());
        current.digest().update(content.asReadOnlyByteBuffer());
        try (OutputStream file = Files.newOutputStream(current.path(), StandardOpenOption.APPEND)) {
            content.writeTo(file);
        }
    }

    List<Source> sources() {
        return files.values().stream()
                .map(held -> Source.of(held.name(), held.path()))
                .toList();
    }

    /** Of the files that are read, by name. Call it once, when all have arrived. */
    Map<String, String> sha256() {
        Map<String, String> hashes = new HashMap<>();
        files.forEach((name, held) -> {
            if (FileNames.isRead(name)) {
                hashes.put(name, HexFormat.of().formatHex(held.digest().digest()));
            }
        });
        return hashes;
    }

    @Override
    public void close() {
        for (Held held : files.values()) {
            try {
                Files.deleteIfExists(held.path());
            } catch (IOException e) {
                LOG.warnf("%s could not be removed: %s", held.path(), e);
            }
        }
    }
}
