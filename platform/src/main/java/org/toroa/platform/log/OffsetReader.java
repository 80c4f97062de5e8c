package org.toroa.platform.log;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongUnaryOperator;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/** Reads records whose place in the log is known. One that is not there is simply not visited. */
final class OffsetReader implements AutoCloseable {
    private static final Duration POLL = Duration.ofSeconds(2);
    private static final int MOST_EMPTY_POLLS = 15;
    private static final int MOST_IDLE = 8;
    private static final long DONE = Long.MAX_VALUE;

    interface Visitor {
        void visit(ConsumerRecord<String, byte[]> record);
    }

    private final Clients clients;
    private final Queue<Consumer<String, byte[]>> idle = new ConcurrentLinkedQueue<>();

    OffsetReader(Clients clients) {
        this.clients = clients;
    }

    void read(TopicPartition partition, NavigableSet<Long> offsets, Visitor visitor) {
        read(
                partition,
                from -> {
                    Long next = offsets.ceiling(from);
                    return next == null ? DONE : next;
                },
                visitor);
    }

    void readThrough(TopicPartition partition, long last, Visitor visitor) {
        read(partition, from -> from > last ? DONE : from, visitor);
    }

    private void read(TopicPartition partition, LongUnaryOperator firstWantedFrom, Visitor visitor) {
        Consumer<String, byte[]> reader = idle.poll();
        if (reader == null) {
            // The broker answers a connection's requests in turn, so a read-ahead that waits would delay the next read.
            reader = clients.reader(Map.of(
                    "fetch.max.wait.ms",
                    1,
                    "receive.buffer.bytes",
                    -1,
                    "max.poll.records",
                    Integer.MAX_VALUE,
                    "auto.offset.reset",
                    "none"));
        }
        try {
            read(reader, partition, firstWantedFrom, visitor);
        } catch (OffsetOutOfRangeException pastTheEnd) {
            // The caller finds that it lacks a record.
        } finally {
            if (idle.size() < MOST_IDLE) {
                idle.add(reader);
            } else {
                Clients.abandon(reader);
            }
        }
    }

    private static void read(
            Consumer<String, byte[]> reader,
            TopicPartition partition,
            LongUnaryOperator firstWantedFrom,
            Visitor visitor) {
        reader.assign(List.of(partition));
        long wanted = firstWantedFrom.applyAsLong(0);
        int emptyPolls = 0;
        for (boolean first = true; wanted != DONE; first = false) {
            if (first || reader.position(partition) != wanted) {
                reader.seek(partition, wanted);
            }
            List<ConsumerRecord<String, byte[]>> records = reader.poll(POLL).records(partition);
            for (ConsumerRecord<String, byte[]> record : records) {
                if (firstWantedFrom.applyAsLong(record.offset()) == record.offset()) {
                    visitor.visit(record);
                }
            }
            if (records.isEmpty()) {
                if (wanted >= reader.endOffsets(List.of(partition)).getOrDefault(partition, 0L)) {
                    return;
                }
                if (++emptyPolls == MOST_EMPTY_POLLS) {
                    throw new TimeoutException("Kafka did not send offset " + wanted + " of " + partition);
                }
            }
            wanted = firstWantedFrom.applyAsLong(reader.position(partition));
        }
    }

    @Override
    public void close() {
        idle.forEach(Clients::abandon);
    }
}
