package org.toroa.platform.api;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.rpc.Code;
import com.google.rpc.Status;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import org.toroa.proto.projection.v1.GetFileResponse;

/** A call over HTTP. A stream is one line of JSON a message; a file is its own bytes. */
final class HttpExchange<Q extends Message, R extends Message> extends Exchange<Q, R> {
    private final Endpoint<Q, R> endpoint;
    private final HttpRequests requests;

    HttpExchange(Endpoint<Q, R> endpoint, RoutingContext http) {
        super(http);
        this.endpoint = endpoint;
        requests = new HttpRequests(endpoint, this);
    }

    @Override
    @SuppressWarnings("unchecked") // HttpRequests builds them from this endpoint's own blank request.
    Optional<Q> receive() throws InterruptedException {
        return requests.next().map(message -> (Q) message);
    }

    @Override
    Buffer encode(R response) {
        return endpoint.isDownload()
                ? Buffer.buffer(((ByteString) response.getField(
                                response.getDescriptorForType().findFieldByName("content")))
                        .toByteArray())
                : Buffer.buffer(Json.of(response) + "\n");
    }

    @Override
    Future<Void> write(R response, Buffer encoded) {
        HttpServerResponse out = http.response();
        if (!out.headWritten()) {
            out.setChunked(true).putHeader("Content-Type", contentType());
            if (endpoint.isDownload()) {
                out.putHeader("Content-Disposition", "attachment");
            }
            if (response instanceof GetFileResponse file) {
                out.putHeader("Toroa-Revision", Long.toString(file.getRevision()));
                out.putHeader("Toroa-Newest-Revision", Long.toString(file.getNewestRevision()));
            }
        }
        return out.write(encoded);
    }

    private String contentType() {
        if (!endpoint.isDownload()) {
            return endpoint.isStream() ? Json.LINES_TYPE : Json.TYPE;
        }
        String name = http.pathParams().getOrDefault("name", ".zip");
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "csv" -> "text/csv; charset=utf-8";
            case "html" -> "text/html; charset=utf-8";
            case "json" -> Json.TYPE;
            case "zip" -> "application/zip";
            default -> "application/octet-stream";
        };
    }

    @Override
    void end(Status status) {
        requests.close();
        HttpServerResponse out = http.response();
        if (status.getCode() == Code.OK_VALUE) {
            out.end();
        } else if (!out.headWritten()) {
            Json.refuse(out, status);
        } else if (endpoint.isDownload()) {
            // A clean end would pass half a file off as whole.
            out.reset(2);
        } else {
            out.end(Json.error(status));
        }
    }
}
