package org.toroa.platform.log;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** How a service uses Kafka. */
@ConfigMapping(prefix = "toroa.kafka")
public interface LogOptions {
    @WithDefault("127.0.0.1:9092")
    String bootstrapServers();

    /** Of each topic that Toroa creates: the most replicas of a service that can have work. */
    @WithDefault("12")
    int partitions();

    /** No topic is made while fewer are up, as when Kafka and the services start together. */
    @WithDefault("1")
    int minBrokers();

    /** Stable, and different for each replica of a service. With it a restarted replica resumes at once. */
    Optional<String> replicaId();

    /** A Kafka client's properties, for TLS and SASL. */
    Optional<Path> clientFile();

    /** The same, one by one. They win over the file's. */
    Map<String, String> client();

    /** Whether a Kafka on another machine may be reached with neither. */
    @WithDefault("false")
    boolean allowPlaintext();

    /** Events between snapshots of a topic. */
    @WithDefault("500")
    int snapshotEvery();

    /** Whether the Kafka clients' own metrics are exported. */
    @WithDefault("true")
    boolean clientMetrics();
}
