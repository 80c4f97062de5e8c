package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.toroa.models.finding.Words;
import org.toroa.proto.log.v1.Blob;

/** Bulk data as chunks. They count for nothing until an event names their {@link Blob}, so a write is all or nothing. */
public final class Blobs {
    private static final int CHUNK_BYTES = 512 << 10;

    private record Sent(Blob.Builder blob, List<Future<RecordMetadata>> chunks) {}

    private final Clients clients;
    private final OffsetReader reader;
    private final Disk disk;

    Blobs(Clients clients, OffsetReader reader, Disk disk) {
        this.clients = clients;
        this.reader = reader;
        this.disk = disk;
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

    /** 128 bits that stand for a list of texts. */
    public static String fingerprint(List<String> texts) {
        MessageDigest digest = sha256();
        texts.forEach(text -> digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    /** Returns once Kafka has every chunk. */
    public Blob put(Topic topic, byte[] content) {
        return putAll(topic, List.of(content)).get(0);
    }

    public List<Blob> putAll(Topic topic, List<byte[]> contents) {
        disk.requireRoomFor(
                contents.stream().mapToLong(content -> content.length).sum());
        List<Sent> sent = contents.stream().map(content -> send(topic, content)).toList();
        sent.forEach(one -> one.chunks()
                .forEach(chunk -> one.blob().addOffsets(Clients.await(chunk).offset())));
        return sent.stream().map(one -> one.blob().build()).toList();
    }

    private Sent send(Topic topic, byte[] content) {
        // Not the hash: if a step runs twice, compaction must not drop the chunks that its first event names.
        String id = UUID.randomUUID().toString();
        int partition = clients.partitionOf(topic, id).partition();
        List<Future<RecordMetadata>> chunks = new ArrayList<>();
        for (int from = 0; from < content.length; from += CHUNK_BYTES) {
            byte[] chunk = Arrays.copyOfRange(content, from, Math.min(content.length, from + CHUNK_BYTES));
            chunks.add(clients.send(new ProducerRecord<>(topic.kafkaName(), partition, key(id, chunks.size()), chunk)));
        }
        return new Sent(
                Blob.newBuilder()
                        .setTopic(topic.kafkaName())
                        .setPartition(partition)
                        .setId(id)
                        .setSize(content.length)
                        .setSha256(sha256(content)),
                chunks);
    }

    public <T> T get(Blob blob, Parser<T> parser) {
        return parse(get(blob), parser);
    }

    public static <T> T parse(byte[] stored, Parser<T> parser) {
        try {
            return parser.parseFrom(stored);
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalStateException("stored data cannot be read", e);
        }
    }

    /** Throws IllegalStateException rather than return anything but what was put. */
    public byte[] get(Blob blob) {
        return getAll(List.of(blob)).get(0);
    }

    /** In one pass over each partition, so that thousands of small blobs do not cost a round trip each. */
    public List<byte[]> getAll(List<Blob> blobs) {
        Map<TopicPartition, NavigableSet<Long>> wanted = new HashMap<>();
        for (Blob blob : blobs) {
            if (!clients.exists(partition(blob))) {
                throw damaged(blob);
            }
            wanted.computeIfAbsent(partition(blob), key -> new TreeSet<>()).addAll(blob.getOffsetsList());
        }
        Map<TopicPartition, Map<Long, ConsumerRecord<String, byte[]>>> found = new HashMap<>();
        wanted.forEach((partition, offsets) -> {
            Map<Long, ConsumerRecord<String, byte[]>> chunks = new HashMap<>();
            reader.read(partition, offsets, chunk -> chunks.put(chunk.offset(), chunk));
            found.put(partition, chunks);
        });
        return blobs.stream()
                .map(blob -> join(blob, Objects.requireNonNull(found.get(partition(blob)))))
                .toList();
    }

    private static byte[] join(Blob blob, Map<Long, ConsumerRecord<String, byte[]>> byOffset) {
        List<byte[]> chunks = new ArrayList<>();
        for (long offset : blob.getOffsetsList()) {
            ConsumerRecord<String, byte[]> chunk = byOffset.get(offset);
            if (chunk == null
                    || chunk.value() == null
                    || !key(blob.getId(), chunks.size()).equals(chunk.key())) {
                throw damaged(blob);
            }
            chunks.add(chunk.value());
        }
        byte[] content =
                new byte[chunks.stream().mapToInt(chunk -> chunk.length).sum()];
        int at = 0;
        for (byte[] chunk : chunks) {
            System.arraycopy(chunk, 0, content, at, chunk.length);
            at += chunk.length;
        }
        if (!sha256(content).equals(blob.getSha256())) {
            throw damaged(blob);
        }
        return content;
    }

    public static boolean isKeptForEver(Blob blob) {
        return !blob.getTopic().equals(Topic.WORKING_CHUNKS.kafkaName());
    }

    /** Lets compaction remove a working blob. Any other blob stays. It does not wait: at worst, a blob stays too. */
    public void release(Blob blob) {
        if (!isKeptForEver(blob) && clients.exists(partition(blob))) {
            for (int i = 0; i < blob.getOffsetsCount(); i++) {
                Future<?> unused = clients.send(
                        new ProducerRecord<>(blob.getTopic(), blob.getPartition(), key(blob.getId(), i), null));
            }
        }
    }

    private static TopicPartition partition(Blob blob) {
        return new TopicPartition(blob.getTopic(), blob.getPartition());
    }

    private static String key(String id, int chunk) {
        return id + "/" + chunk;
    }

    private static IllegalStateException damaged(Blob blob) {
        return new IllegalStateException(Words.printable(
                "the stored data " + blob.getId() + " in " + blob.getTopic() + " is missing or damaged"));
    }
}
