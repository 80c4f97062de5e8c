package org.toroa.platform.api;

import com.google.rpc.Code;
import io.vertx.core.streams.ReadStream;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** What a caller has sent and the handler has not yet taken. The sender is paused while that is much. */
final class Inbox<T> {
    private static final long MOST_BYTES = 2 << 20;
    private static final int BYTES_AN_ITEM = 64;
    private static final long CHECK_MS = 200;

    private record Item<T>(Optional<T> content, long bytes) {}

    private final Exchange<?, ?> exchange;
    private final ReadStream<?> source;
    private final BlockingQueue<Item<T>> items = new LinkedBlockingQueue<>();
    private final AtomicLong bytesHeld = new AtomicLong();
    private volatile boolean closed;

    Inbox(Exchange<?, ?> exchange, ReadStream<?> source) {
        this.exchange = exchange;
        this.source = source;
    }

    /** On the event loop. */
    void add(T content, int bytes) {
        if (!closed) {
            // The pause comes before the item can be taken, so the resume that follows cannot be missed.
            if (bytesHeld.addAndGet((long) bytes + BYTES_AN_ITEM) > MOST_BYTES) {
                source.pause();
            }
            items.add(new Item<>(Optional.of(content), (long) bytes + BYTES_AN_ITEM));
        }
    }

    /** The sender has said that this is all. */
    void end() {
        items.add(new Item<>(Optional.empty(), 0));
    }

    /** On the event loop: drops whatever else comes, so that the sender gets to read its answer. */
    void close() {
        closed = true;
        items.clear();
        source.resume();
    }

    Optional<T> take() throws InterruptedException {
        for (long waitedMs = 0; waitedMs < Exchange.PATIENCE.toMillis(); waitedMs += CHECK_MS) {
            Item<T> item = items.poll(CHECK_MS, TimeUnit.MILLISECONDS);
            exchange.checkOpen();
            if (item != null) {
                long held = bytesHeld.addAndGet(-item.bytes());
                if (held <= MOST_BYTES && held + item.bytes() > MOST_BYTES) {
                    exchange.onLoop(this::resumeIfRoom);
                }
                if (item.content().isEmpty()) {
                    end();
                }
                return item.content();
            }
        }
        throw Refusals.of(
                Code.DEADLINE_EXCEEDED,
                "Nothing came for " + Exchange.PATIENCE.toSeconds() + " s, so nothing was stored. Send it again.");
    }

    private void resumeIfRoom() {
        if (bytesHeld.get() <= MOST_BYTES) {
            source.resume();
        }
    }
}
