package org.toroa.platform.api;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.rpc.Code;
import com.google.rpc.Status;
import io.grpc.StatusRuntimeException;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import io.vertx.grpc.common.GrpcMessage;
import io.vertx.grpc.common.GrpcStatus;
import io.vertx.grpc.server.GrpcServerRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.toroa.models.finding.Findings;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.proto.common.v1.CommonProto;

/**
 * A call over gRPC. Vert.x's bridge to grpc-java is not used: it skips a message that is too large and goes on with the
 * stream, which would store a file with a piece missing.
 */
final class GrpcExchange<Q extends Message, R extends Message> extends Exchange<Q, R> {
    static final int LARGEST_MESSAGE = 2 << 20;

    /** Most clients take 8 KiB of trailers. This leaves room for Base64 and the message. */
    private static final int USUAL_DETAILS_BYTES = 4500;

    private static final int GENEROUS_TRAILER_BYTES = 1 << 20;
    private static final int LONGEST_MESSAGE = 600;

    private final Endpoint<Q, R> endpoint;
    private final GrpcServerRequest<Buffer, Buffer> call;
    private final Inbox<GrpcMessage> inbox;

    GrpcExchange(Endpoint<Q, R> endpoint, RoutingContext http, GrpcServerRequest<Buffer, Buffer> call) {
        super(http);
        this.endpoint = endpoint;
        this.call = call;
        inbox = new Inbox<>(this, call);
        call.invalidMessageHandler(skipped -> breakOff(tooLarge()));
        call.errorHandler(reset -> breakOff(Refusals.of(Code.CANCELLED, "The caller has left.")));
        call.exceptionHandler(lost -> breakOff(Refusals.of(Code.CANCELLED, "The caller has left.")));
        call.messageHandler(message -> inbox.add(message, message.payload().length()));
        call.endHandler(nothing -> inbox.end());
        http.request().resume();
    }

    private static RuntimeException tooLarge() {
        return Refusals.of(
                Code.RESOURCE_EXHAUSTED,
                "A message is larger than 2 MiB, so nothing was stored. Send files and records in smaller pieces.");
    }

    @Override
    Optional<Q> receive() throws InterruptedException {
        return inbox.take().map(this::decode);
    }

    private Q decode(GrpcMessage message) {
        byte[] bytes = message.payload().getBytes();
        try {
            if (message.encoding().equals("gzip")) {
                try (InputStream inflated = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                    bytes = inflated.readNBytes(LARGEST_MESSAGE + 1);
                }
            } else if (!message.encoding().equals("identity")) {
                throw Refusals.of(Code.UNIMPLEMENTED, "This server takes gzip, or no compression.");
            }
            if (bytes.length > LARGEST_MESSAGE) {
                throw tooLarge();
            }
            return endpoint.method().parseRequest(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw unreadable();
        } catch (StatusRuntimeException e) {
            throw e.getCause() instanceof InvalidProtocolBufferException ? unreadable() : e;
        }
    }

    private RuntimeException unreadable() {
        return Refusals.of(
                Code.INVALID_ARGUMENT,
                "A message is not a "
                        + endpoint.blankRequest().getDescriptorForType().getFullName()
                        + ". Generate the client from Toroa's proto files.");
    }

    @Override
    Buffer encode(R response) {
        return Buffer.buffer(response.toByteArray());
    }

    @Override
    Future<Void> write(R response, Buffer encoded) {
        return call.response().write(encoded);
    }

    @Override
    void end(Status status) {
        inbox.close();
        if (status.getCode() != Code.OK_VALUE) {
            boolean generous = http.request().version() == HttpVersion.HTTP_2
                    && http.request().connection().remoteSettings().getMaxHeaderListSize() == GENEROUS_TRAILER_BYTES;
            Status fitted = fitted(status, generous ? GENEROUS_TRAILER_BYTES / 2 : USUAL_DETAILS_BYTES);
            call.response().statusMessage(fitted.getMessage());
            call.response()
                    .trailers()
                    .set(
                            "grpc-status-details-bin",
                            Base64.getEncoder().withoutPadding().encodeToString(fitted.toByteArray()));
        }
        call.response().status(GrpcStatus.valueOf(status.getCode())).end();
    }

    /** A client drops trailers that are too long, and with them the reason. So later findings are only counted. */
    private static Status fitted(Status status, int mostBytes) {
        Status fitted = shortened(status);
        for (Any detail : status.getDetailsList()) {
            if (detail.is(CommonProto.Findings.class)) {
                Findings findings = FindingsWire.read(unpack(detail));
                int kept = findings.errors().size() + findings.warnings().size();
                while (fitted.getSerializedSize() > mostBytes && --kept > 0) {
                    fitted = shortened(Refusals.status(Code.forNumber(status.getCode()), findings.first(kept)));
                }
            }
        }
        return fitted.getSerializedSize() > mostBytes
                ? fitted.toBuilder().clearDetails().build()
                : fitted;
    }

    private static Status shortened(Status status) {
        String message = status.getMessage();
        return message.length() <= LONGEST_MESSAGE
                ? status
                : status.toBuilder()
                        .setMessage(message.substring(
                                        0, message.offsetByCodePoints(0, message.codePointCount(0, LONGEST_MESSAGE)))
                                + "...")
                        .build();
    }

    private static CommonProto.Findings unpack(Any detail) {
        try {
            return detail.unpack(CommonProto.Findings.class);
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalStateException(e);
        }
    }
}
