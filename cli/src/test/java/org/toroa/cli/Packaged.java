package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.toroa.testing.Project;

/** The package, unpacked where a user might put it, with a working folder and a temporary folder of its own. */
record Packaged(Path home, Path work, Path temporary) {
    record Ended(int status, String out, String err) {}

    static Packaged unpack(Path directory) throws IOException, InterruptedException {
        return new Packaged(
                unpacked(),
                Files.createDirectories(directory.resolve("my work")),
                Files.createDirectories(directory.resolve("my tmp")));
    }

    /** Once for all tests and their JVMs, since a new copy's first command takes seconds. No test may write there. */
    private static synchronized Path unpacked() throws IOException, InterruptedException {
        String name = "toroa-" + System.getProperty("toroa.version");
        Path archive = Project.ROOT.resolve("cli/target/" + name + ".tar.gz");
        Path place = Project.ROOT.resolve("cli/target/my tools");
        Path home = place.resolve(name);
        try (FileChannel turn = FileChannel.open(
                place.resolveSibling("unpacked.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (!Files.exists(place)
                    || Files.getLastModifiedTime(place).compareTo(Files.getLastModifiedTime(archive)) < 0) {
                FileUtils.deleteDirectory(place.toFile());
                Files.createDirectories(place);
                assertThat(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", place.toString())
                                .start()
                                .waitFor())
                        .isZero();
                assertThat(new Packaged(home, place, place)
                                .command("--version")
                                .start()
                                .waitFor())
                        .isZero();
                assertThat(Folders.visible(home.resolve("lib")))
                        .as("the launcher's archive of classes")
                        .anyMatch(file -> Folders.name(file).endsWith(".jsa")
                                && file.toFile().length() > 0);
            }
        }
        return home;
    }

    ProcessBuilder command(Object... arguments) {
        List<String> words = new ArrayList<>(List.of(home.resolve("bin/toroa").toString()));
        List.of(arguments).forEach(argument -> words.add(argument.toString()));
        ProcessBuilder command = new ProcessBuilder(words)
                .directory(work.toFile())
                .redirectOutput(work.resolve("out.txt").toFile())
                .redirectError(work.resolve("err.txt").toFile());
        command.environment().put("TMPDIR", temporary.toString());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // It starts sooner so. ReleasedExamplesIT runs it with the launcher's own options.
        command.environment()
                .put(
                        "TOROA_JAVA_OPTIONS",
                        "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote");
        return command;
    }

    Ended run(Object... arguments) throws IOException, InterruptedException {
        return finish(command(arguments).start());
    }

    /** Every run must clean up after itself. */
    Ended finish(Process process) throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("it ends").isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(temporary).isEmptyDirectory();
        return new Ended(
                process.exitValue(),
                Files.readString(work.resolve("out.txt")),
                Files.readString(work.resolve("err.txt")));
    }
}
