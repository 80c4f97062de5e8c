package org.toroa.platform.api;

import com.google.rpc.Code;
import com.google.rpc.Status;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One call's two directions, in either protocol. Vert.x drives them on its event loop; a handler's thread blocks. */
abstract class Exchange<Q, R> {
    /** How long a caller may neither send nor read. */
    static final Duration PATIENCE = Duration.ofSeconds(60);

    final RoutingContext http;
    private final Context loop;
    private final @Nullable String authorization;

    /** Fails when the call can no longer be trusted or answered. It never completes otherwise. */
    private final CompletableFuture<Void> broken = new CompletableFuture<>();

    private volatile CompletableFuture<?> writing = CompletableFuture.completedFuture(null);

    Exchange(RoutingContext http) {
        this.http = http;
        loop = http.vertx().getOrCreateContext();
        authorization = http.request().getHeader("authorization");
        http.addEndHandler(ended -> breakOff(Refusals.of(Code.CANCELLED, "The caller has left.")));
    }

    abstract Optional<Q> receive() throws InterruptedException;

    /** On the event loop. */
    abstract Future<Void> write(R response, Buffer encoded);

    abstract Buffer encode(R response);

    /** On the event loop, unless the response has already ended. */
    abstract void end(Status status);

    final @Nullable String authorization() {
        return authorization;
    }

    final void breakOff(RuntimeException why) {
        broken.completeExceptionally(why);
        writing.completeExceptionally(why);
    }

    final void checkOpen() {
        try {
            broken.getNow(null);
        } catch (RuntimeException e) {
            throw e.getCause() instanceof RuntimeException why ? why : e;
        }
    }

    /** One response at a time, so a caller that never reads costs one response's memory. */
    final void send(R response) throws InterruptedException {
        Buffer encoded = encode(response);
        CompletableFuture<Void> written = new CompletableFuture<>();
        writing = written;
        checkOpen();
        onLoop(() -> attempt(() -> write(response, encoded))
                .onSuccess(written::complete)
                .onFailure(written::completeExceptionally));
        try {
            written.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            checkOpen();
            onLoop(() -> http.response().reset());
            throw Refusals.of(Code.CANCELLED, "The caller does not read.");
        }
    }

    private static Future<Void> attempt(Supplier<Future<Void>> write) {
        try {
            return write.get();
        } catch (IllegalStateException closed) {
            return Future.failedFuture(closed);
        }
    }

    /** Runs {@code then} once the status is on its way. */
    final void finish(Status status, Runnable then) {
        onLoop(() -> {
            try {
                if (!http.response().ended() && !http.response().closed()) {
                    end(status);
                }
            } finally {
                then.run();
            }
        });
    }

    final void onLoop(Runnable work) {
        loop.runOnContext(nothing -> work.run());
    }
}
