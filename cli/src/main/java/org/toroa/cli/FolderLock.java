package org.toroa.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps other processes from writing results to a folder. It ends with the process, and leaves no file behind unless that is killed. */
final class FolderLock implements AutoCloseable {
    private static final String NAME = ".toroa-lock";

    private final Path path;
    private final FileChannel file;

    private FolderLock(Path path) throws IOException {
        this.path = path;
        file = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Waits for its turn. */
    static FolderLock take(Path folder) throws IOException {
        while (true) {
            FolderLock lock = new FolderLock(folder.resolve(NAME));
            lock.await(folder);
            // The holder before may have removed the file that was waited on, and has then marked it.
            if (lock.file.size() == 0 && Files.exists(lock.path)) {
                return lock;
            }
            lock.file.close();
        }
    }

    private void await(Path folder) {
        try {
            if (file.tryLock() == null) {
                Terminal.progress("Waiting for another run to finish writing", 0.95);
                file.lock();
            }
        } catch (IOException e) {
            Terminal.say(
                    "warning: The disk of " + folder + " has no locks, so let only one run at a time write there.");
        }
    }

    @Override
    public void close() throws IOException {
        if (file.isOpen()) {
            try (file) {
                Files.deleteIfExists(path);
                file.write(ByteBuffer.allocate(1));
            }
        }
    }
}
