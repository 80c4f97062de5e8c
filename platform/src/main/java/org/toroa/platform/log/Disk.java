package org.toroa.platform.log;

import java.nio.file.Path;
import java.util.Optional;
import org.apache.kafka.common.KafkaException;

/** The disk of an embedded broker. Kafka halts when a write fails, so Toroa stops writing while there is still room. */
public record Disk(Optional<Path> directory, long reserveBytes) {
    public static final Disk UNWATCHED = new Disk(Optional.empty(), 0);

    /** Like any trouble with Kafka, it is worth a retry. */
    public static final class FullException extends KafkaException {
        private static final long serialVersionUID = 1;

        FullException(String message) {
            super(message);
        }
    }

    public boolean hasRoom() {
        return freeBytes() >= reserveBytes;
    }

    public void requireRoomFor(long bytes) {
        long free = freeBytes();
        if (free - bytes < reserveBytes) {
            throw new FullException("The server's disk is full: " + (free >> 20) + " MiB is free, and Toroa keeps "
                    + (reserveBytes >> 20) + " MiB in reserve. All that it has acknowledged is safe."
                    + " It goes on by itself once its operator frees some space.");
        }
    }

    private long freeBytes() {
        return directory.map(path -> path.toFile().getUsableSpace()).orElse(Long.MAX_VALUE);
    }
}
