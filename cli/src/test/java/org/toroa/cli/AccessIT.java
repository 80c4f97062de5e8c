package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import grpc.health.v1.HealthGrpc;
import grpc.health.v1.HealthOuterClass.HealthCheckRequest;
import grpc.health.v1.HealthOuterClass.HealthCheckResponse;
import io.grpc.CallOptions;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServerReflectionResponse;
import io.grpc.stub.BlockingClientCall;
import io.grpc.stub.ClientCalls;
import io.vertx.core.json.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.toroa.platform.identity.SigningKeys;
import org.toroa.proto.fit.v1.FitServiceGrpc;
import org.toroa.proto.ingest.v1.IngestServiceGrpc;
import org.toroa.proto.ingest.v1.SubmitBody;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;
import org.toroa.proto.overlap.v1.OverlapServiceGrpc;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc;
import org.toroa.proto.projection.v1.WatchResultsRequest;

/** Walks every call, by gRPC and by HTTP, as each kind of caller. Each asks for something of SOUTH's, if it can. */
@ExtendWith(Consortium.Shared.class)
class AccessIT {
    /** What a reader gets, and NORTH's submitter, and the administrator. A new call must be added here. */
    private static final String WALK = """
            Submit          | dry_run=true                       | PERMISSION_DENIED | PERMISSION_DENIED | OK
            ListSubmissions |                                    | OK                | OK                | OK
            ListBatches     |                                    | OK                | OK                | OK
            Export          |                                    | PERMISSION_DENIED | PERMISSION_DENIED | OK
            Import          |                                    | PERMISSION_DENIED | PERMISSION_DENIED | INVALID_ARGUMENT
            GetAssessment   |                                    | PERMISSION_DENIED | PERMISSION_DENIED | OK
            ListCells       | table=effort-total                 | PERMISSION_DENIED | OK                | OK
            ListCells       | table=overlap-observed             | PERMISSION_DENIED | OK                | OK
            ListCells       | table=captures                     | PERMISSION_DENIED | OK                | OK
            ListCells       | table=captures&fishery_group=B     | PERMISSION_DENIED | PERMISSION_DENIED | OK
            GetFit          |                                    | OK                | OK                | OK
            ListParameters  |                                    | OK                | OK                | OK
            ListProjects    |                                    | OK                | OK                | OK
            GetStatus       |                                    | OK                | OK                | OK
            AwaitResult     |                                    | OK                | OK                | OK
            WatchResults    |                                    | OK                | OK                | OK
            GetResult       |                                    | OK                | OK                | OK
            ListResults     |                                    | OK                | OK                | OK
            GetFile         | name=deaths-by-cell.csv            | PERMISSION_DENIED | PERMISSION_DENIED | OK
            GetFile         | name=report.html                   | OK                | OK                | OK
            GetFile         | name=findings.csv                  | OK                | OK                | OK
            ListRows        | name=deaths-by-cell-and-month.csv  | PERMISSION_DENIED | PERMISSION_DENIED | OK
            ListRows        | name=own-deaths-by-cell.csv        | NOT_FOUND         | OK                | NOT_FOUND
            GetMap          | measure=deaths                     | PERMISSION_DENIED | OK                | OK
            GetMap          | measure=effort&fishery_group=B     | PERMISSION_DENIED | PERMISSION_DENIED | OK
            Diff            |                                    | OK                | OK                | OK
            WhatIf          |                                    | OK                | OK                | OK
            Pin             | release=true&dry_run=true          | PERMISSION_DENIED | PERMISSION_DENIED | OK
            SetConsent      |                                    | PERMISSION_DENIED | OK                | OK
            ListDecisions   |                                    | OK                | OK                | OK
            """;

    /** SOUTH's batch, its vessel and its cell, as a whole number of their own in any text. */
    static final String SECRETS = "(?s).*(canary|Canary|(?<![\\d.])152\\.5(?!\\d)).*";

    record Step(String call, Map<String, String> fields, String reader, String otherAgency, String administrator) {}

    private record Answer(String status, String text) {}

    private static Consortium consortium;
    private static String project;
    private static final Map<String, String> ROUTES = new TreeMap<>();

    @BeforeAll
    static void fill(Consortium shared) throws IOException {
        consortium = shared;
        project = projectWithASecret(shared);
        JsonObject paths =
                new Member(shared.server, "").get("/q/openapi").json().getJsonObject("paths");
        for (String path : paths.fieldNames()) {
            paths.getJsonObject(path)
                    .forEach(verb -> assertThat(ROUTES.put(
                                    ((JsonObject) verb.getValue()).getString("operationId"),
                                    verb.getKey() + " " + path))
                            .isNull());
        }
    }

    /** SOUTH's trip has a warning of its own: more observed effort than total. */
    static String projectWithASecret(Consortium shared) {
        String name = shared.newProject();
        shared.north().submit(name, Parts.batch("trip", 1, Parts.trip(Parts.set("A", -42, 177, 90_000, "n1"), 30)));
        shared.north().result(name);
        shared.south()
                .submit(
                        name,
                        Parts.batch(
                                "canary-trip",
                                1,
                                Parts.trip(Parts.set("B", -57.5, 152.5, 70_000, "Canary"), 21)
                                        .addEffortObserved(Parts.set("B", -57.5, 152.5, 900, "Canary")
                                                .setMonth(4))));
        shared.south().result(name);
        return name;
    }

    static Stream<Step> steps() {
        return WALK.lines()
                .map(line -> line.split("\\s*\\|\\s*", -1))
                .map(cells -> new Step(
                        cells[0],
                        Stream.of(cells[1].split("&", -1))
                                .filter(pair -> !pair.isEmpty())
                                .collect(Collectors.toMap(
                                        pair -> pair.replaceFirst("=.*", ""), pair -> pair.replaceFirst(".*=", ""))),
                        cells[2],
                        cells[3],
                        cells[4]));
    }

    @Test
    void everyCallThatTheServerOffersIsWalked() throws Exception {
        List<String> offered = new ArrayList<>();
        List<String> others = new ArrayList<>();
        BlockingClientCall<ServerReflectionRequest, ServerReflectionResponse> reflection =
                ClientCalls.blockingBidiStreamingCall(
                        consortium.server.channel(),
                        ServerReflectionGrpc.getServerReflectionInfoMethod(),
                        CallOptions.DEFAULT);
        reflection.write(
                ServerReflectionRequest.newBuilder().setListServices("").build());
        for (var service : reflection.read().getListServicesResponse().getServiceList()) {
            if (!service.getName().startsWith("toroa.")) {
                others.add(service.getName());
                continue;
            }
            reflection.write(ServerReflectionRequest.newBuilder()
                    .setFileContainingSymbol(service.getName())
                    .build());
            FileDescriptorProto.parseFrom(
                            reflection.read().getFileDescriptorResponse().getFileDescriptorProto(0))
                    .getServiceList()
                    .forEach(described -> described.getMethodList().forEach(method -> offered.add(method.getName())));
        }
        reflection.halfClose();
        assertThat(others).containsExactly("grpc.health.v1.Health");
        assertThat(offered)
                .containsExactlyInAnyOrderElementsOf(
                        steps().map(Step::call).distinct().toList());
        assertThat(ROUTES.keySet()).containsExactlyInAnyOrderElementsOf(offered);
    }

    @ParameterizedTest
    @MethodSource("steps")
    void eachCallerGetsOnlyWhatItMay(Step step) throws Exception {
        Map<Member, String> expected = new LinkedHashMap<>();
        untrusted().forEach(member -> expected.put(member, "UNAUTHENTICATED"));
        expected.put(consortium.member("", "operator"), "PERMISSION_DENIED");
        expected.put(
                consortium.member("SOUTH", "administrator:another"),
                step.call().equals("ListProjects") ? "OK" : "PERMISSION_DENIED");
        expected.put(consortium.member("SOUTH", "reader"), step.reader());
        expected.put(consortium.north(), step.otherAgency());
        for (Map.Entry<Member, String> caller : expected.entrySet()) {
            for (Answer answer : List.of(byGrpc(caller.getKey(), step), byHttp(caller.getKey(), step))) {
                assertThat(answer.status()).as(answer.text()).isEqualTo(caller.getValue());
                if (!step.call().equals("Submit")) {
                    assertThat(answer.text()).doesNotMatch(SECRETS);
                }
            }
        }
        assertThat(byGrpc(consortium.administrator(), step).status()).isEqualTo(step.administrator());
        assertThat(byHttp(consortium.administrator(), step).status()).isEqualTo(step.administrator());
    }

    /** So the walk's search for secrets can fail. */
    @Test
    void theOwnerAndTheAdministratorDoSeeThem() throws Exception {
        for (Step step : steps().filter(
                        one -> one.call().matches("ListCells|GetMap|ListBatches|ListSubmissions|GetResult"))
                .toList()) {
            for (Member entitled : List.of(consortium.south(), consortium.administrator())) {
                assertThat(byGrpc(entitled, step).text()).matches(SECRETS);
                assertThat(byHttp(entitled, step).text()).matches(SECRETS);
            }
        }
        assertThat(consortium
                        .member("", "reader:another")
                        .get("/v1/projection/projects")
                        .text())
                .doesNotContain(project);
        assertThat(consortium
                        .member("", "reader:" + project)
                        .get("/v1/projection/projects")
                        .text())
                .contains(project);
    }

    @Test
    void thePageIsOpenAndOffersOnlyItsOwnFiles() throws IOException {
        Member nobody = new Member(consortium.server, "");
        for (String open :
                List.of("/", "/page/main.js", "/page/chart/map.js", "/page/d3.min.js", "/page/server.json")) {
            HttpResponse<InputStream> response = nobody.open("GET", open, new byte[0]);
            response.body().close();
            assertThat(response.statusCode()).as(open).isEqualTo(200);
            assertThat(response.headers().firstValue("content-security-policy").orElseThrow())
                    .contains(
                            "default-src 'none'", "script-src 'self';", "form-action 'none'", "frame-ancestors 'none'")
                    .doesNotContain("unsafe", "*");
            assertThat(response.headers().map()).doesNotContainKeys("set-cookie", "access-control-allow-origin");
        }
        for (String other : List.of(
                "/page/",
                "/page/chart",
                "/page/none.js",
                "/page/..%2Freport%2FReport.class",
                "/page/../application.properties")) {
            assertThat(nobody.get(other).status()).as(other).isEqualTo(404);
        }
    }

    @Test
    void onlyHealthAndDescriptionsAreOpen() throws IOException {
        Member nobody = new Member(consortium.server, "");
        for (String open : List.of("/q/health/live", "/q/health/ready", "/q/openapi", "/v1/fit/openapi.json")) {
            assertThat(nobody.get(open).status()).isEqualTo(200);
        }
        assertThat(HealthGrpc.newBlockingStub(nobody.channel())
                        .check(HealthCheckRequest.getDefaultInstance())
                        .getStatus())
                .isEqualTo(HealthCheckResponse.ServingStatus.SERVING);
        for (String metrics :
                List.of("/q/metrics", "/q/metrics/", "/q//metrics", "/q/health/../metrics", "/q/%6Detrics")) {
            for (Member stranger : untrusted()) {
                assertThat(stranger.get(metrics).status()).as(metrics).isEqualTo(401);
            }
            assertThat(consortium.north().get(metrics).status()).isEqualTo(403);
        }
        assertThat(consortium.member("", "operator").get("/q/metrics").text())
                .contains(
                        "toroa_stage_lag_revisions{stage=\"fit\"}",
                        "toroa_stage_seconds",
                        "toroa_rows_total",
                        "toroa_fit_rhat",
                        "toroa_calls_seconds")
                .doesNotContain(project, "SOUTH");
        assertThat(consortium
                        .administrator()
                        .get("/v1/projection/projects", "Origin", "https://elsewhere.example")
                        .status())
                .isEqualTo(403);
        assertThat(consortium
                        .administrator()
                        .get("/v1/projection/projects", "Origin", consortium.server.url())
                        .status())
                .isEqualTo(200);
    }

    @Test
    void aWatcherDoesNotOutliveItsToken() {
        Member brief = new Member(
                consortium.server, consortium.keys.sign("brief", "", List.of("reader"), Duration.ofSeconds(3)));
        var updates = brief.projection()
                .watchResults(
                        WatchResultsRequest.newBuilder().setProject(project).build());
        assertThat(updates.next().getOutcome().hasResult()).isTrue();
        assertThatThrownBy(updates::next).hasMessageContaining("UNAUTHENTICATED: The token has expired");
    }

    /** With no token, an expired one, one of another key, one whose claims were changed, and one with no signature. */
    private static List<Member> untrusted() throws IOException {
        List<String> all = List.of("administrator", "operator");
        String[] good =
                consortium.keys.sign("forger", "", all, Duration.ofHours(1)).split("\\.", -1);
        String[] readers = consortium.member("", "reader").token().split("\\.", -1);
        String unsigned = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString("{\"alg\":\"none\"}".getBytes(StandardCharsets.UTF_8));
        return Stream.of(
                        "",
                        consortium.keys.sign("late", "", all, Duration.ofSeconds(-1)),
                        SigningKeys.openOrCreate(consortium.directory.resolve("other keys"))
                                .sign("forger", "", all, Duration.ofHours(1)),
                        readers[0] + "." + good[1] + "." + readers[2],
                        unsigned + "." + good[1] + ".")
                .map(token -> new Member(consortium.server, token))
                .toList();
    }

    private static SubmitBody.Batch southsBatch() {
        return SubmitBody.Batch.newBuilder()
                .setName("trip")
                .setRecords(Parts.trip(Parts.set("B", -42, 177, 5000, "s"), 1))
                .build();
    }

    @SuppressWarnings("unchecked")
    private static Answer byGrpc(Member caller, Step step) throws Exception {
        MethodDescriptor<Message, Message> method = (MethodDescriptor<Message, Message>) Stream.of(
                        IngestServiceGrpc.getServiceDescriptor(), OverlapServiceGrpc.getServiceDescriptor(),
                        FitServiceGrpc.getServiceDescriptor(), ProjectionServiceGrpc.getServiceDescriptor())
                .flatMap(service -> service.getMethods().stream())
                .filter(one -> one.getBareMethodName().equals(step.call()))
                .findFirst()
                .orElseThrow();
        boolean submit = step.call().equals("Submit");
        Message.Builder request = submit
                ? SubmitHeader.newBuilder()
                : ((MethodDescriptor.PrototypeMarshaller<Message>) method.getRequestMarshaller())
                        .getMessagePrototype()
                        .newBuilderForType();
        JsonObject fields = new JsonObject(new LinkedHashMap<>(step.fields()));
        JsonFormat.parser()
                .merge(
                        (step.call().equals("ListProjects") ? fields : fields.put("project", project)).encode(),
                        request);
        BlockingClientCall<Message, Message> call = ClientCalls.blockingBidiStreamingCall(
                caller.channel(),
                method.toBuilder()
                        .setType(MethodDescriptor.MethodType.BIDI_STREAMING)
                        .build(),
                CallOptions.DEFAULT);
        try {
            call.write(
                    submit
                            ? SubmitRequest.newBuilder()
                                    .setHeader((SubmitHeader) request.build())
                                    .build()
                            : request.build());
            for (SubmitRequest part : submit
                    ? Parts.batch("trip", 0, southsBatch().getRecords().toBuilder())
                    : List.<SubmitRequest>of()) {
                call.write(part);
            }
            call.halfClose();
            return new Answer("OK", call.read().toString());
        } catch (StatusException e) {
            return new Answer(e.getStatus().getCode().name(), e.getMessage() + e.getTrailers());
        } finally {
            call.cancel("seen enough", null);
        }
    }

    private static Answer byHttp(Member caller, Step step) throws IOException {
        String[] route = ROUTES.get(step.call()).split(" ", -1);
        String path = route[1].replace("{project}", project);
        List<String> query = new ArrayList<>();
        for (Map.Entry<String, String> field : step.fields().entrySet()) {
            if (path.contains("{" + field.getKey() + "}")) {
                path = path.replace("{" + field.getKey() + "}", field.getValue());
            } else {
                query.add(field.getKey() + "=" + field.getValue());
            }
        }
        String body = step.call().equals("Submit")
                ? JsonFormat.printer().print(SubmitBody.newBuilder().addBatches(southsBatch()))
                : "";
        HttpResponse<InputStream> response = caller.open(
                route[0].equals("get") ? "GET" : "POST",
                path + "?" + String.join("&", query),
                body.getBytes(StandardCharsets.UTF_8),
                "Content-Type",
                "application/json");
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(response.body(), StandardCharsets.UTF_8))) {
            String text = lines.lines()
                    .limit(step.call().equals("WatchResults") ? 1 : Long.MAX_VALUE)
                    .collect(Collectors.joining("\n"));
            return new Answer(
                    response.statusCode() == 200
                            ? "OK"
                            : Status.fromCodeValue(new JsonObject(text)
                                            .getJsonObject("error")
                                            .getInteger("code"))
                                    .getCode()
                                    .name(),
                    text);
        }
    }
}
