package org.toroa.platform.log;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;

/**
 * Asks where one topic's partitions end. It uses a consumer, since Kafka 4.1's admin client goes on asking for a leader
 * that has died, long after another has taken its place.
 */
final class EndOffsets implements AutoCloseable {
    private static final long LEAST_WAIT_NANOS = Duration.ofSeconds(1).toNanos();

    private final Consumer<String, byte[]> consumer;
    private final Lock turn = new ReentrantLock(true);
    private boolean closed;

    EndOffsets(Consumer<String, byte[]> consumer, List<TopicPartition> all) {
        this.consumer = consumer;
        // It never polls. This makes it keep their leaders between questions.
        consumer.assign(all);
    }

    /** By partition. */
    Map<Integer, Long> of(List<TopicPartition> partitions, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            if (!turn.tryLock(patience.toNanos(), TimeUnit.NANOSECONDS)) {
                throw new TimeoutException("Kafka did not say where " + partitions + " end");
            }
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
        try {
            if (closed) {
                throw new TimeoutException("the log is closed");
            }
            Map<Integer, Long> ends = new HashMap<>();
            consumer.endOffsets(partitions, Duration.ofNanos(Math.max(LEAST_WAIT_NANOS, deadline - System.nanoTime())))
                    .forEach((partition, end) -> ends.put(partition.partition(), end));
            return ends;
        } finally {
            turn.unlock();
        }
    }

    /** It does not wait for a question that Kafka is not answering. */
    @Override
    public void close() {
        consumer.wakeup();
        if (turn.tryLock()) {
            try {
                closed = true;
                Clients.abandon(consumer);
            } finally {
                turn.unlock();
            }
        }
    }
}
