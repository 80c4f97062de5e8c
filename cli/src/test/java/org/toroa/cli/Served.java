package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.grpc.ConnectivityState;
import io.grpc.ManagedChannel;
import io.grpc.netty.NettyChannelBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toroa.cli.Packaged.Ended;
import org.toroa.testing.Project;

/** A toroa serve, started by the package's launcher on a free loopback port. Its output is in cli/target/served. */
final class Served implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("Toroa is ready at (\\S+:(\\d+))\n");

    private final Path data;
    private final List<String> arguments;
    private final Map<String, String> environment;
    private final Path out;
    private final Path err;
    private Process process;
    private String url;
    private int port;
    private ManagedChannel channel;

    private Served(Path data, List<String> arguments, Map<String, String> environment) throws IOException {
        this.data = data;
        this.arguments = arguments;
        this.environment = environment;
        Path logs = Files.createDirectories(Project.ROOT.resolve("cli/target/served"));
        err = Files.createTempFile(logs, Folders.name(data) + "-", ".err");
        out = Path.of(err.toString().replaceAll("err$", "out"));
    }

    static Served start(Path data, String... arguments) throws IOException {
        return start(data, List.of(arguments), Map.of());
    }

    /** Returns when it is ready. It starts quickly and samples slowly, unless TOROA_JAVA_OPTIONS is given. */
    static Served start(Path data, List<String> arguments, Map<String, String> environment) throws IOException {
        Served served = new Served(data, arguments, environment);
        served.restart();
        return served;
    }

    /** For one that should not start. */
    static Ended refused(Path data, List<String> arguments, Map<String, String> environment) throws IOException {
        try (Served served = new Served(data, arguments, environment)) {
            served.launch();
            return served.awaitEnd();
        }
    }

    private void launch() throws IOException {
        List<String> words = new ArrayList<>(
                List.of("sh", Project.ROOT.resolve("cli/src/package/bin/toroa").toString(), "serve"));
        words.addAll(List.of("--data", data.toString()));
        if (!arguments.contains("--port")) {
            words.addAll(List.of("--port", Integer.toString(port)));
        }
        words.addAll(arguments);
        ProcessBuilder command = new ProcessBuilder(words)
                .redirectOutput(out.toFile())
                .redirectError(ProcessBuilder.Redirect.appendTo(err.toFile()));
        command.environment().put("TOROA_LIB", Project.ROOT + "/cli/target/quarkus-app");
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment()
                .put(
                        "TOROA_JAVA_OPTIONS",
                        "-XX:TieredStopAtLevel=1 -Xmx2g -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote");
        command.environment().putAll(environment);
        process = command.start();
    }

    /** On the same port, so that its channel reconnects. One that still runs is stopped first. */
    void restart() throws IOException {
        if (process != null && process.isAlive()) {
            stop();
        }
        launch();
        try {
            await().atMost(Duration.ofMinutes(2))
                    .pollInterval(Duration.ofMillis(50))
                    .until(() -> !process.isAlive()
                            || READY.matcher(Files.readString(out)).matches());
            Matcher ready = READY.matcher(Files.readString(out));
            assertThat(ready.matches()).as("it starts: %s", err()).isTrue();
            url = ready.group(1);
            port = Integer.parseInt(ready.group(2));
        } catch (RuntimeException | AssertionError e) {
            kill();
            throw e;
        }
        if (channel != null) {
            channel.resetConnectBackoff();
            await().until(() -> channel.getState(false) != ConnectivityState.TRANSIENT_FAILURE);
        }
    }

    int port() {
        return port;
    }

    /** As it printed it. */
    String url() {
        return url;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    long pid() {
        return process.pid();
    }

    /** Without TLS or a token. It lasts over restarts. */
    synchronized ManagedChannel channel() {
        if (channel == null) {
            channel = NettyChannelBuilder.forAddress("127.0.0.1", port)
                    .usePlaintext()
                    .maxInboundMetadataSize(1 << 20)
                    .build();
        }
        return channel;
    }

    /** The standard error of all its starts so far. */
    String err() {
        try {
            return Files.readString(err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** By SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** By SIGTERM. */
    Ended stop() throws IOException {
        process.destroy();
        return awaitEnd();
    }

    Ended awaitEnd() throws IOException {
        process.onExit().orTimeout(1, TimeUnit.MINUTES).join();
        return new Ended(process.exitValue(), Files.readString(out), err());
    }

    @Override
    public synchronized void close() {
        if (channel != null) {
            channel.shutdownNow();
        }
        if (process != null) {
            kill();
        }
    }
}
