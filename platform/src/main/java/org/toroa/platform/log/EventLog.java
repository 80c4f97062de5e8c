package org.toroa.platform.log;

import com.google.protobuf.Message;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.toroa.proto.common.v1.CommonProto.Progress;

/** Kafka, as Toroa's only store and only scheduler. A view starts to be kept when it is first asked for. */
public final class EventLog implements AutoCloseable {
    private static final int REACH_PATIENCE_MS = 2000;

    private final Clients clients;
    private final MeterRegistry meters;
    private final Blobs blobs;
    private final List<Loop> workers = new CopyOnWriteArrayList<>();
    private final List<Loop> followers = new CopyOnWriteArrayList<>();
    private final Map<Topic, View<History>> histories = new EnumMap<>(Topic.class);
    private @Nullable View<Ledger> ledger;
    private @Nullable View<ProgressBoard> progress;

    /** Creates the topics, or throws {@link UnsafeLogException} if one exists that would lose data. */
    public EventLog(LogOptions options, MeterRegistry meters) {
        this.meters = meters;
        clients = new Clients(options, meters);
        blobs = new Blobs(clients);
    }

    public Blobs blobs() {
        return blobs;
    }

    public MeterRegistry meters() {
        return meters;
    }

    /** Returns once Kafka has the event. */
    public void append(Topic topic, String project, Message event) {
        Clients.await(clients.send(new ProducerRecord<>(topic.kafkaName(), project, event.toByteArray())));
    }

    /** Does not wait: nothing depends on a report of progress. */
    public void report(Progress event) {
        Future<?> unused =
                clients.send(new ProducerRecord<>(Topic.PROGRESS.kafkaName(), event.getProject(), event.toByteArray()));
    }

    public synchronized View<Ledger> ledger() {
        if (ledger == null) {
            ledger = follow(Topic.SUBMISSIONS, new Ledger());
        }
        return ledger;
    }

    /** Of cubes, fits or results. */
    public synchronized View<History> history(Topic topic) {
        return histories.computeIfAbsent(topic, key -> follow(topic, new History()));
    }

    public synchronized View<ProgressBoard> progress() {
        if (progress == null) {
            progress = follow(Topic.PROGRESS, new ProgressBoard());
        }
        return progress;
    }

    private <F extends Fold> View<F> follow(Topic topic, F fold) {
        View<F> view = new View<>(clients, blobs, topic, fold);
        followers.add(view.loop());
        view.loop().start();
        return view;
    }

    /** Joins a consumer group, which spreads the topic's projects over the replicas that share its name. */
    public void work(String group, Topic topic, ProjectWork work) {
        Loop worker = Worker.loop(clients, group, topic, work);
        workers.add(worker);
        worker.start();
    }

    /** Why any consumer has stopped. Only a restart mends that. */
    public List<String> faults() {
        return List.of(workers, followers).stream()
                .flatMap(List::stream)
                .flatMap(loop -> loop.fault().stream())
                .toList();
    }

    public boolean reachable() {
        try {
            DescribeClusterOptions brief = new DescribeClusterOptions().timeoutMs(REACH_PATIENCE_MS);
            return !Clients.await(clients.admin().describeCluster(brief).nodes())
                    .isEmpty();
        } catch (KafkaException e) {
            return false;
        }
    }

    @Override
    public void close() {
        workers.forEach(Loop::stop);
        followers.forEach(Loop::stop);
        blobs.close();
        clients.close();
    }
}
