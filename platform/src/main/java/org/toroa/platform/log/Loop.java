package org.toroa.platform.log;

import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.errors.WakeupException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A Kafka consumer on a thread of its own. If it ends unasked, the service reports that it is no longer alive. */
final class Loop {
    private static final Logger LOG = Logger.getLogger(Loop.class);
    private static final long STOP_PATIENCE_MS = 5000;

    /** Polls until the consumer is woken. */
    interface Body {
        void run(Consumer<String, byte[]> consumer);
    }

    private final Consumer<String, byte[]> consumer;
    private final Thread thread;
    private volatile @Nullable String fault;

    Loop(String name, Clients clients, Map<String, Object> settings, Body body) {
        consumer = clients.consumer(settings);
        thread = new Thread(() -> run(name, body), name);
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    private void run(String name, Body body) {
        try {
            body.run(consumer);
        } catch (WakeupException asked) {
            fault = name + " was closed";
        } catch (RuntimeException | Error e) {
            fault = name + " stopped: " + e.getMessage();
            LOG.errorf(e, "%s stopped", name);
        } finally {
            Clients.abandon(consumer);
        }
    }

    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    void stop() {
        consumer.wakeup();
        try {
            thread.join(STOP_PATIENCE_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
