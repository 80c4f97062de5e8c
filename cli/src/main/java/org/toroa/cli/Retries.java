package org.toroa.cli;

import io.grpc.StatusException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a call again while its trouble may pass, with longer and longer pauses, for a bounded time. */
final class Retries {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(200);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(3);

    interface Call<T> {
        T make() throws IOException, StatusException, InterruptedException;
    }

    private final Duration patience;
    private final Consumer<RefusedException> onFirstTrouble;
    private final Runnable reconnect;
    private @Nullable Instant troubledSince;
    private Duration pause = FIRST_PAUSE;

    Retries(Duration patience, Consumer<RefusedException> onFirstTrouble, Runnable reconnect) {
        this.patience = patience;
        this.onFirstTrouble = onFirstTrouble;
        this.reconnect = reconnect;
    }

    static Retries none() {
        return new Retries(Duration.ZERO, refusal -> {}, () -> {});
    }

    Retries endless() {
        return new Retries(Duration.ofSeconds(Long.MAX_VALUE), onFirstTrouble, reconnect);
    }

    <T> T call(Call<T> call) throws IOException {
        answered();
        while (true) {
            try {
                return once(call);
            } catch (RefusedException refusal) {
                Duration wait = nextPause(refusal);
                once(() -> {
                    Thread.sleep(wait.toMillis());
                    return wait;
                });
                reconnect.run();
            }
        }
    }

    /** A stream calls this with each message, so that each outage has the whole of the patience. */
    void answered() {
        troubledSince = null;
        pause = FIRST_PAUSE;
    }

    private Duration nextPause(RefusedException refusal) {
        Instant now = Instant.now();
        // At random, so that the clients of a server that restarts do not all come back at once.
        Duration spread =
                pause.multipliedBy(ThreadLocalRandom.current().nextInt(50, 101)).dividedBy(100);
        Duration wait = refusal.retryAfter()
                .filter(asked -> asked.compareTo(spread) > 0)
                .orElse(spread);
        Duration spent = troubledSince == null ? Duration.ZERO : Duration.between(troubledSince, now);
        if (!refusal.mayPass() || spent.plus(wait).compareTo(patience) > 0) {
            throw refusal;
        }
        if (troubledSince == null) {
            troubledSince = now;
            onFirstTrouble.accept(refusal);
        }
        Duration doubled = pause.multipliedBy(2);
        pause = doubled.compareTo(LONGEST_PAUSE) < 0 ? doubled : LONGEST_PAUSE;
        return wait;
    }

    static <T> T once(Call<T> call) throws IOException {
        try {
            return call.make();
        } catch (StatusException e) {
            throw RefusedException.of(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}
