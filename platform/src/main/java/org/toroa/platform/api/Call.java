package org.toroa.platform.api;

import com.google.rpc.Code;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.identity.Tokens;

/** A call in hand, as its handler sees it. */
public final class Call<Q, R> {
    private final Caller caller;
    private final Q request;
    private final Exchange<Q, R> exchange;
    private final BooleanSupplier stopping;

    Call(Caller caller, Q request, Exchange<Q, R> exchange, BooleanSupplier stopping) {
        this.caller = caller;
        this.request = request;
        this.exchange = exchange;
        this.stopping = stopping;
    }

    public Caller caller() {
        return caller;
    }

    /** Of an upload, its first message. */
    public Q request() {
        return request;
    }

    /** An upload's next message. It is empty only once the sender has ended it and all has come. */
    public Optional<Q> next() throws InterruptedException {
        return exchange.receive();
    }

    /** Waits while the caller does not read, and gives it up after a minute. */
    public void send(R response) throws InterruptedException {
        exchange.send(response);
    }

    /** For a handler that waits: throws if the caller has left, its token has expired or the server is stopping. */
    public void checkOpen() {
        exchange.checkOpen();
        Tokens.checkNotExpired(caller);
        if (stopping.getAsBoolean()) {
            throw stopped();
        }
    }

    static RuntimeException stopped() {
        return Refusals.of(Code.UNAVAILABLE, "The server is stopping. Try again.");
    }
}
