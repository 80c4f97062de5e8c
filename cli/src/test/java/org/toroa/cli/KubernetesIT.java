package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import grpc.health.v1.HealthGrpc;
import grpc.health.v1.HealthOuterClass.HealthCheckRequest;
import grpc.health.v1.HealthOuterClass.HealthCheckResponse.ServingStatus;
import io.fabric8.kubernetes.api.model.Container;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptors;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.MetadataUtils;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.platform.identity.SigningKeys;
import org.toroa.proto.fit.v1.FitServiceGrpc;
import org.toroa.proto.fit.v1.GetFitRequest;
import org.toroa.proto.overlap.v1.ListCellsRequest;
import org.toroa.proto.overlap.v1.OverlapServiceGrpc;
import org.toroa.proto.projection.v1.Result;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;
import org.toroa.testing.Slow;

/** The Strimzi overlay without a cluster: its four pods as processes, called by the paths of its ingress. */
class KubernetesIT {
    private static final Duration HOUR = Duration.ofHours(1);

    private final List<LocalPod> pods = new ArrayList<>();
    private final Map<Integer, ManagedChannel> channels = new HashMap<>();
    private List<IngressPath> paths;

    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES)
    @Slow
    void theManifestsRunTheCcsbtAssessment(@TempDir Path folder) throws Exception {
        Manifests manifests = Manifests.render("strimzi");
        paths = IngressPath.of(manifests);
        SigningKeys keys = SigningKeys.openOrCreate(folder.resolve("keys"));
        try (StrimziStandIn kafka = new StrimziStandIn(manifests, folder)) {
            Map<String, String> secrets = new HashMap<>(kafka.secrets());
            secrets.put("toroa-auth/public-keys.json", Files.readString(keys.publicKeysFile()));
            for (Workload workload : Workload.of(manifests)) {
                pods.add(LocalPod.start(workload, folder.resolve(workload.name()), secrets, kafka.bootstrapServers()));
            }
            for (LocalPod pod : pods) {
                Container container = pod.workload().container();
                pod.awaitPassing(container.getStartupProbe());
                pod.awaitPassing(container.getReadinessProbe());
            }

            String token = keys.sign("secretariat", "CCSBT", List.of("administrator"), HOUR);
            String project = assess(ingress(token));
            askEachService(project, token);

            for (LocalPod pod : pods) {
                assertThat(pod.status(pod.workload().container().getLivenessProbe()))
                        .isEqualTo(200);
                pod.process().destroy();
            }
            pods.forEach(KubernetesIT::assertEndsWithinItsGrace);
        }
    }

    private static String assess(Channel ingress) throws IOException {
        Client client = new Client(ingress, ingress);
        ProjectFolder folder = ProjectFolder.open(Project.ROOT.resolve("examples/ccsbt-2025"));
        Result result = client.await(folder.name(), client.submit(folder, List.of()), progress -> {});
        Csv published = Csv.read(Project.ROOT.resolve("methods/sefra/src/test/resources/ccsbt-2025/published/risk.csv"))
                .where("quantity", "deaths");
        assertThat(result.getConvergenceProblemsList()).isEmpty();
        assertThat(result.getSpeciesList()).hasSize(25).allSatisfy(risk -> {
            Csv row = published.where("species", risk.getCode());
            assertThat(risk.getDeaths().getMedian()).isBetween(row.value("lower"), row.value("upper"));
        });
        return folder.name();
    }

    private void askEachService(String project, String token) throws Exception {
        ListCellsRequest cells = ListCellsRequest.newBuilder()
                .setProject(project)
                .setTable("captures")
                .build();
        assertThat(OverlapServiceGrpc.newBlockingStub(ingress(token))
                        .listCells(cells)
                        .getCellsList())
                .isNotEmpty();
        GetFitRequest fit = GetFitRequest.newBuilder().setProject(project).build();
        assertThat(FitServiceGrpc.newBlockingStub(ingress(token)).getFit(fit).getRevision())
                .isEqualTo(1);
        assertThatThrownBy(
                        () -> FitServiceGrpc.newBlockingStub(ingress("forged")).getFit(fit))
                .hasMessageStartingWith("UNAUTHENTICATED");
        assertThat(HealthGrpc.newBlockingStub(ingress(token))
                        .check(HealthCheckRequest.getDefaultInstance())
                        .getStatus())
                .isEqualTo(ServingStatus.SERVING);

        for (String service : Cluster.SERVICES) {
            HttpResponse<String> description = get("/v1/" + service + "/openapi.json", token);
            assertThat(description.statusCode()).isEqualTo(200);
            assertThat(description.body()).contains("\"/v1/" + service + "/");
        }
        assertThat(get("/", token).body()).contains("page/main.js");
        assertThat(get("/page/d3.min.js", token).body()).contains("d3js.org");
        assertThat(get("/v1/projection/projects/" + project + "/files/report.html", token)
                        .body())
                .contains("d3js.org");
        assertThat(get("/v1/projection/projects", token).body()).contains(project);
        assertThat(get("/v1/projection/projects", "forged").statusCode()).isEqualTo(401);
    }

    private static void assertEndsWithinItsGrace(LocalPod pod) {
        long pause = pod.workload()
                .container()
                .getLifecycle()
                .getPreStop()
                .getSleep()
                .getSeconds();
        assertThat(pod.process().onExit())
                .succeedsWithin(Duration.ofSeconds(pod.workload().pod().getTerminationGracePeriodSeconds() - pause));
    }

    /** Sends each call to the port that the ingress gives for its path. */
    private Channel ingress(String token) {
        Channel routed = new Channel() {
            @Override
            public <Q, A> ClientCall<Q, A> newCall(MethodDescriptor<Q, A> method, CallOptions options) {
                return channels.computeIfAbsent(
                                port("/" + method.getFullMethodName(), true),
                                port -> NettyChannelBuilder.forAddress("127.0.0.1", port)
                                        .overrideAuthority(authority())
                                        .usePlaintext()
                                        .build())
                        .newCall(method, options);
            }

            @Override
            public String authority() {
                return "toroa.example.org";
            }
        };
        Metadata headers = new Metadata();
        headers.put(Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + token);
        return ClientInterceptors.intercept(routed, MetadataUtils.newAttachHeadersInterceptor(headers));
    }

    private HttpResponse<String> get(String path, String token) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port(path, false) + path))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + token)
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }

    private int port(String request, boolean grpc) {
        return IngressPath.find(paths, request)
                .filter(path -> path.grpc() == grpc)
                .orElseThrow(() -> new AssertionError("the ingress does not route " + request))
                .port();
    }

    @AfterEach
    void endWhatIsLeft() {
        channels.values().forEach(ManagedChannel::shutdownNow);
        pods.forEach(pod -> pod.process().destroyForcibly().onExit().join());
    }
}
