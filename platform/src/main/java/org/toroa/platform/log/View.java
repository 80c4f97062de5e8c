package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
    /** By partition. Guarded by this. */
    private final Map<Integer, Long> nextOffsets = new HashMap<>();

    private final AtomicLong eventsRead = new AtomicLong();

    View(Clients clients, Blobs blobs, Topic topic, S state) {
        this.clients = clients;
        this.topic = topic;
        this.state = state;
        snapshots = state instanceof Fold.Lasting lasting
                ? Optional.of(new Snapshots(clients, blobs, topic, lasting))
                : Optional.empty();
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
        Map<Integer, Long> ends = clients.endOffsets(topic);
        BooleanSupplier reached = () ->
                ends.entrySet().stream().allMatch(end -> nextOffsets.getOrDefault(end.getKey(), 0L) >= end.getValue());
        if (!await(reached, PATIENCE)) {
            throw new TimeoutException("the view of " + topic.kafkaName() + " is behind");
        }
        return state;
    }

    /** Since start-up; those in the snapshot do not count. */
    public long eventsRead() {
        return eventsRead.get();
    }

    /** Tests the condition after each event, and returns false if the time runs out. */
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
        }
        long savedAt = 0;
        while (true) {
            announce(next);
            if (snapshots.isPresent()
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
        try {
            if (event.value() == null) {
                throw new InvalidProtocolBufferException("it is empty");
            }
            state.apply(event.value());
        } catch (InvalidProtocolBufferException e) {
            LOG.errorf(
                    "Passing over offset %d of %s-%d, which Toroa did not write: %s",
                    event.offset(), event.topic(), event.partition(), e.getMessage());
        }
    }

    private synchronized void announce(Map<Integer, Long> next) {
        nextOffsets.putAll(next);
        notifyAll();
    }
}
