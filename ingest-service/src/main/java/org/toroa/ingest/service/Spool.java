package org.toroa.ingest.service;

import com.google.rpc.Code;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.log.Disk;

/** Holds one call's bytes on disk while they arrive and are read, within the quota. Closing it removes them. */
final class Spool implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Spool.class);

    private final Path directory;
    private final Disk disk;
    private final long mostBytes;
    private final List<Held> all = new ArrayList<>();
    private long bytes;

    /** One temporary file, which only this user can read. */
    final class Held {
        private final Path path;
        private final MessageDigest digest = Blobs.sha256();
        private @Nullable OutputStream out;
        private long size;
        private String sha256 = "";

        private Held(Path path) {
            this.path = path;
        }

        void append(byte[] content) {
            bytes += content.length;
            if (mostBytes > 0 && bytes > mostBytes) {
                throw Refusals.of(
                        Code.RESOURCE_EXHAUSTED,
                        "This is more than the " + mostBytes
                                + " bytes that this server takes at once (toroa.quota.submission-bytes). Nothing was stored.");
            }
            disk.requireRoomFor(content.length);
            size += content.length;
            digest.update(content);
            try {
                if (out == null) {
                    out = new BufferedOutputStream(Files.newOutputStream(path));
                }
                out.write(content);
            } catch (IOException e) {
                throw noRoom(e);
            }
        }

        /** No more is to come. */
        void finish() {
            if (sha256.isEmpty()) {
                sha256 = HexFormat.of().formatHex(digest.digest());
                try {
                    if (out != null) {
                        out.close();
                    }
                } catch (IOException e) {
                    throw noRoom(e);
                }
                out = null;
            }
        }

        Path path() {
            return path;
        }

        long size() {
            return size;
        }

        /** Once it is finished. */
        String sha256() {
            return sha256;
        }
    }

    /** With {@code mostBytes} of 0, there is no limit. */
    Spool(Path directory, Disk disk, long mostBytes) {
        this.directory = directory;
        this.disk = disk;
        this.mostBytes = mostBytes;
    }

    Held hold() {
        try {
            all.add(new Held(Files.createTempFile(directory, "toroa-upload", "")));
        } catch (IOException e) {
            throw noRoom(e);
        }
        return all.get(all.size() - 1);
    }

    private static RuntimeException noRoom(IOException fault) {
        LOG.warnf("An upload could not be held: %s", fault);
        return Refusals.of(
                Code.RESOURCE_EXHAUSTED,
                "The server could not hold the upload: its disk may be full. Nothing was stored. Tell its operator.");
    }

    @Override
    public void close() {
        for (Held held : all) {
            try (OutputStream unused = held.out) {
                Files.deleteIfExists(held.path);
            } catch (IOException e) {
                LOG.warnf("%s could not be closed and removed: %s", held.path, e);
            }
        }
    }
}
