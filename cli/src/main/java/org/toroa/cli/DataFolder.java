package org.toroa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.toroa.broker.EmbeddedBroker;
import org.toroa.models.finding.BadInputException;

/** Where toroa serve keeps everything. One process holds it at a time, by a lock that ends with the process. */
record DataFolder(Path path, FileChannel marker) {
    private static final int FORMAT = 1;
    /** Empty until the first start has made the log. It also bears the lock. */
    private static final String MARKER = "toroa-format";

    private static final Pattern MARK = Pattern.compile("Toroa data, format (\\d{1,9})\\s*");
    private static final int LONGEST_MARK = 100;
    private static final long MEBIBYTE = 1 << 20;
    /** Kafka writes a little as it starts, whatever the reserve. */
    private static final long LEAST_ROOM = 4 * MEBIBYTE;

    /** Makes it if need be. A folder that is refused is left as it was. */
    static DataFolder open(Path named, long reserveBytes) throws IOException {
        Path path = named.toAbsolutePath().normalize();
        Folders.checkWritable(path);
        checkNothingElseIn(path);
        checkRoom(path, Math.max(reserveBytes, LEAST_ROOM));
        Files.createDirectories(path);
        DataFolder folder = new DataFolder(
                path,
                FileChannel.open(
                        path.resolve(MARKER),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE));
        if (folder.marker.tryLock() == null) {
            throw new CommandFailedException(
                    "Another toroa serve is using " + path + ". Stop it first, or name another folder with --data.");
        }
        folder.checkFormat();
        folder.makePrivate();
        Folders.delete(folder.uploads());
        Files.createDirectory(folder.uploads());
        return folder;
    }

    Path log() {
        return path.resolve("log");
    }

    Path uploads() {
        return path.resolve("uploads");
    }

    /** From now on a missing log is a loss, and not a fresh start. */
    void markMade() throws IOException {
        if (marker.size() == 0) {
            marker.write(ByteBuffer.wrap(("Toroa data, format " + FORMAT + "\n").getBytes(UTF_8)), 0);
            marker.force(true);
        }
    }

    /** A forgotten flag would otherwise open every agency's records to every user of the machine. */
    void checkAuthentication(boolean configured) throws IOException {
        Path sign = path.resolve("needs-tokens");
        if (configured) {
            Files.write(sign, new byte[0]);
        } else if (Files.exists(sign)) {
            throw BadInputException.about(
                    path,
                    "This folder has been served with tokens. Without, every caller would be its administrator.",
                    "Give --keys or --oidc-issuer as before. If you mean to open it, delete " + sign + ".");
        }
    }

    boolean full() {
        return path.toFile().getUsableSpace() < LEAST_ROOM;
    }

    private static void checkNothingElseIn(Path path) throws IOException {
        if (Files.exists(path) && !Files.exists(path.resolve(MARKER))) {
            try (Stream<Path> entries = Files.list(path)) {
                // A disk of its own comes with lost+found.
                if (entries.anyMatch(entry -> !Folders.name(entry).equals("lost+found"))) {
                    throw BadInputException.about(
                            path,
                            "This folder holds something other than a Toroa server's data.",
                            "Name a new or empty folder with --data.");
                }
            }
        }
    }

    private static void checkRoom(Path path, long needed) {
        long free = Folders.nearestExisting(path).toFile().getUsableSpace();
        if (free < needed) {
            throw new CommandFailedException("The disk that holds " + path + " is full: it has " + free / MEBIBYTE
                    + " MiB free, and Toroa keeps " + needed / MEBIBYTE + " MiB in reserve. Nothing is lost."
                    + " Free some space, or move the folder to a larger disk.");
        }
    }

    private void checkFormat() throws IOException {
        // Read through the locked channel: closing any other on the same file would drop the lock.
        String text = new String(Channels.newInputStream(marker).readNBytes(LONGEST_MARK), UTF_8);
        if (text.isEmpty()) {
            return;
        }
        Matcher mark = MARK.matcher(text);
        if (!mark.matches()) {
            throw BadInputException.about(
                    path, "Its file " + MARKER + " is damaged.", "Restore the folder from a backup.");
        }
        if (Integer.parseInt(mark.group(1)) > FORMAT) {
            throw BadInputException.about(
                    path,
                    "A later Toroa wrote this folder, in format " + mark.group(1) + "; this one reads format " + FORMAT
                            + ".",
                    "Upgrade Toroa.");
        }
        if (!EmbeddedBroker.holdsLog(log())) {
            throw BadInputException.about(
                    path,
                    "Its log is missing.",
                    "Restore the whole folder from a backup, or name a new folder to start afresh.");
        }
    }

    private void makePrivate() throws IOException {
        try {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        } catch (FileSystemException | UnsupportedOperationException e) {
            throw BadInputException.about(
                    path,
                    "This folder cannot be made private, and it will hold every agency's records.",
                    "Name a folder that you own.");
        }
    }
}
