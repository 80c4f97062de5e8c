package org.toroa.platform.log;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.Admin;
import org.toroa.broker.test.TestBroker;
import org.toroa.proto.log.v1.Submission;

/** One replica's connection to a test's broker. */
record TestLog(String bootstrapServers, int partitions, int snapshotEvery) implements LogOptions {
    static EventLog open(TestBroker broker, int partitions, int snapshotEvery) {
        return open(broker.bootstrapServers(), partitions, snapshotEvery);
    }

    static EventLog open(String bootstrapServers, int partitions, int snapshotEvery) {
        return new EventLog(
                new TestLog(bootstrapServers, partitions, snapshotEvery), Disk.UNWATCHED, new SimpleMeterRegistry());
    }

    static Admin admin(TestBroker broker) {
        return Admin.create(Map.of("bootstrap.servers", broker.bootstrapServers()));
    }

    /** Makes {@code content} the project's one file. */
    static void submit(EventLog log, String project, String content, boolean pin) {
        Submission.Builder submission = Submission.newBuilder()
                .setFormatVersion(Format.VERSION)
                .setProject(project)
                .setPin(pin);
        submission
                .addBatchesBuilder()
                .setName("file")
                .setRecords(log.blobs().put(Topic.INPUT_CHUNKS, content.getBytes(StandardCharsets.UTF_8)));
        log.append(Topic.SUBMISSIONS, project, submission.build());
    }

    @Override
    public int minBrokers() {
        return 1;
    }

    @Override
    public Optional<String> replicaId() {
        return Optional.empty();
    }

    @Override
    public Optional<Path> clientFile() {
        return Optional.empty();
    }

    @Override
    public Map<String, String> client() {
        return Map.of();
    }

    @Override
    public boolean allowPlaintext() {
        return false;
    }

    @Override
    public boolean clientMetrics() {
        return false;
    }
}
