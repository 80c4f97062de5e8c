package org.toroa.platform.api;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toroa.proto.ingest.v1.BatchName;
import org.toroa.proto.ingest.v1.ImportRequest;
import org.toroa.proto.ingest.v1.SubmitBody;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;

/** Turns an HTTP request into the messages that a gRPC client would have sent. */
final class HttpRequests {
    /** The query's name for the version of a form's files. */
    static final String VERSION = "version";

    private static final int LARGEST_JSON = 16 << 20;
    private static final int LARGEST_OPTIONS = 1 << 20;

    private final Message blank;
    private final HttpParameters parameters;
    private final @Nullable String idempotencyKey;
    private final HttpBody body;
    private final Deque<Message> ready = new ArrayDeque<>();
    private boolean begun;
    private boolean jsonRead;
    private long version;

    /** On the event loop. */
    HttpRequests(Endpoint<?, ?> endpoint, Exchange<?, ?> exchange) {
        blank = endpoint.blankRequest();
        parameters = new HttpParameters(exchange.http);
        idempotencyKey = exchange.http.request().getHeader(HttpParameters.KEY_HEADER);
        body = new HttpBody(exchange, blank instanceof SubmitRequest);
    }

    Optional<Message> next() throws InterruptedException {
        if (!begun) {
            begun = true;
            return Optional.of(blank instanceof SubmitRequest ? header() : first());
        }
        if (blank instanceof ImportRequest) {
            return body.next()
                    .map(piece ->
                            ImportRequest.newBuilder().setContent(bytes(piece)).build());
        }
        if (body.isForm()) {
            return body.next().map(this::partOfForm);
        }
        if (!jsonRead) {
            jsonRead = true;
            SubmitBody.Builder document = SubmitBody.newBuilder();
            StrictJson.merge(body.whole(LARGEST_JSON), document);
            unfold(document.build());
        }
        return Optional.ofNullable(ready.poll());
    }

    private Message first() throws InterruptedException {
        Message.Builder request = blank.newBuilderForType();
        if (!(blank instanceof ImportRequest)) {
            byte[] options = body.whole(LARGEST_OPTIONS);
            if (options.length > 0) {
                StrictJson.merge(options, request);
            }
        }
        parameters.fill(request);
        return request.build();
    }

    private Message header() {
        if (!body.isJson() && !body.isForm()) {
            throw Refusals.invalid(
                    "Content-Type", "Send records as application/json, or files as multipart/form-data.");
        }
        List<String> versions = body.isForm() ? parameters.remove(VERSION) : List.of();
        version = versions.isEmpty() ? 0 : HttpParameters.whole(VERSION, String.join(",", versions), 18);
        SubmitHeader.Builder header = SubmitHeader.newBuilder();
        if (idempotencyKey != null) {
            header.setIdempotencyKey(idempotencyKey);
        }
        parameters.fill(header);
        return SubmitRequest.newBuilder().setHeader(header).build();
    }

    private Message partOfForm(HttpBody.Piece piece) {
        SubmitRequest.Builder part = SubmitRequest.newBuilder();
        return piece instanceof HttpBody.FileStart file
                ? part.setFile(name(file.name(), version)).build()
                : part.setContent(bytes(piece)).build();
    }

    private void unfold(SubmitBody document) {
        for (SubmitBody.File file : document.getFilesList()) {
            ready.add(SubmitRequest.newBuilder()
                    .setFile(name(file.getName(), file.getVersion()))
                    .build());
            ready.add(SubmitRequest.newBuilder().setContent(file.getContent()).build());
        }
        for (SubmitBody.Batch batch : document.getBatchesList()) {
            ready.add(SubmitRequest.newBuilder()
                    .setBatch(name(batch.getName(), batch.getVersion()))
                    .build());
            ready.add(SubmitRequest.newBuilder().setRecords(batch.getRecords()).build());
        }
        document.getWithdrawalsList()
                .forEach(name ->
                        ready.add(SubmitRequest.newBuilder().setWithdrawal(name).build()));
    }

    private static BatchName name(String name, long version) {
        return BatchName.newBuilder().setName(name).setVersion(version).build();
    }

    private static ByteString bytes(HttpBody.Piece piece) {
        return ByteString.copyFrom(((HttpBody.Bytes) piece).content().getBytes());
    }

    /** On the event loop. */
    void close() {
        body.close();
    }
}
