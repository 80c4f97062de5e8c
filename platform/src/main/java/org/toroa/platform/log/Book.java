package org.toroa.platform.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.toroa.proto.log.v1.Batch;
import org.toroa.proto.log.v1.BookState;
import org.toroa.proto.log.v1.ImportStep;
import org.toroa.proto.log.v1.Receipt;
import org.toroa.proto.log.v1.Revision;
import org.toroa.proto.log.v1.Submission;

/**
 * One project's inputs. Whether a submission counts is decided here, from the log's order alone, so replicas of ingest
 * need no lock between them.
 */
public final class Book {
    /** How many submissions back an idempotency key is known. */
    public static final int REMEMBERED_KEYS = 10_000;

    private static final int BYTES_OF_A_NAME = 1000;

    private final String project;
    private final NavigableMap<BatchKey, Batch> batches = new TreeMap<>();
    private final NavigableMap<BatchKey, Batch> reference = new TreeMap<>();
    private final Map<String, Long> bytesByAgency = new TreeMap<>();
    private final List<Revision> pinned = new ArrayList<>();
    private final List<Receipt> revisions = new ArrayList<>();
    private final Map<String, Receipt> receipts = new LinkedHashMap<>();
    private ImportStep importStep = ImportStep.getDefaultInstance();
    private long lastOffset = -1;

    Book(String project) {
        this.project = project;
    }

    /** The revision that an empty project would reach by these. */
    public static long revisionAfter(List<Submission> submissions) {
        Book book = new Book("");
        submissions.forEach(submission -> book.apply(submission, 0));
        return book.revision();
    }

    public synchronized long revision() {
        return revisions.size();
    }

    /** Of the last event that counted; -1 if none has. */
    public synchronized long lastOffset() {
        return lastOffset;
    }

    public synchronized boolean exists() {
        return lastOffset >= 0;
    }

    /** The last step taken of an import, if the project began with one. */
    public synchronized ImportStep importStep() {
        return importStep;
    }

    public synchronized boolean isImporting() {
        return !importStep.getExportSha256().isEmpty() && !importStep.getLast();
    }

    public synchronized Revision newest() {
        return Revision.newBuilder()
                .setProject(project)
                .setNumber(revision())
                .setPinned(isPinned())
                .addAllBatches(batches.values().stream()
                        .filter(batch -> !batch.getWithdrawn())
                        .toList())
                .build();
    }

    /** The revisions that must have a result: the pinned ones and the newest, oldest first. */
    public synchronized List<Revision> due() {
        List<Revision> due = new ArrayList<>(pinned);
        if (revision() > 0 && !isPinned()) {
            due.add(newest());
        }
        return isImporting() ? List.of() : due;
    }

    /** Withdrawn ones too. */
    public synchronized Optional<Batch> batch(BatchKey key) {
        return Optional.ofNullable(batches.get(key));
    }

    /** Withdrawn ones too. */
    public synchronized List<Batch> batches() {
        return List.copyOf(batches.values());
    }

    /** The settings and biology. */
    public synchronized List<Batch> reference() {
        return List.copyOf(reference.values());
    }

    public static String basis(List<Batch> reference) {
        return Blobs.fingerprint(
                reference.stream().map(batch -> batch.getRecords().getSha256()).toList());
    }

    /** Even a withdrawn batch takes room, since its name and version are kept. */
    public static long bytesOf(Batch batch) {
        return batch.getRecords().getSize() + BYTES_OF_A_NAME;
    }

    public synchronized long storedBytes(String agency) {
        return bytesByAgency.getOrDefault(agency, 0L);
    }

    public synchronized Optional<Receipt> receipt(String key) {
        return Optional.ofNullable(receipts.get(key));
    }

    /** Of the submissions that made the revisions in a range, as far as there are any. */
    public synchronized List<Receipt> revisions(long after, long through) {
        int to = (int) Math.max(0, Math.min(through, revisions.size()));
        return List.copyOf(revisions.subList((int) Math.max(0, Math.min(after, to)), to));
    }

    /** What a submission would do now. */
    public synchronized Receipt preview(Submission submission) {
        Receipt.Builder receipt = Receipt.newBuilder().setRevision(revision());
        for (Batch sent : submission.getBatchesList()) {
            Batch stored = batches.get(BatchKey.of(sent));
            receipt.addEffects(Versions.effect(stored, sent))
                    .addCurrentVersions(Versions.winner(stored, sent).getVersion());
        }
        return receipt.build();
    }

    /** Returns whether it counts. One that changes nothing makes no revision, but its versions and key are noted. */
    synchronized boolean apply(Submission submission, long offset) {
        if (isVoid(submission)) {
            return false;
        }
        lastOffset = offset;
        importStep = submission.hasImportStep() ? submission.getImportStep() : importStep;
        Receipt.Builder receipt = preview(submission).toBuilder().setOffset(offset);
        submission.getBatchesList().forEach(sent -> put(Versions.winner(batches.get(BatchKey.of(sent)), sent)));
        if (receipt.getEffectsList().stream().anyMatch(Versions::changes) || (submission.getPin() && !isPinned())) {
            revisions.add(receipt.setRevision(revision() + 1).build());
            if (submission.getPin()) {
                pinned.add(newest().toBuilder().setPinned(true).build());
            }
        }
        if (!submission.getKey().isEmpty()) {
            remember(receipt.setKey(submission.getKey())
                    .setFingerprint(submission.getFingerprint())
                    .build());
        }
        return true;
    }

    private boolean isVoid(Submission submission) {
        if (submission.hasImportStep()) {
            ImportStep step = submission.getImportStep();
            return step.getIndex() == 0
                    ? exists()
                    : !isImporting()
                            || !step.getExportSha256().equals(importStep.getExportSha256())
                            || step.getIndex() != importStep.getIndex() + 1;
        }
        return isImporting()
                || receipts.containsKey(submission.getKey())
                || (submission.hasBasis() && !submission.getBasis().equals(basis(reference())))
                || (submission.hasOnlyAtRevision() && submission.getOnlyAtRevision() != revision())
                || submission.getBatchesList().stream()
                        .anyMatch(sent -> Versions.conflict(batches.get(BatchKey.of(sent)), sent));
    }

    private boolean isPinned() {
        return !pinned.isEmpty() && pinned.get(pinned.size() - 1).getNumber() == revision();
    }

    private void put(Batch batch) {
        BatchKey key = BatchKey.of(batch);
        Batch before = batches.put(key, batch);
        bytesByAgency.merge(batch.getAgency(), bytesOf(batch) - (before == null ? 0 : bytesOf(before)), Long::sum);
        if (batch.getReference() && !batch.getWithdrawn()) {
            reference.put(key, batch);
        } else {
            reference.remove(key);
        }
    }

    private void remember(Receipt receipt) {
        receipts.put(receipt.getKey(), receipt);
        if (receipts.size() > REMEMBERED_KEYS) {
            receipts.remove(receipts.keySet().iterator().next());
        }
    }

    synchronized BookState save() {
        return BookState.newBuilder()
                .setProject(project)
                .addAllBatches(batches.values())
                .addAllPinned(pinned)
                .addAllRevisions(revisions)
                .addAllReceipts(receipts.values())
                .setImportStep(importStep)
                .setLastOffset(lastOffset)
                .build();
    }

    static Book restore(BookState saved) {
        Book book = new Book(saved.getProject());
        saved.getBatchesList().forEach(book::put);
        book.pinned.addAll(saved.getPinnedList());
        book.revisions.addAll(saved.getRevisionsList());
        saved.getReceiptsList().forEach(book::remember);
        book.importStep = saved.getImportStep();
        book.lastOffset = saved.getLastOffset();
        return book;
    }
}
