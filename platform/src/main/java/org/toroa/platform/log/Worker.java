package org.toroa.platform.log;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.jboss.logging.Logger;
import org.toroa.models.finding.Words;

/**
 * A member of a consumer group, which turns events into work on their project.
 *
 * <p>Work runs on other threads while polling goes on, so a long fit delays neither the group nor the other projects
 * in its partition. Events that arrive meanwhile become one further run. An offset is committed only when all work for
 * the events before it is done.
 */
final class Worker implements ConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final int PROJECTS_AT_ONCE = 4;
    private static final Duration POLL = Duration.ofMillis(50);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final int MOST_DOUBLINGS = 4;

    /** A project's earliest event that is not yet dealt with. */
    private record Due(TopicPartition partition, long offset, int failures, long notBeforeNanos) {
        Due later() {
            long pause = FIRST_PAUSE.toNanos() << Math.min(failures, MOST_DOUBLINGS);
            return new Due(partition, offset, failures + 1, System.nanoTime() + pause);
        }
    }

    private record Running(Due due, Future<Boolean> work) {}

    private final Topic topic;
    private final ProjectWork work;
    private final ExecutorService threads = Executors.newFixedThreadPool(PROJECTS_AT_ONCE);
    private final Map<String, Due> waiting = new LinkedHashMap<>();
    private final Map<String, Running> running = new HashMap<>();
    private final Map<TopicPartition, Long> read = new HashMap<>();
    private final Map<TopicPartition, Long> committed = new HashMap<>();

    private Worker(Topic topic, ProjectWork work) {
        this.topic = topic;
        this.work = work;
    }

    static Loop loop(Clients clients, String group, Topic topic, ProjectWork work) {
        Map<String, Object> settings = new HashMap<>();
        settings.put("group.id", group);
        settings.put("session.timeout.ms", 10_000);
        settings.put("heartbeat.interval.ms", 1000);
        settings.put("partition.assignment.strategy", List.of(CooperativeStickyAssignor.class));
        clients.options().replicaId().ifPresent(id -> settings.put("group.instance.id", id));
        return new Loop(group, clients, settings, new Worker(topic, work)::run);
    }

    private void run(Consumer<String, byte[]> consumer) {
        try {
            consumer.subscribe(List.of(topic.kafkaName()), this);
            while (true) {
                for (ConsumerRecord<String, byte[]> event : consumer.poll(POLL)) {
                    TopicPartition partition = new TopicPartition(event.topic(), event.partition());
                    read.put(partition, event.offset() + 1);
                    if (event.key() != null) {
                        waiting.putIfAbsent(event.key(), new Due(partition, event.offset(), 0, System.nanoTime()));
                    }
                }
                reap();
                start();
                commit(consumer);
            }
        } finally {
            stopWork();
        }
    }

    private void reap() {
        for (Map.Entry<String, Running> entry : List.copyOf(running.entrySet())) {
            if (entry.getValue().work().isDone()) {
                // An Error that escaped the work ends this loop here, before its offset can be committed.
                if (!Clients.await(entry.getValue().work())) {
                    // It waits without a thread, so that a project in trouble holds up no other.
                    waiting.put(entry.getKey(), entry.getValue().due().later());
                }
                running.remove(entry.getKey());
            }
        }
    }

    private void start() {
        for (Map.Entry<String, Due> entry : Map.copyOf(waiting).entrySet()) {
            String project = entry.getKey();
            Due due = entry.getValue();
            if (!running.containsKey(project) && System.nanoTime() - due.notBeforeNanos() >= 0) {
                running.put(project, new Running(due, threads.submit(() -> attempt(project, due.failures()))));
                waiting.remove(project);
            }
        }
    }

    private boolean attempt(String project, int failures) {
        try {
            work.catchUp(project);
            return true;
        } catch (InterruptedException | InterruptException cancelled) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            // The first time, and then ever more rarely.
            if (Integer.bitCount(failures + 1) == 1) {
                LOG.warnf(
                        "Work on %s from %s will be tried again: %s",
                        Words.printable(project), topic.kafkaName(), e.getMessage());
            }
        }
        return false;
    }

    private void commit(Consumer<String, byte[]> consumer) {
        Map<TopicPartition, Long> done = new HashMap<>(read);
        waiting.values().forEach(due -> done.merge(due.partition(), due.offset(), Math::min));
        running.values()
                .forEach(busy -> done.merge(busy.due().partition(), busy.due().offset(), Math::min));
        done.entrySet().removeAll(committed.entrySet());
        if (!done.isEmpty()) {
            Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
            done.forEach((partition, offset) -> offsets.put(partition, new OffsetAndMetadata(offset)));
            // If this is lost, the events come again and find their work done.
            consumer.commitAsync(offsets, null);
            committed.putAll(done);
        }
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {}

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        waiting.values().removeIf(due -> partitions.contains(due.partition()));
        for (Running busy : List.copyOf(running.values())) {
            if (partitions.contains(busy.due().partition())) {
                busy.work().cancel(true);
                running.values().remove(busy);
            }
        }
        read.keySet().removeAll(partitions);
        committed.keySet().removeAll(partitions);
    }

    private void stopWork() {
        threads.shutdownNow();
        try {
            threads.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
