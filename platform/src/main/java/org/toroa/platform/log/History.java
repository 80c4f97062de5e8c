package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.toroa.proto.log.v1.HistoryState;
import org.toroa.proto.log.v1.HistoryState.Entry;
import org.toroa.proto.log.v1.Outcome;

/**
 * What one stage has made of each revision. The first outcome stands: a published figure never changes. Only the
 * latest outcomes are in memory; a method that returns an {@link Outcome} may read Kafka.
 */
public final class History implements Fold.Lasting {
    /** How many unpinned revisions of a project keep their cube and draws. */
    public static final int RECENT = 5;

    private static final int HELD = 64;

    private record Key(String project, long revision) {}

    private final Topic topic;
    private final Events events;
    private final Map<String, NavigableMap<Long, Entry>> projects = new TreeMap<>();
    private final Map<Key, Outcome> held = new LinkedHashMap<>();

    History(Topic topic, Events events) {
        this.topic = topic;
        this.events = events;
    }

    public synchronized List<String> projects() {
        return List.copyOf(projects.keySet());
    }

    public synchronized boolean has(String project, long revision) {
        return of(project).containsKey(revision);
    }

    /** 0 if there is none. */
    public synchronized long newest(String project) {
        return of(project).isEmpty() ? 0 : of(project).lastKey();
    }

    /** The last revision before this one that has an outcome; 0 if none has. */
    public synchronized long before(String project, long revision) {
        Long before = of(project).lowerKey(revision);
        return before == null ? 0 : before;
    }

    /** The last revision before this one that did not fail; 0 if there is none. */
    public synchronized long goodBefore(String project, long revision) {
        return goodNewestFirst(of(project).headMap(revision, false))
                .findFirst()
                .map(Entry::getRevision)
                .orElse(0L);
    }

    /** Oldest first. A stage that falls behind skips to the newest revision, so there are gaps. */
    public synchronized List<Long> after(String project, long revision, int most) {
        return of(project).tailMap(revision, false).keySet().stream()
                .limit(most)
                .toList();
    }

    /** The revisions that the next stage must take up: the pinned ones and the newest, oldest first. */
    public synchronized List<Long> due(String project) {
        long newest = newest(project);
        return of(project).values().stream()
                .filter(entry -> entry.getPinned() || entry.getRevision() == newest)
                .map(Entry::getRevision)
                .toList();
    }

    /** The unpinned revisions strictly between two. */
    public synchronized List<Long> unpinnedBetween(String project, long after, long before) {
        return of(project).subMap(after, false, before, false).values().stream()
                .filter(entry -> !entry.getPinned())
                .map(Entry::getRevision)
                .toList();
    }

    public synchronized boolean keepsWorkingData(Outcome outcome) {
        return outcome.getPinned() || recent(outcome.getProject()).contains(outcome.getRevision());
    }

    /** The unpinned revisions that keep their working data, newest first. */
    public synchronized List<Long> recent(String project) {
        return unpinnedNewestFirst(project).limit(RECENT).toList();
    }

    /** Two, not one, in case the last release was cut short by a crash. */
    public synchronized List<Long> latelyExpired(String project) {
        return unpinnedNewestFirst(project).skip(RECENT).limit(2).toList();
    }

    public Optional<Outcome> lastGood(String project) {
        return at(project, goodBefore(project, Long.MAX_VALUE));
    }

    public Optional<Outcome> at(String project, long revision) {
        Entry entry;
        synchronized (this) {
            Outcome outcome = held.get(new Key(project, revision));
            entry = of(project).get(revision);
            if (outcome != null || entry == null) {
                return Optional.ofNullable(outcome);
            }
        }
        Outcome outcome = events.at(topic, project, List.of(entry.getOffset()), Outcome.parser())
                .get(0);
        hold(outcome);
        return Optional.of(outcome);
    }

    private Stream<Long> unpinnedNewestFirst(String project) {
        return goodNewestFirst(of(project)).filter(entry -> !entry.getPinned()).map(Entry::getRevision);
    }

    private static Stream<Entry> goodNewestFirst(NavigableMap<Long, Entry> entries) {
        return entries.descendingMap().values().stream().filter(entry -> !entry.getFailed());
    }

    private NavigableMap<Long, Entry> of(String project) {
        return projects.getOrDefault(project, Collections.emptyNavigableMap());
    }

    private synchronized void hold(Outcome outcome) {
        held.put(new Key(outcome.getProject(), outcome.getRevision()), outcome);
        if (held.size() > HELD) {
            held.remove(held.keySet().iterator().next());
        }
    }

    @Override
    public synchronized void apply(String project, byte[] event, long offset) throws InvalidProtocolBufferException {
        Outcome outcome = Outcome.parseFrom(event);
        Format.checkEvent(outcome.getFormatVersion(), outcome.getProject(), project);
        if (outcome.getRevision() > 0 && !has(project, outcome.getRevision())) {
            add(
                    project,
                    Entry.newBuilder()
                            .setRevision(outcome.getRevision())
                            .setOffset(offset)
                            .setFailed(outcome.hasFailure())
                            .setPinned(outcome.getPinned())
                            .build());
            hold(outcome);
        }
    }

    private void add(String project, Entry entry) {
        projects.computeIfAbsent(project, name -> new TreeMap<>()).put(entry.getRevision(), entry);
    }

    @Override
    public synchronized byte[] save() {
        HistoryState.Builder state = HistoryState.newBuilder();
        projects.forEach(
                (name, entries) -> state.addProjectsBuilder().setName(name).addAllEntries(entries.values()));
        return state.build().toByteArray();
    }

    @Override
    public synchronized void restore(byte[] saved) throws InvalidProtocolBufferException {
        for (HistoryState.Project project : HistoryState.parseFrom(saved).getProjectsList()) {
            project.getEntriesList().forEach(entry -> add(project.getName(), entry));
        }
    }
}
