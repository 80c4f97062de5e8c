package org.toroa.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;

/** The folder of a run through the services. It is locked while its process lives, so a later run can tell one that was killed. */
final class TemporaryFolder {
    private static final String PREFIX = "toroa-run-";
    private static final String IN_USE = "in-use";

    private final Path path;
    private final FileChannel inUse;

    TemporaryFolder() throws IOException {
        path = Files.createTempDirectory(PREFIX);
        inUse = FileChannel.open(path.resolve(IN_USE), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        inUse.lock();
        // Until this byte is there, an unlocked file may be of a run that is just starting.
        inUse.write(ByteBuffer.allocate(1));
    }

    Path path() {
        return path;
    }

    /** The lock is held to the end, or another run could begin to clear it too. */
    void remove() throws IOException {
        try (inUse) {
            Folders.delete(path);
        }
    }

    static void clearAbandoned() {
        File[] folders =
                new File(System.getProperty("java.io.tmpdir")).listFiles((parent, name) -> name.startsWith(PREFIX));
        Stream.ofNullable(folders)
                .flatMap(Stream::of)
                .map(File::toPath)
                .filter(folder -> Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS))
                .forEach(TemporaryFolder::clearIfAbandoned);
    }

    private static void clearIfAbandoned(Path folder) {
        try (FileChannel inUse =
                FileChannel.open(folder.resolve(IN_USE), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            boolean isOwn = Files.getOwner(folder).getName().equals(System.getProperty("user.name"));
            if (isOwn && inUse.size() > 0 && inUse.tryLock() != null) {
                Folders.delete(folder);
            }
        } catch (IOException | UncheckedIOException e) {
            // It is another user's, or another run is clearing it.
        }
    }
}
