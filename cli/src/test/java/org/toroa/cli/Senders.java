package org.toroa.cli;

import io.grpc.Channel;
import io.grpc.ClientInterceptors;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.stub.BlockingClientCall;
import io.grpc.stub.MetadataUtils;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.toroa.platform.identity.SigningKeys;
import org.toroa.proto.ingest.v1.IngestServiceGrpc;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;
import org.toroa.proto.ingest.v1.SubmitResponse;

/** Agencies' programs. Each has a token, and does as docs/api.md says: it tries again with the same key. */
final class Senders {
    static final String ADMINISTRATOR = "";
    static final Map<String, String> NO_QUOTAS = Map.of("TOROA_QUOTA_SUBMISSIONS_PER_MINUTE", "0");

    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final long PAUSE_MS = 250;
    private static final Set<Status.Code> WORTH_A_RETRY = Set.of(Status.Code.UNAVAILABLE, Status.Code.ABORTED);

    private final SigningKeys keys;
    private final List<Channel> ingests;
    private final Map<String, String> tokens = new ConcurrentHashMap<>();
    private final AtomicInteger turn = new AtomicInteger();
    private final AtomicInteger retried = new AtomicInteger();

    Senders(SigningKeys keys, List<Channel> ingests) {
        this.keys = keys;
        this.ingests = ingests;
    }

    Channel as(String agency, Channel channel) {
        String token = tokens.computeIfAbsent(
                agency,
                key -> keys.sign(
                        "program of " + agency,
                        agency,
                        List.of(agency.equals(ADMINISTRATOR) ? "administrator" : "submitter"),
                        Duration.ofHours(2)));
        Metadata headers = new Metadata();
        headers.put(Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + token);
        return ClientInterceptors.intercept(channel, MetadataUtils.newAttachHeadersInterceptor(headers));
    }

    void open(String project) throws StatusException, InterruptedException {
        send(project, ADMINISTRATOR, "opening", Traffic.opening());
    }

    SubmitResponse send(String project, Traffic.Submission submission) throws StatusException, InterruptedException {
        return send(project, submission.agency(), submission.key(), submission.parts());
    }

    /** The replicas of ingest take turns. */
    private SubmitResponse send(String project, String agency, String key, List<SubmitRequest> parts)
            throws StatusException, InterruptedException {
        SubmitHeader header = SubmitHeader.newBuilder()
                .setProject(project)
                .setIdempotencyKey(key)
                .build();
        Instant giveUp = Instant.now().plus(PATIENCE);
        int first = turn.getAndIncrement();
        for (int attempt = 0; ; attempt++) {
            try {
                SubmitResponse answer =
                        once(as(agency, ingests.get((first + attempt) % ingests.size())), header, parts);
                retried.addAndGet(Math.min(attempt, 1));
                return answer;
            } catch (StatusException e) {
                if (!WORTH_A_RETRY.contains(e.getStatus().getCode())
                        || Instant.now().isAfter(giveUp)) {
                    throw e;
                }
                Thread.sleep(PAUSE_MS);
            }
        }
    }

    private static SubmitResponse once(Channel ingest, SubmitHeader header, List<SubmitRequest> parts)
            throws StatusException, InterruptedException {
        BlockingClientCall<SubmitRequest, SubmitResponse> call = IngestServiceGrpc.newBlockingV2Stub(ingest)
                .withDeadlineAfter(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .submit();
        call.write(SubmitRequest.newBuilder().setHeader(header).build());
        for (SubmitRequest part : parts) {
            call.write(part);
        }
        call.halfClose();
        return call.read();
    }

    /** How many submissions needed more than one attempt. */
    int retried() {
        return retried.get();
    }
}
