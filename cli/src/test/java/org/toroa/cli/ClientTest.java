package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.Any;
import com.google.rpc.RetryInfo;
import io.grpc.BindableService;
import io.grpc.Server;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.netty.GrpcSslContexts;
import io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.StatusProto;
import io.grpc.stub.StreamObserver;
import io.netty.handler.ssl.SslContextBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toroa.proto.ingest.v1.IngestServiceGrpc;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;
import org.toroa.proto.ingest.v1.SubmitResponse;
import org.toroa.proto.projection.v1.AwaitResultRequest;
import org.toroa.proto.projection.v1.AwaitResultResponse;
import org.toroa.proto.projection.v1.ListProjectsRequest;
import org.toroa.proto.projection.v1.ListProjectsResponse;
import org.toroa.proto.projection.v1.ProjectStatus;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc;
import org.toroa.proto.projection.v1.Result;
import org.toroa.proto.projection.v1.RevisionOutcome;
import org.toroa.proto.projection.v1.WatchResultsRequest;
import org.toroa.proto.projection.v1.WatchResultsResponse;
import picocli.CommandLine;

/** The client over real sockets, against servers that are scripted to fail at a chosen moment. */
@Timeout(60)
class ClientTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final List<Server> servers = new CopyOnWriteArrayList<>();
    private final List<Connection> connections = new ArrayList<>();

    @AfterEach
    void stop() {
        connections.forEach(Connection::close);
        servers.forEach(Server::shutdownNow);
    }

    private static NettyServerBuilder at(int port) {
        return NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    }

    private String start(NettyServerBuilder server) throws IOException {
        servers.add(server.build().start());
        return "127.0.0.1:" + servers.get(servers.size() - 1).getPort();
    }

    private Connection connect(String... options) throws IOException {
        Connection connection = Connection.open(CommandLine.populateCommand(new ServerOptions(), options));
        connections.add(connection);
        return connection;
    }

    private Client client(BindableService service, Duration patience) throws IOException {
        return connect("--server", start(at(0).addService(service))).client(patience);
    }

    /** Refuses whole submissions with these faults in turn, then accepts. */
    private static final class Ingest extends IngestServiceGrpc.IngestServiceImplBase {
        final List<List<SubmitRequest>> received = new CopyOnWriteArrayList<>();
        private final List<StatusRuntimeException> faults;

        Ingest(List<StatusRuntimeException> faults) {
            this.faults = faults;
        }

        @Override
        public StreamObserver<SubmitRequest> submit(StreamObserver<SubmitResponse> sender) {
            List<SubmitRequest> parts = new ArrayList<>();
            return new StreamObserver<>() {
                @Override
                public void onNext(SubmitRequest part) {
                    parts.add(part);
                }

                @Override
                public void onError(Throwable brokenOff) {}

                @Override
                public void onCompleted() {
                    received.add(parts);
                    if (received.size() <= faults.size()) {
                        sender.onError(faults.get(received.size() - 1));
                    } else {
                        sender.onNext(SubmitResponse.newBuilder().setRevision(7).build());
                        sender.onCompleted();
                    }
                }
            };
        }
    }

    private static Outgoing submission(Path... files) {
        return new Outgoing(
                SubmitHeader.newBuilder().setIdempotencyKey("k").build(), List.of(files), List.of(), List.of(), 3);
    }

    @Test
    void aRetrySendsTheSameKeyAndBytes(@TempDir Path folder) throws IOException {
        Ingest ingest = new Ingest(List.of(
                Status.UNAVAILABLE.asRuntimeException(),
                Status.ABORTED.asRuntimeException(),
                StatusProto.toStatusRuntimeException(com.google.rpc.Status.newBuilder()
                        .setCode(Status.Code.RESOURCE_EXHAUSTED.value())
                        .addDetails(Any.pack(RetryInfo.getDefaultInstance()))
                        .build())));
        Path file = Files.write(folder.resolve("captures.csv"), new byte[1_500_000]);

        assertThat(client(ingest, PATIENCE).submit(submission(file)).getRevision())
                .isEqualTo(7);

        List<SubmitRequest> first = ingest.received.get(0);
        assertThat(ingest.received).hasSize(4).allMatch(first::equals);
        assertThat(first.get(0).getHeader().getIdempotencyKey()).isEqualTo("k");
        assertThat(first.get(1).getFile().getVersion()).isEqualTo(3);
        assertThat(first.stream().mapToInt(part -> part.getContent().size()).sum())
                .isEqualTo(1_500_000);
    }

    @ParameterizedTest
    @CsvSource({"RESOURCE_EXHAUSTED, 1", "INTERNAL, 1", "ALREADY_EXISTS, 2", "UNAUTHENTICATED, 2"})
    void aRefusalThatWillNotPassIsNotRetried(Status.Code code, int exitStatus) throws IOException {
        Client client = client(new Ingest(List.of(code.toStatus().asRuntimeException())), PATIENCE);

        assertThatThrownBy(() -> client.submit(submission()))
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refusal -> assertThat(refusal.show()).isEqualTo(exitStatus));
    }

    @Test
    void retriesEndWithThePatience() throws IOException {
        Ingest ingest = new Ingest(Collections.nCopies(5, Status.UNAVAILABLE.asRuntimeException()));
        Client client = client(ingest, Duration.ofMillis(300));

        assertThatThrownBy(() -> client.submit(submission())).isInstanceOf(RefusedException.class);
        assertThat(ingest.received).hasSizeBetween(2, 3);
    }

    @Test
    void aWatchGoesOnFromItsLastOutcomeWhenTheServerIsReplaced() throws IOException {
        List<String> asked = new CopyOnWriteArrayList<>();
        BindableService twoAtATime = new ProjectionServiceGrpc.ProjectionServiceImplBase() {
            @Override
            public void watchResults(WatchResultsRequest request, StreamObserver<WatchResultsResponse> watcher) {
                asked.add(request.hasAfterRevision() ? "after " + request.getAfterRevision() : "newest");
                watcher.onNext(WatchResultsResponse.getDefaultInstance());
                if (!request.hasAfterRevision()) {
                    watcher.onCompleted();
                    return;
                }
                for (int i = 1; i <= 2; i++) {
                    watcher.onNext(WatchResultsResponse.newBuilder()
                            .setOutcome(RevisionOutcome.newBuilder().setRevision(request.getAfterRevision() + i))
                            .build());
                }
            }
        };
        Client client = client(twoAtATime, Duration.ZERO);
        int port = servers.get(0).getPort();
        List<Long> seen = new ArrayList<>();

        client.watch(WatchResultsRequest.getDefaultInstance(), 4, outcome -> {
            seen.add(outcome.getRevision());
            if (seen.size() == 2) {
                Retries.once(() -> servers.get(0).shutdownNow().awaitTermination(20, TimeUnit.SECONDS));
                start(at(port).addService(twoAtATime));
            }
            return seen.size() < 4;
        });

        assertThat(seen).containsExactly(5L, 6L, 7L, 8L);
        assertThat(asked).containsExactly("newest", "after 4", "after 6");
    }

    @Test
    void aWaitOutlastsARestart() throws IOException {
        AtomicInteger calls = new AtomicInteger();
        BindableService slow = new ProjectionServiceGrpc.ProjectionServiceImplBase() {
            @Override
            public void awaitResult(AwaitResultRequest request, StreamObserver<AwaitResultResponse> waiter) {
                AwaitResultResponse.Builder update = AwaitResultResponse.newBuilder();
                if (calls.incrementAndGet() == 1) {
                    update.getProgressBuilder().setStage("fit");
                } else {
                    update.getResultBuilder().setRevision(request.getRevision());
                }
                waiter.onNext(update.build());
            }
        };
        Client client = client(slow, PATIENCE);
        int port = servers.get(0).getPort();

        Result result = client.await(
                "simulated",
                3,
                progress -> assertThatNoException().isThrownBy(() -> {
                    servers.get(0).shutdownNow().awaitTermination();
                    start(at(port).addService(slow));
                }));

        assertThat(result.getRevision()).isEqualTo(3);
    }

    @Test
    void aListHasAllItsPages() throws IOException {
        BindableService paged = new ProjectionServiceGrpc.ProjectionServiceImplBase() {
            @Override
            public void listProjects(ListProjectsRequest request, StreamObserver<ListProjectsResponse> caller) {
                String name = request.getPageToken() + "a";
                caller.onNext(ListProjectsResponse.newBuilder()
                        .addProjects(ProjectStatus.newBuilder().setProject(name))
                        .setNextPageToken(name.length() < 3 ? name : "")
                        .build());
                caller.onCompleted();
            }
        };

        assertThat(client(paged, PATIENCE).queries().projects())
                .extracting(ProjectStatus::getProject)
                .containsExactly("a", "aa", "aaa");
    }

    @Test
    void eachWayOfFailingToConnectIsToldApart(@TempDir Path folder) throws Exception {
        Path store = folder.resolve("server.p12");
        String authority = folder.resolve("server.pem").toString();
        keytool(store, "-genkeypair", "-keyalg", "EC", "-dname", "CN=test", "-ext", "san=ip:127.0.0.1");
        keytool(store, "-exportcert", "-rfc", "-file", authority);
        char[] password = "simulated".toCharArray();
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(store.toFile(), password), password);
        String secure = start(at(0).addService(new Ingest(List.of()))
                .sslContext(GrpcSslContexts.configure(SslContextBuilder.forServer(keys))
                        .build()));
        String plain = start(at(0));

        assertThat(connect("--server", secure, "--ca", authority)
                        .client(PATIENCE)
                        .submit(submission())
                        .getRevision())
                .isEqualTo(7);
        assertUnreachable("speaks TLS, and this command did not", secure);
        assertUnreachable("is not trusted. Give --ca", "https://" + secure);
        assertUnreachable("is for another name", secure.replace("127.0.0.1", "localhost"), "--ca", authority);
        assertUnreachable("does not speak TLS", "https://" + plain);
        servers.get(1).shutdownNow().awaitTermination();
        assertUnreachable("the connection was refused", plain);
    }

    private void assertUnreachable(String message, String server, String... options) {
        String[] all = Stream.concat(Stream.of("--retry-for", "0", "--server", server), Stream.of(options))
                .toArray(String[]::new);
        assertThatThrownBy(() -> connect(all))
                .isInstanceOf(CommandFailedException.class)
                .hasMessageContaining(message);
    }

    private static void keytool(Path store, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/keytool"));
        command.addAll(List.of(arguments));
        command.addAll(List.of("-keystore", store.toString(), "-storepass", "simulated"));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:8080, false, 127.0.0.1:8080, false",
        "LOCALHOST:1, true, localhost:1, true",
        "[::1]:8080, false, [::1]:8080, false",
        "https://localhost/, false, localhost:443, true",
        "127.0.0.1.example.org:80, false, 127.0.0.1.example.org:80, true",
        "http://example.org:8080, false, example.org:8080, false"
    })
    void onlyLoopbackOrHttpGoesWithoutTls(String text, boolean hasAuthority, String meant, boolean tls) {
        ServerAddress address = ServerAddress.parse(text, "--server", hasAuthority);

        assertThat(address).hasToString(meant);
        assertThat(address.tls()).isEqualTo(tls);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "example.org", "8080", "example.org:65536", "ftp://example.org:21", "example.org:1/v1"})
    void aMalformedAddressIsRefused(String text) {
        assertThatThrownBy(() -> ServerAddress.parse(text, "--server", false)).hasMessageContaining("Write HOST:PORT");
    }
}
