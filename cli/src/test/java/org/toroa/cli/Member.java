package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import io.grpc.Channel;
import io.grpc.ClientInterceptors;
import io.grpc.Metadata;
import io.grpc.StatusException;
import io.grpc.stub.BlockingClientCall;
import io.grpc.stub.MetadataUtils;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.toroa.proto.ingest.v1.IngestServiceGrpc;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;
import org.toroa.proto.ingest.v1.SubmitResponse;
import org.toroa.proto.projection.v1.AwaitResultRequest;
import org.toroa.proto.projection.v1.AwaitResultResponse;
import org.toroa.proto.projection.v1.GetFileRequest;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc;
import org.toroa.proto.projection.v1.Result;
import org.toroa.testing.Csv;

/** Someone who calls a server with the generated stubs or plain HTTP. An empty token is none. */
record Member(Served server, String token) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    Channel channel() {
        return over(server.channel());
    }

    Channel over(Channel channel) {
        Metadata headers = new Metadata();
        if (!token.isEmpty()) {
            headers.put(Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + token);
        }
        return ClientInterceptors.intercept(channel, MetadataUtils.newAttachHeadersInterceptor(headers));
    }

    ProjectionServiceGrpc.ProjectionServiceBlockingStub projection() {
        return ProjectionServiceGrpc.newBlockingStub(channel()).withDeadlineAfter(2, TimeUnit.MINUTES);
    }

    IngestServiceGrpc.IngestServiceBlockingStub ingest() {
        return IngestServiceGrpc.newBlockingStub(channel()).withDeadlineAfter(2, TimeUnit.MINUTES);
    }

    @SafeVarargs
    final SubmitResponse submit(String project, List<SubmitRequest>... parts) {
        return submit(SubmitHeader.newBuilder().setProject(project), parts);
    }

    @SafeVarargs
    final SubmitResponse submit(SubmitHeader.Builder header, List<SubmitRequest>... parts) {
        return submitOver(
                channel(), header, Arrays.stream(parts).flatMap(List::stream).toList());
    }

    static SubmitResponse submitOver(Channel channel, SubmitHeader.Builder header, List<SubmitRequest> parts) {
        try {
            BlockingClientCall<SubmitRequest, SubmitResponse> call =
                    IngestServiceGrpc.newBlockingV2Stub(channel).submit();
            call.write(SubmitRequest.newBuilder().setHeader(header).build());
            for (SubmitRequest part : parts) {
                call.write(part);
            }
            call.halfClose();
            return call.read();
        } catch (StatusException e) {
            throw e.getStatus().asRuntimeException(e.getTrailers());
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Of the newest revision. */
    AwaitResultResponse outcome(String project) {
        AwaitResultResponse[] last = new AwaitResultResponse[1];
        projection()
                .awaitResult(AwaitResultRequest.newBuilder().setProject(project).build())
                .forEachRemaining(update -> last[0] = update);
        return last[0];
    }

    Result result(String project) {
        AwaitResultResponse outcome = outcome(project);
        assertThat(outcome.hasResult()).as("%s", outcome).isTrue();
        return outcome.getResult();
    }

    String file(String project, long revision, String name) {
        ByteString[] content = {ByteString.EMPTY};
        projection()
                .getFile(GetFileRequest.newBuilder()
                        .setProject(project)
                        .setRevision(revision)
                        .setName(name)
                        .build())
                .forEachRemaining(piece -> content[0] = content[0].concat(piece.getContent()));
        return content[0].toStringUtf8();
    }

    Csv table(String project, long revision, String name) throws IOException {
        Path copy = Files.writeString(Files.createTempFile("toroa-table", ".csv"), file(project, revision, name));
        try {
            return Csv.read(copy);
        } finally {
            Files.delete(copy);
        }
    }

    /** Takes headers as names and values in turn. */
    HttpResponse<InputStream> open(String verb, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server.url() + path))
                .timeout(Duration.ofMinutes(2))
                .method(verb, BodyPublishers.ofByteArray(body));
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            return HTTP.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(), BodyHandlers.ofInputStream());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    record Reply(int status, ByteString body) {
        JsonObject json() {
            return new JsonObject(text());
        }

        String text() {
            return body.toStringUtf8();
        }
    }

    Reply http(String verb, String path, byte[] body, String... headers) throws IOException {
        HttpResponse<InputStream> response = open(verb, path, body, headers);
        try (InputStream content = response.body()) {
            return new Reply(response.statusCode(), ByteString.readFrom(content));
        }
    }

    Reply get(String path, String... headers) throws IOException {
        return http("GET", path, new byte[0], headers);
    }

    Reply post(String path, String json, String... headers) throws IOException {
        String[] all = Arrays.copyOf(headers, headers.length + 2);
        all[headers.length] = "Content-Type";
        all[headers.length + 1] = "application/json";
        return http("POST", path, ByteString.copyFromUtf8(json).toByteArray(), all);
    }
}
