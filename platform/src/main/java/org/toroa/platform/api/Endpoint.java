package org.toroa.platform.api;

import com.google.protobuf.Message;
import io.grpc.MethodDescriptor;
import io.grpc.MethodDescriptor.PrototypeMarshaller;
import java.io.IOException;
import java.util.Objects;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.identity.Role;

/**
 * One call of the API. No handler runs until the caller is known to have {@code role} in the request's project.
 *
 * @param route as in "GET /projects/{project}/status", under its service's own /v1/NAME
 * @param summary for OpenAPI
 */
public record Endpoint<Q extends Message, R extends Message>(
        MethodDescriptor<Q, R> method, Role role, String route, String summary, Handler<Q, R> handler) {
    /** It may block. The call ends when it returns or throws. */
    public interface Handler<Q, R> {
        void handle(Call<Q, R> call) throws IOException, InterruptedException;
    }

    /** For a call of one request and one response. */
    public interface Answer<Q, R> {
        R to(Caller caller, Q request);
    }

    public static <Q extends Message, R extends Message> Endpoint<Q, R> unary(
            MethodDescriptor<Q, R> method, Role role, String route, String summary, Answer<Q, R> answer) {
        return new Endpoint<>(
                method, role, route, summary, call -> call.send(answer.to(call.caller(), call.request())));
    }

    Q blankRequest() {
        return Objects.requireNonNull(((PrototypeMarshaller<Q>) method.getRequestMarshaller()).getMessagePrototype());
    }

    R blankResponse() {
        return Objects.requireNonNull(((PrototypeMarshaller<R>) method.getResponseMarshaller()).getMessagePrototype());
    }

    /** "ingest", of toroa.ingest.v1.IngestService. */
    String service() {
        return method.getFullMethodName().split("\\.", -1)[1];
    }

    String name() {
        return Objects.requireNonNull(method.getBareMethodName());
    }

    String verb() {
        return route.substring(0, route.indexOf(' '));
    }

    String path() {
        return "/v1/" + service() + route.substring(route.indexOf(' ') + 1);
    }

    boolean isUpload() {
        return !method.getType().clientSendsOneMessage();
    }

    boolean isStream() {
        return !method.getType().serverSendsOneMessage();
    }

    /** Whether its responses are the pieces of one file. */
    boolean isDownload() {
        return isStream() && blankResponse().getDescriptorForType().findFieldByName("content") != null;
    }
}
