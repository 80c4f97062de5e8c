package org.toroa.broker;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Exit;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.jspecify.annotations.Nullable;

/** One KRaft broker, which is also its own controller, listening on loopback only. */
public final class EmbeddedBroker implements AutoCloseable {
    private final Path directory;
    private final Node node;
    private final Access access;
    private @Nullable KafkaRaftServer server;

    /** Open to every user of the machine. Picks free ports, so that clients can be set up while it is still starting. */
    public EmbeddedBroker(Path directory) {
        this(directory, Node.alone(), Access.open());
    }

    EmbeddedBroker(Path directory, Node node, Access access) {
        this.directory = directory.toAbsolutePath();
        this.node = node;
        this.access = access;
    }

    /** Open only to those who have its {@link #clientSettings}. */
    public static EmbeddedBroker withPassword(Path directory) {
        return new EmbeddedBroker(directory, Node.alone(), Access.byNewPassword());
    }

    public static boolean holdsLog(Path directory) {
        return Files.exists(directory.resolve("meta.properties"));
    }

    /** Kafka ends the whole process when it cannot write its log. This runs first, on Kafka's thread. */
    public static void beforeHalt(Runnable lastWords) {
        Exit.Procedure halt = (status, message) -> {
            try {
                lastWords.run();
            } finally {
                Runtime.getRuntime().halt(1);
            }
        };
        Exit.setHaltProcedure(halt);
        Exit.setExitProcedure(halt);
    }

    public String bootstrapServers() {
        return node.address();
    }

    /** What a Kafka client needs besides the address. */
    public Map<String, String> clientSettings() {
        return access.client();
    }

    /** Returns when the broker takes requests. A directory that holds a log is opened as it is. */
    public synchronized void start() {
        if (!holdsLog(directory)) {
            format();
        }
        server = new KafkaRaftServer(new KafkaConfig(settings(), false), Time.SYSTEM);
        server.startup();
    }

    private void format() {
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                    .setNodeId(node.id())
                    .setClusterId(node.clusterId())
                    .setDirectories(List.of(directory.toString()))
                    .setMetadataLogDirectory(directory.toString())
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        } catch (Exception e) {
            throw new IllegalStateException("cannot make a Kafka log in " + directory + ": " + e.getMessage(), e);
        }
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>(node.settings());
        settings.putAll(access.broker());
        settings.put("log.dirs", directory.toString());
        settings.put("auto.create.topics.enable", "false");
        // The rest trade a cluster's capacity for a quick start and stop, and for little memory.
        settings.put("offsets.topic.num.partitions", "1");
        settings.put("group.initial.rebalance.delay.ms", "0");
        settings.put("log.cleaner.dedupe.buffer.size", Integer.toString(4 << 20));
        settings.put("log.index.size.max.bytes", Integer.toString(1 << 20));
        settings.put("controlled.shutdown.enable", "false");
        settings.put("num.network.threads", "1");
        settings.put("num.io.threads", "2");
        settings.put("background.threads", "2");
        settings.put("group.coordinator.threads", "1");
        settings.put("metric.reporters", "");
        return settings;
    }

    @Override
    public synchronized void close() {
        if (server != null) {
            server.shutdown();
            server.awaitShutdown();
            server = null;
        }
    }
}
