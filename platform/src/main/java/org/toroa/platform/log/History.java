package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.log.v1.Outcomes;

/** What one stage has made of each revision. The first outcome stands: a published figure never changes. */
public final class History implements Fold.Lasting {
    /** How many unpinned revisions of a project keep their cube and draws. */
    public static final int RECENT = 5;

    private final Map<String, NavigableMap<Long, Outcome>> projects = new TreeMap<>();

    History() {}

    public synchronized Optional<Outcome> at(String project, long revision) {
        return Optional.ofNullable(of(project).get(revision));
    }

    /** A stage that falls behind skips to the newest revision, whose outcome then serves for those before it. */
    public synchronized Optional<Outcome> atOrAfter(String project, long revision) {
        return Optional.ofNullable(of(project).ceilingEntry(revision)).map(Map.Entry::getValue);
    }

    public synchronized Optional<Outcome> lastGood(String project) {
        return goodNewestFirst(project).findFirst();
    }

    /** The outcomes that the next stage must take up: the pinned ones and the newest, oldest first. */
    public synchronized List<Outcome> due(String project) {
        NavigableMap<Long, Outcome> outcomes = of(project);
        return outcomes.values().stream()
                .filter(outcome -> outcome.getPinned() || outcome.getRevision() == outcomes.lastKey())
                .toList();
    }

    public synchronized boolean keepsWorkingData(Outcome outcome) {
        return outcome.getPinned()
                || unpinnedNewestFirst(outcome.getProject())
                        .limit(RECENT)
                        .anyMatch(recent -> recent.getRevision() == outcome.getRevision());
    }

    /** Two, not one, in case the last release was cut short by a crash. */
    public synchronized List<Outcome> latelyExpired(String project) {
        return unpinnedNewestFirst(project).skip(RECENT).limit(2).toList();
    }

    private Stream<Outcome> unpinnedNewestFirst(String project) {
        return goodNewestFirst(project).filter(outcome -> !outcome.getPinned());
    }

    private Stream<Outcome> goodNewestFirst(String project) {
        return of(project).descendingMap().values().stream().filter(outcome -> !outcome.hasFailure());
    }

    private NavigableMap<Long, Outcome> of(String project) {
        return projects.getOrDefault(project, Collections.emptyNavigableMap());
    }

    @Override
    public synchronized void apply(byte[] event) throws InvalidProtocolBufferException {
        add(Outcome.parseFrom(event));
    }

    private void add(Outcome outcome) {
        Format.check(outcome.getFormatVersion());
        projects.computeIfAbsent(outcome.getProject(), project -> new TreeMap<>())
                .putIfAbsent(outcome.getRevision(), outcome);
    }

    @Override
    public synchronized byte[] save() {
        Outcomes.Builder all = Outcomes.newBuilder();
        projects.values().forEach(outcomes -> all.addAllOutcomes(outcomes.values()));
        return all.build().toByteArray();
    }

    @Override
    public synchronized void restore(byte[] saved) throws InvalidProtocolBufferException {
        Outcomes.parseFrom(saved).getOutcomesList().forEach(this::add);
    }
}
