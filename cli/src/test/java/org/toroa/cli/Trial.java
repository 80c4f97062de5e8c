package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.grpc.Channel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.LongStream;
import org.toroa.cli.Traffic.Submission;
import org.toroa.proto.common.v1.CommonProto.BatchChange;
import org.toroa.proto.common.v1.CommonProto.Effect;
import org.toroa.proto.ingest.v1.IngestServiceGrpc;
import org.toroa.proto.ingest.v1.IngestServiceGrpc.IngestServiceBlockingStub;
import org.toroa.proto.ingest.v1.ListBatchesRequest;
import org.toroa.proto.ingest.v1.ListBatchesResponse;
import org.toroa.proto.ingest.v1.ListSubmissionsRequest;
import org.toroa.proto.ingest.v1.ListSubmissionsResponse;
import org.toroa.proto.ingest.v1.StoredBatch;
import org.toroa.proto.ingest.v1.SubmissionRecord;
import org.toroa.proto.ingest.v1.SubmitResponse;

/** Sends traffic from all agencies at once while faults strike, and then holds the log to what was acknowledged. */
final class Trial {
    interface Step {
        void run() throws Exception;
    }

    /** The traffic waits for {@code prepare}, and is in full flow for {@code strike}. */
    record Fault(Step prepare, Step strike) {}

    private final String project;
    private final Traffic traffic;
    private final Senders senders;
    private final Map<Submission, SubmitResponse> acknowledged = new ConcurrentHashMap<>();

    Trial(String project, Traffic traffic, Senders senders) {
        this.project = project;
        this.traffic = traffic;
        this.senders = senders;
    }

    /** The opening makes the first revision. */
    long lastRevision() {
        return 1L + traffic.submissions().size();
    }

    /** Each fault has an equal share of the traffic, and strikes when a third of that is acknowledged. */
    void run(List<Fault> faults) throws Exception {
        senders.open(project);
        Semaphore allowed = new Semaphore(0);
        ExecutorService threads = Executors.newFixedThreadPool(Traffic.AGENCIES.size());
        try {
            List<Future<?>> agencies = new ArrayList<>();
            for (String agency : Traffic.AGENCIES) {
                agencies.add(threads.submit(() -> {
                    for (Submission submission : traffic.of(agency)) {
                        allowed.acquire();
                        acknowledged.put(submission, senders.send(project, submission));
                    }
                    return null;
                }));
            }
            for (int i = 0; i < faults.size(); i++) {
                int from = traffic.submissions().size() * i / faults.size();
                int to = traffic.submissions().size() * (i + 1) / faults.size();
                faults.get(i).prepare().run();
                allowed.release(to - from);
                awaitAcknowledged(from + (to - from) / 3, agencies);
                faults.get(i).strike().run();
                awaitAcknowledged(to, agencies);
            }
        } finally {
            threads.shutdownNow();
        }
        assertThat(senders.retried()).as("submissions that a fault met").isPositive();
        System.out.printf(
                "%s: %d submissions and %d kills. %d were sent again, of which %d had been stored unacknowledged.%n",
                project,
                acknowledged.size(),
                faults.size(),
                senders.retried(),
                acknowledged.values().stream()
                        .filter(SubmitResponse::getRepeated)
                        .count());
    }

    private void awaitAcknowledged(int count, List<Future<?>> agencies) {
        await().atMost(Duration.ofMinutes(5)).pollInterval(Duration.ofMillis(2)).until(() -> {
            for (Future<?> agency : agencies) {
                if (agency.isDone()) {
                    agency.get();
                }
            }
            return acknowledged.size() >= count;
        });
    }

    void check(Channel ingest) throws Exception {
        for (String agency : Traffic.AGENCIES) {
            Submission first = traffic.of(agency).get(0);
            SubmitResponse again = senders.send(project, first);
            assertThat(again.getRepeated()).as("its key is still known").isTrue();
            assertThat(again.getRevision()).isEqualTo(acknowledged.get(first).getRevision());
        }
        IngestServiceBlockingStub log = IngestServiceGrpc.newBlockingStub(senders.as(Senders.ADMINISTRATOR, ingest));
        List<SubmissionRecord> revisions = revisions(log);
        assertThat(revisions).as("no revision is lost or extra").hasSize((int) lastRevision());
        assertThat(acknowledged.values().stream()
                        .map(SubmitResponse::getRevision)
                        .sorted())
                .as("each submission has a revision to itself")
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(2, lastRevision()).boxed().toList());
        Map<Effect, Integer> effects = new HashMap<>();
        acknowledged.forEach((submission, answer) -> {
            SubmissionRecord stored = revisions.get((int) answer.getRevision() - 1);
            assertThat(stored.getActor().getAgency()).isEqualTo(submission.agency());
            assertThat(stored.getChangesList())
                    .as("revision %d is the whole of %s", stored.getRevision(), submission.key())
                    .isEqualTo(answer.getChangesList())
                    .extracting(BatchChange::getName, BatchChange::getVersion)
                    .containsExactlyInAnyOrderElementsOf(submission.batches().stream()
                            .map(batch -> tuple(batch.name(), batch.version()))
                            .toList());
            stored.getChangesList().forEach(change -> effects.merge(change.getEffect(), 1, Integer::sum));
        });
        assertThat(effects).containsKeys(Effect.EFFECT_REPLACED, Effect.EFFECT_SUPERSEDED, Effect.EFFECT_WITHDRAWN);
        assertThat(batches(log))
                .filteredOn(batch -> !batch.getAgency().isEmpty())
                .extracting(
                        StoredBatch::getAgency,
                        StoredBatch::getName,
                        StoredBatch::getVersion,
                        StoredBatch::getWithdrawn)
                .containsExactlyInAnyOrderElementsOf(traffic.standing().stream()
                        .map(batch -> tuple(batch.agency(), batch.name(), batch.version(), batch.withdrawn()))
                        .toList());
    }

    private List<SubmissionRecord> revisions(IngestServiceBlockingStub log) {
        List<SubmissionRecord> all = new ArrayList<>();
        ListSubmissionsRequest.Builder request =
                ListSubmissionsRequest.newBuilder().setProject(project);
        do {
            ListSubmissionsResponse page = log.listSubmissions(request.build());
            all.addAll(page.getSubmissionsList());
            request.setPageToken(page.getNextPageToken());
        } while (!request.getPageToken().isEmpty());
        return all;
    }

    private List<StoredBatch> batches(IngestServiceBlockingStub log) {
        List<StoredBatch> all = new ArrayList<>();
        ListBatchesRequest.Builder request = ListBatchesRequest.newBuilder().setProject(project);
        do {
            ListBatchesResponse page = log.listBatches(request.build());
            all.addAll(page.getBatchesList());
            request.setPageToken(page.getNextPageToken());
        } while (!request.getPageToken().isEmpty());
        return all;
    }
}
