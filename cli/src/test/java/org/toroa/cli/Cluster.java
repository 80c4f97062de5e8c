package org.toroa.cli;

import static org.awaitility.Awaitility.await;

import io.grpc.ManagedChannel;
import io.grpc.netty.NettyChannelBuilder;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.toroa.broker.test.TestBroker;
import org.toroa.proto.projection.v1.Result;
import org.toroa.testing.Assessed;
import org.toroa.testing.Project;

/** The four packaged services, each a process of its own, on one broker. All tests that ask for it share one. */
final class Cluster implements AutoCloseable {
    static final List<String> SERVICES = List.of("ingest", "overlap", "fit", "projection");

    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Cluster.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(Cluster.class)
                    .started();
        }
    }

    private final Path directory;
    private final TestBroker broker;
    private final Map<String, Integer> ports = new HashMap<>();
    private final Map<String, Process> processes = new HashMap<>();
    private final Map<String, ManagedChannel> channels = new HashMap<>();

    Cluster() throws IOException {
        directory = Files.createTempDirectory("toroa-cluster");
        broker = TestBroker.start(directory.resolve("log"));
    }

    private Cluster started() {
        if (processes.isEmpty()) {
            SERVICES.forEach(this::start);
            SERVICES.forEach(this::awaitReady);
        }
        return this;
    }

    private void start(String service) {
        try {
            try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                ports.put(service, free.getLocalPort());
            }
            ProcessBuilder java = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:+UseSerialGC",
                            "-XX:MetaspaceSize=128m",
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UnlockDiagnosticVMOptions",
                            "-XX:-BytecodeVerificationRemote",
                            "-Xms128m",
                            "-Xmx1g",
                            "-Djava.io.tmpdir=" + directory,
                            "-jar",
                            Project.ROOT
                                    .resolve(service + "-service/target/quarkus-app/quarkus-run.jar")
                                    .toString())
                    .redirectErrorStream(true)
                    .redirectOutput(Project.ROOT
                            .resolve("cli/target/" + service + "-" + ports.get(service) + ".log")
                            .toFile());
            java.environment().put("QUARKUS_HTTP_PORT", ports.get(service).toString());
            java.environment().put("TOROA_KAFKA_BOOTSTRAP_SERVERS", broker.bootstrapServers());
            java.environment().put("TOROA_KAFKA_PARTITIONS", "3");
            java.environment().put("TOROA_KAFKA_REPLICA_ID", "only");
            processes.put(service, java.start());
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private void awaitReady(String service) {
        await().atMost(Duration.ofMinutes(2))
                .failFast(
                        service + " ended: see its log in cli/target",
                        () -> !processes.get(service).isAlive())
                .ignoreException(ConnectException.class)
                .until(() -> get(service, "/q/health/ready").statusCode() == 200);
        channels.put(
                service,
                NettyChannelBuilder.forAddress("127.0.0.1", ports.get(service))
                        .usePlaintext()
                        .build());
    }

    void kill(String service) throws InterruptedException {
        channels.get(service).shutdownNow();
        processes.get(service).destroyForcibly().waitFor();
    }

    void revive(String service) {
        start(service);
        awaitReady(service);
    }

    HttpResponse<String> get(String service, String path) throws IOException, InterruptedException {
        URI address = URI.create("http://127.0.0.1:" + ports.get(service) + path);
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString());
    }

    ManagedChannel channel(String service) {
        return channels.get(service);
    }

    Client client() {
        return new Client(channel("ingest"), channel("projection"));
    }

    /** Under a name that no other project has. */
    ProjectFolder folder(Project project) throws IOException {
        return ProjectFolder.open(project.writeTo(Files.createTempDirectory(directory, "project")));
    }

    Assessed assess(Project project, String... overrides) throws IOException {
        ProjectFolder folder = folder(project);
        return fetch(folder.name(), client().submit(folder, List.of(overrides)));
    }

    Assessed fetch(String project, long revision) throws IOException {
        Result result = client().await(project, revision, progress -> {});
        Path out = Files.createTempDirectory(directory, "results");
        ResultFolder.at(out)
                .write(result.getFilesList(), (name, file) -> client().download(project, revision, name, file));
        return new Assessed(result, out);
    }

    @Override
    public void close() throws IOException {
        channels.values().forEach(ManagedChannel::shutdownNow);
        processes.values().forEach(process -> process.destroyForcibly().onExit().join());
        broker.close();
        Folders.delete(directory);
    }
}
