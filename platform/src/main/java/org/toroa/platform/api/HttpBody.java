package org.toroa.platform.api;

import com.google.rpc.Code;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The body of an HTTP request, piece by piece as it arrives. In a form, each file's name comes before its pieces. */
final class HttpBody {
    sealed interface Piece {}

    record FileStart(String name) implements Piece {}

    record Bytes(Buffer content) implements Piece {}

    /** Netty's reader of forms turns these into spaces, which would store the file as another batch. */
    private static final Pattern NAME_THAT_IS_ALTERED = Pattern.compile("; filename=\"[^\"\r\n]{0,1000}[,;:=\t]");

    private static final int LONGEST_PART_HEADER = 1100;

    private final HttpServerRequest request;
    private final Inbox<Piece> inbox;
    private final String type;
    private int filesOpen;
    private String lastSeen = "";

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
        request.handler(raw -> checkNames(raw, exchange));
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

    private void checkNames(Buffer raw, Exchange<?, ?> exchange) {
        String seen = lastSeen + raw.toString(StandardCharsets.ISO_8859_1);
        if (seen.contains("filename=") && NAME_THAT_IS_ALTERED.matcher(seen).find()) {
            exchange.breakOff(Refusals.invalid(
                    "", "In a form, a file's name cannot have , ; : or =. Rename it, or send it by toroa submit."));
        }
        lastSeen = seen.substring(Math.max(0, seen.length() - LONGEST_PART_HEADER));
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
