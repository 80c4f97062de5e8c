package org.toroa.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.toroa.testing.Project;

/** A JVM that a test kills and starts again. It is tuned to start quickly, and logs to cli/target/NAME.log. */
final class JavaProcess {
    /** Below the ports that the system gives to clients, which could take one while its server is down. */
    private static final AtomicInteger NEXT_PORT = new AtomicInteger(20_000);

    private final String name;
    private final ProcessBuilder command;
    private Process process;

    JavaProcess(String name, List<String> arguments, Map<String, String> environment) throws IOException {
        this.name = name;
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:MetaspaceSize=128m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-Xms96m",
                "-Xmx512m"));
        words.addAll(arguments);
        Path log = Files.writeString(Project.ROOT.resolve("cli/target/" + name + ".log"), "");
        command = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        command.environment().putAll(environment);
    }

    static int freePort() throws IOException {
        while (true) {
            try (ServerSocket trial =
                    new ServerSocket(NEXT_PORT.getAndIncrement(), 1, InetAddress.getLoopbackAddress())) {
                return trial.getLocalPort();
            } catch (BindException taken) {
                // The next may be free.
            }
        }
    }

    void startIfDown() {
        try {
            process = isAlive() ? process : command.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isAlive() {
        return process != null && process.isAlive();
    }

    boolean endedUnasked() {
        return process != null && !process.isAlive();
    }

    /** By SIGKILL. */
    void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
            process = null;
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
