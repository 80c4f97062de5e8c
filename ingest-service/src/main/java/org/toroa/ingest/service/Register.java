package org.toroa.ingest.service;

import java.util.ArrayList;
import java.util.List;
import org.toroa.platform.api.Page;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.identity.Role;
import org.toroa.platform.log.Book;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Topic;
import org.toroa.platform.log.Versions;
import org.toroa.proto.common.v1.CommonProto.BatchChange;
import org.toroa.proto.common.v1.CommonProto.Effect;
import org.toroa.proto.ingest.v1.ListBatchesRequest;
import org.toroa.proto.ingest.v1.ListBatchesResponse;
import org.toroa.proto.ingest.v1.ListSubmissionsRequest;
import org.toroa.proto.ingest.v1.ListSubmissionsResponse;
import org.toroa.proto.ingest.v1.StoredBatch;
import org.toroa.proto.ingest.v1.SubmissionRecord;
import org.toroa.proto.log.v1.Batch;
import org.toroa.proto.log.v1.Receipt;
import org.toroa.proto.log.v1.Submission;

/** What a project holds, and who sent what. */
record Register(EventLog log) {
    ListBatchesResponse batches(Caller caller, ListBatchesRequest request) {
        Book book = Refusals.requireProject(log, request.getProject());
        Page.Slice<StoredBatch> page = Page.of(0, request.getPageSize(), request.getPageToken())
                .cut(
                        0,
                        book.batches().stream()
                                .filter(batch -> isSeen(batch, caller, request.getProject()))
                                .map(batch -> StoredBatch.newBuilder()
                                        .setAgency(batch.getAgency())
                                        .setName(batch.getName())
                                        .setVersion(batch.getVersion())
                                        .setWithdrawn(batch.getWithdrawn())
                                        .setSha256(batch.getSourceSha256())
                                        .setShared(batch.getShared())
                                        .build()));
        return ListBatchesResponse.newBuilder()
                .addAllBatches(page.items())
                .setNextPageToken(page.nextToken())
                .build();
    }

    ListSubmissionsResponse submissions(Caller caller, ListSubmissionsRequest request) {
        String project = request.getProject();
        Book book = Refusals.requireProject(log, project);
        Page page = Page.of(request.getThroughRevision(), request.getPageSize(), request.getPageToken());
        long through = page.revision() == 0 ? book.revision() : Math.min(page.revision(), book.revision());
        long after = Math.min(through, Math.max(page.start(), request.getAfterRevision()));
        List<Receipt> receipts = book.revisions(after, Math.min(through, after + page.size()));
        List<Long> offsets = receipts.stream().map(Receipt::getOffset).toList();
        List<Submission> events = log.events().at(Topic.SUBMISSIONS, project, offsets, Submission.parser());
        ListSubmissionsResponse.Builder answer = ListSubmissionsResponse.newBuilder();
        int bytes = 0;
        for (int i = 0; i < events.size() && bytes < Page.MOST_BYTES; i++) {
            SubmissionRecord record = record(events.get(i), receipts.get(i), caller);
            answer.addSubmissions(record);
            bytes += record.getSerializedSize();
        }
        long reached = after + answer.getSubmissionsCount();
        return answer.setNextPageToken(reached < through ? Page.token(through, reached) : "")
                .build();
    }

    private static SubmissionRecord record(Submission event, Receipt receipt, Caller caller) {
        SubmissionRecord.Builder record = SubmissionRecord.newBuilder()
                .setRevision(receipt.getRevision())
                .setActor(event.getActor())
                .setPinned(event.getPin());
        for (int i = 0; i < event.getBatchesCount(); i++) {
            if (isSeen(event.getBatches(i), caller, event.getProject())) {
                record.addAllChanges(change(event, receipt, i));
            } else if (Versions.changes(receipt.getEffects(i))) {
                record.setChangesNotShown(record.getChangesNotShown() + 1);
            }
        }
        return record.build();
    }

    static List<BatchChange> changes(Submission event, Receipt receipt) {
        List<BatchChange> changes = new ArrayList<>();
        for (int i = 0; i < event.getBatchesCount(); i++) {
            changes.addAll(change(event, receipt, i));
        }
        return changes;
    }

    /** The built-in biology is worth a word only when a later Toroa's replaces it. */
    private static List<BatchChange> change(Submission event, Receipt receipt, int index) {
        Batch batch = event.getBatches(index);
        BatchChange change = BatchChange.newBuilder()
                .setAgency(batch.getAgency())
                .setName(batch.getName())
                .setVersion(batch.getVersion())
                .setEffect(receipt.getEffects(index))
                .setCurrentVersion(receipt.getCurrentVersions(index))
                .build();
        return batch.getName().startsWith("built-in ") && change.getEffect() != Effect.EFFECT_REPLACED
                ? List.of()
                : List.of(change);
    }

    private static boolean isSeen(Batch batch, Caller caller, String project) {
        return batch.getShared()
                || caller.is(Role.ADMINISTRATOR, project)
                || (!batch.getAgency().isEmpty() && batch.getAgency().equals(caller.submittingAgency(project)));
    }
}
