package org.toroa.platform.log;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Utils;
import org.toroa.platform.CannotStartException;

/** A process's connections to Kafka. Trouble in reaching it is always a {@link KafkaException}, and worth a retry. */
final class Clients implements AutoCloseable {
    /** How long a caller waits before it is told that Kafka did not answer. */
    private static final int PATIENCE_MS = 30_000;

    private final LogOptions options;
    private final Map<String, String> access;
    private final MeterRegistry meters;
    private final List<KafkaClientMetrics> exported = new CopyOnWriteArrayList<>();
    private final Map<Topic, EndOffsets> ends = new ConcurrentHashMap<>();
    private final Admin admin;
    private final Producer<String, byte[]> producer;
    private final Map<Topic, Integer> partitionCounts;

    Clients(LogOptions options, MeterRegistry meters) {
        this.options = options;
        this.meters = meters;
        access = KafkaAccess.of(options);
        try {
            admin = Admin.create(settings(Map.of()));
        } catch (KafkaException e) {
            throw unreachable(e);
        }
        try {
            partitionCounts = TopicSetup.ensure(admin, options.partitions(), options.minBrokers());
        } catch (RuntimeException e) {
            admin.close(Duration.ZERO);
            throw e instanceof KafkaException trouble ? unreachable(trouble) : e;
        }
        producer = new KafkaProducer<>(
                settings(Map.of(
                        "acks",
                        "all",
                        "enable.idempotence",
                        true,
                        "linger.ms",
                        0,
                        "max.block.ms",
                        PATIENCE_MS,
                        "delivery.timeout.ms",
                        PATIENCE_MS,
                        "request.timeout.ms",
                        PATIENCE_MS / 2)),
                new StringSerializer(),
                new ByteArraySerializer());
        export(() -> new KafkaClientMetrics(producer));
    }

    private CannotStartException unreachable(KafkaException trouble) {
        Throwable cause = trouble;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new CannotStartException("Kafka at " + options.bootstrapServers() + " cannot be used: "
                + cause.getMessage() + ". Check toroa.kafka.bootstrap-servers and toroa.kafka.client-file.");
    }

    MeterRegistry meters() {
        return meters;
    }

    LogOptions options() {
        return options;
    }

    Admin admin() {
        return admin;
    }

    Future<RecordMetadata> send(ProducerRecord<String, byte[]> record) {
        return producer.send(record);
    }

    /** The caller closes it with {@link #abandon}. */
    Consumer<String, byte[]> consumer(Map<String, Object> extra) {
        Consumer<String, byte[]> consumer = reader(extra);
        export(() -> new KafkaClientMetrics(consumer));
        return consumer;
    }

    /** A consumer that comes and goes, and so has no metrics. */
    Consumer<String, byte[]> reader(Map<String, Object> extra) {
        Map<String, Object> settings = settings(extra);
        settings.put("enable.auto.commit", false);
        settings.putIfAbsent("auto.offset.reset", "earliest");
        settings.put("allow.auto.create.topics", false);
        return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    }

    /** Closes at once: a polite close waits for a fetch that nobody wants. */
    static void abandon(Consumer<String, byte[]> consumer) {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }

    List<TopicPartition> partitions(Topic topic) {
        List<TopicPartition> partitions = new ArrayList<>();
        for (int p = 0; p < partitionCounts.getOrDefault(topic, 0); p++) {
            partitions.add(new TopicPartition(topic.kafkaName(), p));
        }
        return partitions;
    }

    /** Kafka's own rule, spelt out because readers need it too. */
    TopicPartition partitionOf(Topic topic, String key) {
        int hash = Utils.toPositive(Utils.murmur2(key.getBytes(StandardCharsets.UTF_8)));
        return new TopicPartition(topic.kafkaName(), hash % partitionCounts.getOrDefault(topic, 1));
    }

    boolean exists(TopicPartition partition) {
        return partition.partition() >= 0
                && Arrays.stream(Topic.values())
                        .anyMatch(topic -> topic.kafkaName().equals(partition.topic())
                                && partition.partition() < partitionCounts.getOrDefault(topic, 0));
    }

    /** By partition. */
    Map<Integer, Long> endOffsets(List<TopicPartition> ofOneTopic) {
        Topic topic = Arrays.stream(Topic.values())
                .filter(one -> one.kafkaName().equals(ofOneTopic.get(0).topic()))
                .findAny()
                .orElseThrow();
        return ends.computeIfAbsent(topic, key -> new EndOffsets(reader(Map.of()), partitions(topic)))
                .of(ofOneTopic, Duration.ofMillis(PATIENCE_MS));
    }

    static <T> T await(Future<T> answer) {
        try {
            return answer.get();
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
        }
    }

    private Map<String, Object> settings(Map<String, Object> extra) {
        Map<String, Object> settings = new HashMap<>(access);
        settings.putAll(extra);
        settings.put("bootstrap.servers", options.bootstrapServers());
        settings.put("metric.reporters", "");
        settings.put("enable.metrics.push", false);
        // Start-up is a chain of first attempts that find a topic or a coordinator not quite ready.
        settings.put("retry.backoff.ms", 20);
        settings.put("reconnect.backoff.max.ms", 250);
        return settings;
    }

    private void export(Supplier<KafkaClientMetrics> client) {
        if (options.clientMetrics()) {
            KafkaClientMetrics metrics = client.get();
            metrics.bindTo(meters);
            exported.add(metrics);
        }
    }

    @Override
    public void close() {
        exported.forEach(KafkaClientMetrics::close);
        ends.values().forEach(EndOffsets::close);
        producer.close(Duration.ofSeconds(5));
        admin.close(Duration.ZERO);
    }
}
