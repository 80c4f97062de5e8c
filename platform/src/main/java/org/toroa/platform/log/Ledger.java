package org.toroa.platform.log;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.proto.log.v1.Batch;
import org.toroa.proto.log.v1.Revision;
import org.toroa.proto.log.v1.Revisions;
import org.toroa.proto.log.v1.Submission;

/** Each project's inputs. A submission that changes nothing is not counted, so sending one twice is harmless. */
public final class Ledger implements Fold.Lasting {
    /** By project: the pinned revisions and the newest, oldest first. */
    private final Map<String, List<Revision>> projects = new TreeMap<>();

    Ledger() {}

    /** Revision 0, with no batches, for a project that has no submission. */
    public synchronized Revision newest(String project) {
        List<Revision> revisions = due(project);
        return revisions.isEmpty() ? Revision.getDefaultInstance() : revisions.get(revisions.size() - 1);
    }

    /** The revisions that must have a result: the pinned ones and the newest. */
    public synchronized List<Revision> due(String project) {
        return List.copyOf(projects.getOrDefault(project, List.of()));
    }

    @Override
    public synchronized void apply(byte[] event) throws InvalidProtocolBufferException {
        Submission submission = Submission.parseFrom(event);
        Format.check(submission.getFormatVersion());
        Revision before = newest(submission.getProject());
        SortedMap<String, Batch> batches = new TreeMap<>();
        before.getBatchesList().forEach(batch -> batches.put(batch.getName(), batch));
        boolean changed = submission.getPin() && !before.getPinned();
        for (Batch batch : submission.getBatchesList()) {
            Batch earlier = batches.get(batch.getName());
            if (earlier == null || !sameContent(earlier, batch)) {
                batches.put(batch.getName(), batch);
                changed = true;
            }
        }
        if (changed) {
            add(Revision.newBuilder()
                    .setProject(submission.getProject())
                    .setNumber(before.getNumber() + 1)
                    .setPinned(submission.getPin())
                    .addAllBatches(batches.values())
                    .build());
        }
    }

    private static boolean sameContent(Batch one, Batch other) {
        return one.getSourceSha256().equals(other.getSourceSha256())
                && one.getRecords().getSha256().equals(other.getRecords().getSha256());
    }

    private void add(Revision revision) {
        List<Revision> revisions = projects.computeIfAbsent(revision.getProject(), project -> new ArrayList<>());
        revisions.removeIf(earlier -> !earlier.getPinned());
        revisions.add(revision);
    }

    @Override
    public synchronized byte[] save() {
        Revisions.Builder all = Revisions.newBuilder();
        projects.values().forEach(all::addAllRevisions);
        return all.build().toByteArray();
    }

    @Override
    public synchronized void restore(byte[] saved) throws InvalidProtocolBufferException {
        Revisions.parseFrom(saved).getRevisionsList().forEach(this::add);
    }
}
