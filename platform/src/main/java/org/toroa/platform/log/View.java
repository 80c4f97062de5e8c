package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import io.micrometer.core.instrument.Counter;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.jboss.logging.Logger;
import org.toroa.models.finding.Words;

/** The state of a whole topic, kept up to date in memory. Every replica has its own, so any can answer any query. */
public final class View<S extends Fold> {
    private static final Logger LOG = Logger.getLogger(View.class);
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final long FAULT_CHECK_MS = 200;

    private final Clients clients;
    private final Topic topic;
    private final S state;
    private final Optional<Snapshots> snapshots;
    private final Loop loop;
    private final Counter passedOver;

    /** By partition. Guarded by this. */
    private final Map<Integer, Long> nextOffsets = new HashMap<>();

    /** The projects that have an event of a later format. They alone stop there. */
    private final Map<String, UnsafeLogException> stopped = new ConcurrentHashMap<>();

    private final AtomicLong eventsRead = new AtomicLong();
    private volatile boolean caughtUp;

    View(Clients clients, Blobs blobs, Topic topic, S state) {
        this.clients = clients;
        this.topic = topic;
        this.state = state;
        snapshots = state instanceof Fold.Lasting lasting
                ? Optional.of(new Snapshots(clients, blobs, topic, lasting))
                : Optional.empty();
        passedOver = clients.meters().counter("toroa.events.passed.over", "topic", topic.kafkaName());
        loop = new Loop("view of " + topic.kafkaName(), clients, Map.of(), this::follow);
    }

    Loop loop() {
        return loop;
    }

    /** As far as it has been read. */
    public S state() {
        return state;
    }

    /** With every event that Kafka had acknowledged before this call. */
    public S current() {
        return reach(clients.endOffsets(clients.partitions(topic)));
    }

    /** As {@link #current()}, for one project. Throws UnsafeLogException if this build cannot read it. */
    public S current(String project) {
        reach(clients.endOffsets(List.of(clients.partitionOf(topic, project))));
        UnsafeLogException reason = stopped.get(project);
        if (reason != null) {
            throw reason;
        }
        return state;
    }

    private S reach(Map<Integer, Long> ends) {
        if (!await(() -> hasReached(ends), PATIENCE)) {
            throw new TimeoutException("the view of " + topic.kafkaName() + " is behind");
        }
        return state;
    }

    private synchronized boolean hasReached(Map<Integer, Long> ends) {
        return ends.entrySet().stream().allMatch(end -> nextOffsets.getOrDefault(end.getKey(), 0L) >= end.getValue());
    }

    /** Whether it has once been level with its topic, so that a query need not wait for the start-up's reading. */
    boolean hasCaughtUp() {
        // Progress expires, so its view may never see the event before its topic's end. Nothing waits for it.
        if (!caughtUp && snapshots.isPresent()) {
            Map<Integer, Long> ends = clients.endOffsets(clients.partitions(topic));
            caughtUp = await(() -> hasReached(ends), Duration.ofMillis(FAULT_CHECK_MS));
        }
        return caughtUp || snapshots.isEmpty();
    }

    /** Since start-up; those in the snapshot do not count. */
    public long eventsRead() {
        return eventsRead.get();
    }

    /** Tests the condition after each event, and returns false if the time runs out. It must not read Kafka. */
    public synchronized boolean await(BooleanSupplier condition, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!condition.getAsBoolean()) {
            loop.fault().ifPresent(fault -> {
                throw new KafkaException(fault);
            });
            long leftMs = Duration.ofNanos(deadline - System.nanoTime()).toMillis();
            if (leftMs <= 0) {
                return false;
            }
            try {
                wait(Math.min(leftMs, FAULT_CHECK_MS));
            } catch (InterruptedException e) {
                throw new InterruptException(e);
            }
        }
        return true;
    }

    private void follow(Consumer<String, byte[]> consumer) {
        Map<Integer, Long> next =
                new HashMap<>(snapshots.map(saved -> saved.restore(consumer)).orElse(Map.of()));
        consumer.assign(clients.partitions(topic));
        if (snapshots.isPresent()) {
            for (TopicPartition partition : consumer.assignment()) {
                consumer.seek(partition, next.getOrDefault(partition.partition(), 0L));
            }
        } else {
            // A partition whose events have all expired is read to its end already.
            consumer.beginningOffsets(consumer.assignment())
                    .forEach((partition, offset) -> next.put(partition.partition(), offset));
        }
        long savedAt = 0;
        while (true) {
            announce(next);
            // A snapshot past a stopped project's event would hide that event from the Toroa that can read it.
            if (snapshots.isPresent()
                    && stopped.isEmpty()
                    && eventsRead() - savedAt >= clients.options().snapshotEvery()) {
                snapshots.get().save(next);
                savedAt = eventsRead();
            }
            ConsumerRecords<String, byte[]> events = consumer.poll(PATIENCE);
            for (ConsumerRecord<String, byte[]> event : events) {
                apply(event);
                next.put(event.partition(), event.offset() + 1);
            }
            eventsRead.addAndGet(events.count());
        }
    }

    private void apply(ConsumerRecord<String, byte[]> event) {
        String project = event.key();
        try {
            if (project == null
                    || event.value() == null
                    || clients.partitionOf(topic, project).partition() != event.partition()) {
                throw new InvalidProtocolBufferException("it is empty, or not in its project's partition");
            }
            if (!stopped.containsKey(project)) {
                state.apply(project, event.value(), event.offset());
            }
        } catch (InvalidProtocolBufferException e) {
            passedOver.increment();
            LOG.errorf(
                    "Passing over offset %d of %s-%d, which Toroa did not write: %s",
                    event.offset(), event.topic(), event.partition(), e.getMessage());
        } catch (UnsafeLogException e) {
            stopped.put(project, e);
            LOG.errorf("Project %s is stopped. %s", Words.printable(project), e.getMessage());
        }
    }

    private synchronized void announce(Map<Integer, Long> next) {
        nextOffsets.putAll(next);
        notifyAll();
    }
}
