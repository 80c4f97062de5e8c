package org.toroa.platform.log;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** How a service uses Kafka. */
@ConfigMapping(prefix = "toroa.kafka")
public interface LogOptions {
    @WithDefault("127.0.0.1:9092")
    String bootstrapServers();

    /** Of each topic that Toroa creates: the most replicas of a service that can have work. */
    @WithDefault("12")
    int partitions();

    /** Stable, and different for each replica of a service. With it a restarted replica resumes at once. */
    Optional<String> replicaId();

    /** Events between snapshots of a topic. */
    @WithDefault("500")
    int snapshotEvery();

    /** Whether the Kafka clients' own metrics are exported. */
    @WithDefault("true")
    boolean clientMetrics();
}
