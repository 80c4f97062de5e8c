package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.toroa.proto.log.v1.Snapshot;

/** Saves and restores the fold of one topic. A snapshot is only a cache: without one the topic is read from its start. */
final class Snapshots {
    private static final Logger LOG = Logger.getLogger(Snapshots.class);
    private static final TopicPartition PARTITION = new TopicPartition(Topic.SNAPSHOTS.kafkaName(), 0);

    private final Clients clients;
    private final Blobs blobs;
    private final Topic topic;
    private final Fold.Lasting fold;
    private @Nullable Snapshot last;

    Snapshots(Clients clients, Blobs blobs, Topic topic, Fold.Lasting fold) {
        this.clients = clients;
        this.blobs = blobs;
        this.topic = topic;
        this.fold = fold;
    }

    /** Returns, by partition, the first event that the restored state does not include. */
    Map<Integer, Long> restore(Consumer<String, byte[]> reader) {
        try {
            byte[] newest = newest(reader);
            if (newest != null) {
                Snapshot snapshot = Snapshot.parseFrom(newest);
                Format.check(snapshot.getFormatVersion());
                fold.restore(blobs.get(snapshot.getState()));
                last = snapshot;
                return snapshot.getNextOffsetsMap();
            }
        } catch (InvalidProtocolBufferException | IllegalStateException e) {
            LOG.warnf("Reading %s from its start, since its snapshot is of no use: %s", topic.kafkaName(), e);
        }
        return Map.of();
    }

    private byte @Nullable [] newest(Consumer<String, byte[]> reader) {
        reader.assign(List.of(PARTITION));
        long end = reader.endOffsets(List.of(PARTITION)).getOrDefault(PARTITION, 0L);
        byte[] newest = null;
        while (end > 0 && reader.position(PARTITION) < end) {
            for (ConsumerRecord<String, byte[]> record : reader.poll(Duration.ofSeconds(1))) {
                if (topic.kafkaName().equals(record.key())) {
                    newest = record.value();
                }
            }
        }
        return newest;
    }

    void save(Map<Integer, Long> nextOffsets) {
        try {
            Snapshot snapshot = Snapshot.newBuilder()
                    .setFormatVersion(Format.VERSION)
                    .putAllNextOffsets(nextOffsets)
                    .setState(blobs.put(Topic.WORKING_CHUNKS, fold.save()))
                    .build();
            Clients.await(clients.send(new ProducerRecord<>(
                    PARTITION.topic(), PARTITION.partition(), topic.kafkaName(), snapshot.toByteArray())));
            if (last != null) {
                blobs.release(last.getState());
            }
            last = snapshot;
        } catch (KafkaException e) {
            LOG.warnf("No snapshot of %s this time: %s", topic.kafkaName(), e);
        }
    }
}
