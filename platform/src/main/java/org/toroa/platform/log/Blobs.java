package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.toroa.proto.log.v1.Blob;

/** Bulk data as chunks. They count for nothing until an event names their {@link Blob}, so a write is all or nothing. */
public final class Blobs implements AutoCloseable {
    private static final int CHUNK_BYTES = 512 << 10;
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Clients clients;
    private final Queue<Consumer<String, byte[]>> idleReaders = new ConcurrentLinkedQueue<>();

    Blobs(Clients clients) {
        this.clients = clients;
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String sha256(byte[] content) {
        return HexFormat.of().formatHex(sha256().digest(content));
    }

    /** Returns once Kafka has every chunk. */
    public Blob put(Topic topic, byte[] content) {
        // Not the hash: if a step runs twice, compaction must not drop the chunks that its first event names.
        String id = UUID.randomUUID().toString();
        int partition = Math.floorMod(id.hashCode(), clients.partitions(topic).size());
        List<Future<RecordMetadata>> sent = new ArrayList<>();
        for (int from = 0; from < content.length; from += CHUNK_BYTES) {
            byte[] chunk = Arrays.copyOfRange(content, from, Math.min(content.length, from + CHUNK_BYTES));
            sent.add(clients.send(new ProducerRecord<>(topic.kafkaName(), partition, key(id, sent.size()), chunk)));
        }
        Blob.Builder blob = Blob.newBuilder()
                .setTopic(topic.kafkaName())
                .setPartition(partition)
                .setId(id)
                .setSize(content.length)
                .setSha256(sha256(content));
        sent.forEach(chunk -> blob.addOffsets(Clients.await(chunk).offset()));
        return blob.build();
    }

    public <T> T get(Blob blob, Parser<T> parser) {
        try {
            return parser.parseFrom(get(blob));
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalStateException("the stored data " + blob.getId() + " cannot be read", e);
        }
    }

    /** Throws IllegalStateException rather than return anything but what was put. */
    public byte[] get(Blob blob) {
        Consumer<String, byte[]> reader = idleReaders.poll();
        if (reader == null) {
            // The broker answers a connection's requests in turn, so a read-ahead that waits would delay the next blob.
            reader = clients.consumer(Map.of("fetch.max.wait.ms", 1, "receive.buffer.bytes", -1));
        }
        byte[] content;
        try {
            content = read(reader, blob);
        } finally {
            idleReaders.add(reader);
        }
        if (!sha256(content).equals(blob.getSha256())) {
            throw damaged(blob);
        }
        return content;
    }

    private static byte[] read(Consumer<String, byte[]> reader, Blob blob) {
        TopicPartition partition = new TopicPartition(blob.getTopic(), blob.getPartition());
        reader.assign(List.of(partition));
        ByteBuffer content = ByteBuffer.allocate(Math.toIntExact(blob.getSize()));
        int next = 0;
        while (next < blob.getOffsetsCount()) {
            if (next == 0 || reader.position(partition) != blob.getOffsets(next)) {
                reader.seek(partition, blob.getOffsets(next));
            }
            List<ConsumerRecord<String, byte[]>> chunks = reader.poll(PATIENCE).records(partition);
            if (chunks.isEmpty()) {
                throw new TimeoutException("Kafka did not send " + blob.getId() + " from " + partition);
            }
            for (ConsumerRecord<String, byte[]> chunk : chunks) {
                if (next < blob.getOffsetsCount() && chunk.offset() >= blob.getOffsets(next)) {
                    if (!key(blob.getId(), next++).equals(chunk.key())
                            || chunk.value() == null
                            || chunk.value().length > content.remaining()) {
                        throw damaged(blob);
                    }
                    content.put(chunk.value());
                }
            }
        }
        return content.array();
    }

    public static boolean isKeptForEver(Blob blob) {
        return !blob.getTopic().equals(Topic.WORKING_CHUNKS.kafkaName());
    }

    /** Lets compaction remove a working blob. Any other blob stays. */
    public void release(Blob blob) {
        if (!isKeptForEver(blob)) {
            List<Future<RecordMetadata>> sent = new ArrayList<>();
            for (int i = 0; i < blob.getOffsetsCount(); i++) {
                sent.add(clients.send(
                        new ProducerRecord<>(blob.getTopic(), blob.getPartition(), key(blob.getId(), i), null)));
            }
            sent.forEach(Clients::await);
        }
    }

    private static String key(String id, int chunk) {
        return id + "/" + chunk;
    }

    private static IllegalStateException damaged(Blob blob) {
        return new IllegalStateException(
                "the stored data " + blob.getId() + " in " + blob.getTopic() + " is missing or damaged");
    }

    @Override
    public void close() {
        idleReaders.forEach(Clients::abandon);
    }
}
