package org.toroa.platform.api;

import com.google.rpc.Code;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.io.ByteArrayOutputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** The body of an HTTP request, piece by piece as it arrives. In a form, each file's name comes before its pieces. */
final class HttpBody {
    sealed interface Piece {}

    record FileStart(String name) implements Piece {}

    record Bytes(Buffer content) implements Piece {}

    private final HttpServerRequest request;
    private final Inbox<Piece> inbox;
    private final String type;
    private int filesOpen;

    /** On the event loop. */
    HttpBody(Exchange<?, ?> exchange, boolean takesForms) {
        request = exchange.http.request();
        inbox = new Inbox<>(exchange, request);
        type = Objects.requireNonNullElse(request.getHeader("Content-Type"), "")
                .replaceFirst(";.*", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        if (request.isEnded()) {
            inbox.end();
            return;
        }
        request.exceptionHandler(lost -> exchange.breakOff(broken()));
        if (takesForms && isForm()) {
            followForm(exchange);
        } else {
            request.handler(content -> inbox.add(new Bytes(content), content.length()));
            request.endHandler(nothing -> inbox.end());
        }
        request.resume();
    }

    private void followForm(Exchange<?, ?> exchange) {
        try {
            request.setExpectMultipart(true);
        } catch (RuntimeException noBoundary) {
            exchange.breakOff(broken());
            return;
        }
        request.uploadHandler(file -> {
            filesOpen++;
            inbox.add(new FileStart(file.filename()), 0);
            file.handler(content -> inbox.add(new Bytes(content), content.length()));
            file.exceptionHandler(lost -> exchange.breakOff(broken()));
            file.endHandler(nothing -> filesOpen--);
        });
        request.endHandler(nothing -> exchange.onLoop(() -> {
            if (filesOpen > 0) {
                exchange.breakOff(broken());
            } else if (!request.formAttributes().isEmpty()) {
                exchange.breakOff(
                        Refusals.invalid(
                                "",
                                "The form has a field that is not a file. Give options in the query, and files as in: -F file=@captures.csv"));
            }
            inbox.end();
        }));
    }

    private static RuntimeException broken() {
        return Refusals.invalid(
                "", "The request's body is cut short or malformed, so nothing was stored. Send it again.");
    }

    boolean isForm() {
        return type.equals("multipart/form-data");
    }

    boolean isJson() {
        return type.equals(Json.TYPE);
    }

    /** Empty at the end. */
    Optional<Piece> next() throws InterruptedException {
        return inbox.take();
    }

    byte[] whole(int mostBytes) throws InterruptedException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (Optional<Piece> piece = next(); piece.isPresent(); piece = next()) {
            all.writeBytes(((Bytes) piece.get()).content().getBytes());
            if (all.size() > mostBytes) {
                throw Refusals.of(
                        Code.RESOURCE_EXHAUSTED,
                        "The body is larger than " + (mostBytes >> 20)
                                + " MiB. Send files as a form, or records in several submissions or over gRPC.");
            }
        }
        return all.toByteArray();
    }

    /** On the event loop. */
    void close() {
        if (!request.isEnded()) {
            inbox.close();
        }
    }
}
