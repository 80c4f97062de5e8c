package org.toroa.broker.test;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.AppInfoParser;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.toroa.broker.EmbeddedBroker;

/**
 * One real broker for a test: Apache's image of the same version where Docker runs, and the embedded one elsewhere.
 * TOROA_TEST_BROKER=docker or embedded chooses.
 */
public final class TestBroker implements AutoCloseable {
    private final String bootstrapServers;
    private final Runnable stop;

    private TestBroker(String kind, String bootstrapServers, Runnable stop) {
        this.bootstrapServers = bootstrapServers;
        this.stop = stop;
        System.out.println("The test's broker is " + kind + ", at " + bootstrapServers);
    }

    /** The directory holds the log, if the broker is embedded. */
    public static TestBroker start(Path directory) {
        String choice = System.getenv().getOrDefault("TOROA_TEST_BROKER", "");
        return switch (choice) {
            case "docker" -> inContainer();
            case "embedded" -> embedded(directory);
            case "" -> dockerRuns() ? inContainer() : embedded(directory);
            default -> throw new IllegalArgumentException("TOROA_TEST_BROKER is docker or embedded, not " + choice);
        };
    }

    /** With no sign of Docker, Testcontainers is not asked: its search is slow, and logs an error. */
    private static boolean dockerRuns() {
        boolean sign = System.getenv("DOCKER_HOST") != null
                || Stream.of("/var/run/docker.sock", System.getProperty("user.home") + "/.docker/run/docker.sock")
                        .anyMatch(socket -> Files.exists(Path.of(socket)));
        return sign && DockerClientFactory.instance().isDockerAvailable();
    }

    private static TestBroker inContainer() {
        KafkaContainer container = new KafkaContainer("apache/kafka:" + AppInfoParser.getVersion())
                .withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false");
        container.start();
        return new TestBroker("in Docker", container.getBootstrapServers(), container::stop);
    }

    private static TestBroker embedded(Path directory) {
        EmbeddedBroker broker = new EmbeddedBroker(directory);
        broker.start();
        return new TestBroker("embedded", broker.bootstrapServers(), broker::close);
    }

    public String bootstrapServers() {
        return bootstrapServers;
    }

    @Override
    public void close() {
        stop.run();
    }
}
