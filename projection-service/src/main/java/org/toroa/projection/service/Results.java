package org.toroa.projection.service;

import com.google.protobuf.UnsafeByteOperations;
import java.util.List;
import org.toroa.models.table.CsvTable;
import org.toroa.platform.api.Call;
import org.toroa.platform.api.HeavyReads;
import org.toroa.platform.api.Page;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.identity.Sight;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.History;
import org.toroa.platform.log.Topic;
import org.toroa.platform.stage.Published;
import org.toroa.projection.release.ReadTable;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.projection.v1.GetFileRequest;
import org.toroa.proto.projection.v1.GetFileResponse;
import org.toroa.proto.projection.v1.GetResultRequest;
import org.toroa.proto.projection.v1.GetResultResponse;
import org.toroa.proto.projection.v1.ListResultsRequest;
import org.toroa.proto.projection.v1.ListResultsResponse;
import org.toroa.proto.projection.v1.ListRowsRequest;
import org.toroa.proto.projection.v1.ListRowsResponse;
import org.toroa.proto.projection.v1.RevisionOutcome;

/** Queries on results. Each goes through {@link Disclosure}. */
record Results(EventLog log) {
    private static final int PIECE_BYTES = 1 << 20;
    private static final int MOST_OUTCOMES = 100;

    Disclosure disclosed(Caller caller, Published published) {
        return new Disclosure(log.blobs(), published, Sight.of(caller, published.outcome()));
    }

    /** Of a revision that is known to have one. */
    RevisionOutcome outcome(Caller caller, String project, long revision) {
        History history = log.history(Topic.RESULTS).state();
        Outcome outcome = history.at(project, revision).orElseThrow();
        RevisionOutcome.Builder seen = RevisionOutcome.newBuilder().setRevision(revision);
        if (outcome.hasFailure()) {
            return seen.setFailure(Sight.of(caller, outcome).narrow(outcome.getFailure()))
                    .build();
        }
        Published published =
                Published.of(outcome, history, log.decisions().current(project).of(project));
        return seen.setResult(disclosed(caller, published).result()).build();
    }

    GetResultResponse result(Caller caller, GetResultRequest request) {
        Published published = Published.good(log, request.getProject(), request.getRevision());
        return GetResultResponse.newBuilder()
                .setResult(disclosed(caller, published).result())
                .build();
    }

    ListResultsResponse list(Caller caller, ListResultsRequest request) {
        String project = request.getProject();
        Refusals.requireProject(log, project);
        Page page = Page.of(0, request.getPageSize(), request.getPageToken());
        int size = Math.min(page.size(), MOST_OUTCOMES);
        List<Long> revisions = log.history(Topic.RESULTS)
                .current(project)
                .after(project, Math.max(page.start(), request.getAfterRevision()), size + 1);
        ListResultsResponse.Builder answer = ListResultsResponse.newBuilder();
        for (long revision : revisions.subList(0, Math.min(size, revisions.size()))) {
            RevisionOutcome.Builder outcome = outcome(caller, project, revision).toBuilder();
            if (outcome.hasResult()) {
                outcome.getResultBuilder().clearWarnings();
            }
            answer.addOutcomes(outcome);
        }
        return answer.setNextPageToken(revisions.size() > size ? Page.token(0, revisions.get(size - 1)) : "")
                .build();
    }

    void file(Call<GetFileRequest, GetFileResponse> call) throws InterruptedException {
        GetFileRequest request = call.request();
        Published published = Published.good(log, request.getProject(), request.getRevision());
        byte[] content = disclosed(call.caller(), published).file(request.getName());
        long newest = log.book(request.getProject()).revision();
        for (int from = 0; from < content.length; from += PIECE_BYTES) {
            call.send(GetFileResponse.newBuilder()
                    .setRevision(published.revision())
                    .setNewestRevision(newest)
                    .setContent(UnsafeByteOperations.unsafeWrap(
                            content, from, Math.min(PIECE_BYTES, content.length - from)))
                    .build());
        }
    }

    ListRowsResponse rows(Caller caller, ListRowsRequest request) {
        if (!request.getName().endsWith(".csv")) {
            throw Refusals.invalid("name", "Only a table has rows. Give a name such as risk.csv.");
        }
        Page asked = Page.of(request.getRevision(), request.getPageSize(), request.getPageToken());
        Published published = Published.good(log, request.getProject(), asked.revision());
        byte[] file = disclosed(caller, published).file(request.getName());
        return HeavyReads.inTurn(() -> page(file, asked, published));
    }

    private static ListRowsResponse page(byte[] file, Page asked, Published published) {
        ReadTable table = ReadTable.of(file);
        long rowsThatFit = (long) Page.MOST_BYTES * (table.rows().size() + 1) / file.length;
        Page page = new Page(asked.revision(), asked.start(), (int) Math.max(1, Math.min(asked.size(), rowsThatFit)));
        Page.Slice<List<String>> rows = page.cut(published.revision(), table.rows().stream());
        ListRowsResponse.Builder answer = ListRowsResponse.newBuilder()
                .setRevision(published.revision())
                .addAllColumns(table.columns())
                .setNextPageToken(rows.nextToken());
        rows.items()
                .forEach(row -> answer.addRowsBuilder()
                        .addAllCells(row.stream().map(CsvTable::unguard).toList()));
        return answer.build();
    }
}
