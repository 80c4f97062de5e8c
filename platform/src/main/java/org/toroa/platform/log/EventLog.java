package org.toroa.platform.log;

import com.google.protobuf.Message;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.toroa.proto.common.v1.CommonProto.Progress;
import org.toroa.proto.log.v1.Decision;

/** Kafka, as Toroa's only store and only scheduler. A view starts to be kept when it is first asked for. */
public final class EventLog implements AutoCloseable {
    private static final int REACH_PATIENCE_MS = 2000;

    private final Clients clients;
    private final MeterRegistry meters;
    private final Disk disk;
    private final OffsetReader reader;
    private final Blobs blobs;
    private final Events events;
    private final List<Loop> workers = new CopyOnWriteArrayList<>();
    private final Map<Topic, View<?>> views = new ConcurrentSkipListMap<>();

    /** Creates the topics, or throws {@link UnsafeLogException} if one exists that would lose data. */
    public EventLog(LogOptions options, Disk disk, MeterRegistry meters) {
        this.meters = meters;
        this.disk = disk;
        clients = new Clients(options, meters);
        reader = new OffsetReader(clients);
        blobs = new Blobs(clients, reader, disk);
        events = new Events(clients, reader);
    }

    public Disk disk() {
        return disk;
    }

    public Events events() {
        return events;
    }

    public Blobs blobs() {
        return blobs;
    }

    public MeterRegistry meters() {
        return meters;
    }

    /** Returns once Kafka has the event. */
    public void append(Topic topic, String project, Message event) {
        appendAll(topic, project, List.of(event));
    }

    public void decide(Decision.Builder decision) {
        append(Topic.DECISIONS, decision.getProject(), decision.build());
    }

    /** In order, but not all or nothing. */
    public void appendAll(Topic topic, String project, List<? extends Message> inOrder) {
        disk.requireRoomFor(0);
        inOrder.stream().map(event -> send(topic, project, event)).toList().forEach(Clients::await);
    }

    private Future<?> send(Topic topic, String project, Message event) {
        int partition = clients.partitionOf(topic, project).partition();
        return clients.send(new ProducerRecord<>(topic.kafkaName(), partition, project, event.toByteArray()));
    }

    /** Does not wait: nothing depends on a report of progress. */
    public void report(Progress event) {
        Future<?> unused = send(Topic.PROGRESS, event.getProject(), event);
    }

    public View<Ledger> ledger() {
        return view(Topic.SUBMISSIONS, Ledger::new);
    }

    /** With every submission that was acknowledged before this call. */
    public Book book(String project) {
        return ledger().current(project).of(project);
    }

    public View<Decisions> decisions() {
        return view(Topic.DECISIONS, Decisions::new);
    }

    /** Of cubes, fits or results. */
    public View<History> history(Topic topic) {
        return view(topic, () -> new History(topic, events));
    }

    public View<ProgressBoard> progress() {
        return view(Topic.PROGRESS, ProgressBoard::new);
    }

    public View<RunBoard> runs() {
        return view(Topic.RUNS, RunBoard::new);
    }

    /** Starts to follow the topic, if this is the first call for it. */
    @SuppressWarnings("unchecked") // A topic has one kind of fold.
    private synchronized <F extends Fold> View<F> view(Topic topic, Supplier<F> fold) {
        if (!views.containsKey(topic)) {
            View<F> view = new View<>(clients, blobs, topic, fold.get());
            views.put(topic, view);
            view.loop().start();
        }
        return (View<F>) Objects.requireNonNull(views.get(topic));
    }

    /** Joins a consumer group, which spreads the topic's projects over the replicas that share its name. */
    public void work(String group, Topic topic, ProjectWork work) {
        Loop worker = Worker.loop(clients, group, topic, work);
        workers.add(worker);
        worker.start();
    }

    /** Why any consumer has stopped. Only a restart mends that. */
    public List<String> faults() {
        return Stream.concat(workers.stream(), views.values().stream().map(View::loop))
                .flatMap(loop -> loop.fault().stream())
                .toList();
    }

    /** Why a call would not be answered promptly now. */
    public Optional<String> unready() {
        try {
            DescribeClusterOptions brief = new DescribeClusterOptions().timeoutMs(REACH_PATIENCE_MS);
            Clients.await(clients.admin().describeCluster(brief).nodes());
            if (!views.values().stream().allMatch(View::hasCaughtUp)) {
                return Optional.of("it is still reading the log");
            }
        } catch (KafkaException e) {
            return faults().stream().findFirst().or(() -> Optional.of("Kafka does not answer"));
        }
        return disk.hasRoom() ? faults().stream().findFirst() : Optional.of("the disk is full");
    }

    @Override
    public void close() {
        workers.forEach(Loop::stop);
        views.values().forEach(view -> view.loop().stop());
        reader.close();
        clients.close();
    }
}
