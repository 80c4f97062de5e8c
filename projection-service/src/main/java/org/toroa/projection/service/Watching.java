package org.toroa.projection.service;

import java.time.Duration;
import java.util.List;
import org.toroa.platform.api.Call;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.History;
import org.toroa.platform.log.Topic;
import org.toroa.platform.log.View;
import org.toroa.proto.common.v1.CommonProto.Progress;
import org.toroa.proto.projection.v1.AwaitResultRequest;
import org.toroa.proto.projection.v1.AwaitResultResponse;
import org.toroa.proto.projection.v1.RevisionOutcome;
import org.toroa.proto.projection.v1.WatchResultsRequest;
import org.toroa.proto.projection.v1.WatchResultsResponse;

/** The calls that wait for results. Each reads the history at its own pace, so nothing queues up for a slow one. */
record Watching(EventLog log, Results results) {
    private static final Duration CHECK_INTERVAL = Duration.ofMillis(100);
    private static final Duration QUIET_LIMIT = Duration.ofSeconds(15);

    void await(Call<AwaitResultRequest, AwaitResultResponse> call) throws InterruptedException {
        String project = call.request().getProject();
        long newest = Refusals.requireProject(log, project).revision();
        long revision =
                call.request().getRevision() == 0 ? newest : call.request().getRevision();
        checkReached(revision, newest);
        Progress sent = Progress.getDefaultInstance();
        long sentAt = System.nanoTime();
        List<Long> next = List.of();
        while (next.isEmpty()) {
            call.checkOpen();
            next = next(project, revision - 1);
            Progress latest = log.progress()
                    .state()
                    .of(project)
                    .filter(now -> now.getRevision() >= revision)
                    .orElse(sent);
            if (next.isEmpty() && (!latest.equals(sent) || isLongAgo(sentAt))) {
                call.send(AwaitResultResponse.newBuilder().setProgress(latest).build());
                sent = latest;
                sentAt = System.nanoTime();
            }
        }
        RevisionOutcome outcome = results.outcome(call.caller(), project, next.get(0));
        AwaitResultResponse.Builder last = AwaitResultResponse.newBuilder();
        call.send((outcome.hasFailure() ? last.setFailure(outcome.getFailure()) : last.setResult(outcome.getResult()))
                .build());
    }

    void watch(Call<WatchResultsRequest, WatchResultsResponse> call) throws InterruptedException {
        WatchResultsRequest request = call.request();
        String project = request.getProject();
        checkReached(
                request.getAfterRevision(),
                Refusals.requireProject(log, project).revision());
        long newest = log.history(Topic.RESULTS).current(project).newest(project);
        long after = request.hasAfterRevision() ? request.getAfterRevision() : newest - 1;
        long sentAt = System.nanoTime();
        while (true) {
            call.checkOpen();
            List<Long> next = next(project, after);
            if (!next.isEmpty() || isLongAgo(sentAt)) {
                WatchResultsResponse.Builder update = WatchResultsResponse.newBuilder();
                if (!next.isEmpty()) {
                    after = next.get(0);
                    update.setOutcome(results.outcome(call.caller(), project, after));
                }
                call.send(update.build());
                sentAt = System.nanoTime();
            }
        }
    }

    /** A caller that is ahead of the project has the wrong one, or a server restored from an older backup. */
    private static void checkReached(long revision, long newest) {
        if (revision > newest || revision < 0) {
            throw Refusals.notFound(
                    "There is no revision " + revision + ". The project is at revision " + newest + ".");
        }
    }

    /** Waits a moment for it. */
    private List<Long> next(String project, long after) {
        View<History> view = log.history(Topic.RESULTS);
        view.await(() -> view.state().newest(project) > Math.max(0, after), CHECK_INTERVAL);
        return view.state().after(project, after, 1);
    }

    private static boolean isLongAgo(long nanos) {
        return System.nanoTime() - nanos > QUIET_LIMIT.toNanos();
    }
}
