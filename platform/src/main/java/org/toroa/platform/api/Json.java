package org.toroa.platform.api;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.TypeRegistry;
import com.google.protobuf.util.JsonFormat;
import com.google.rpc.BadRequest;
import com.google.rpc.Code;
import com.google.rpc.RetryInfo;
import com.google.rpc.Status;
import io.vertx.core.http.HttpServerResponse;
import org.toroa.platform.log.Blobs;
import org.toroa.proto.common.v1.CommonProto;

/** Messages and faults over HTTP: protobuf's standard JSON, with the fields' names as the proto files spell them. */
final class Json {
    static final String TYPE = "application/json";
    static final String LINES_TYPE = "application/x-ndjson";

    private static final JsonFormat.Printer PRINTER = JsonFormat.printer()
            .usingTypeRegistry(TypeRegistry.newBuilder()
                    .add(CommonProto.Findings.getDescriptor())
                    .add(BadRequest.getDescriptor())
                    .build())
            .preservingProtoFieldNames()
            .alwaysPrintFieldsWithNoPresence()
            .omittingInsignificantWhitespace();

    private Json() {}

    /** On one line. */
    static String of(Message message) {
        try {
            return PRINTER.print(message);
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalStateException(e);
        }
    }

    static String error(Status status) {
        return "{\"error\":" + of(status) + "}\n";
    }

    static void refuse(HttpServerResponse response, Status status) {
        Code code = Code.forNumber(status.getCode());
        if (code == Code.UNAUTHENTICATED) {
            response.putHeader("WWW-Authenticate", "Bearer");
        }
        status.getDetailsList().stream()
                .filter(detail -> detail.is(RetryInfo.class))
                .map(detail -> Blobs.parse(detail.getValue().toByteArray(), RetryInfo.parser()))
                .forEach(retry -> response.putHeader(
                        "Retry-After", Long.toString(retry.getRetryDelay().getSeconds() + 1)));
        response.setStatusCode(httpStatus(code)).putHeader("Content-Type", TYPE).end(error(status));
    }

    /** As google/rpc/code.proto maps them, but that a slow sender is not the server's fault. */
    private static int httpStatus(Code code) {
        return switch (code) {
            case INVALID_ARGUMENT, FAILED_PRECONDITION, OUT_OF_RANGE -> 400;
            case UNAUTHENTICATED -> 401;
            case PERMISSION_DENIED -> 403;
            case NOT_FOUND -> 404;
            case DEADLINE_EXCEEDED -> 408;
            case ALREADY_EXISTS, ABORTED -> 409;
            case RESOURCE_EXHAUSTED -> 429;
            case CANCELLED -> 499;
            case UNIMPLEMENTED -> 501;
            case UNAVAILABLE -> 503;
            default -> 500;
        };
    }
}
