package org.example.agency;

import io.grpc.Grpc;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.TlsChannelCredentials;
import io.grpc.stub.BlockingClientCall;
import io.grpc.stub.MetadataUtils;
import java.io.File;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.toroa.proto.ingest.v1.IngestServiceGrpc;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;
import org.toroa.proto.ingest.v1.SubmitResponse;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc;
import org.toroa.proto.projection.v1.RevisionOutcome;
import org.toroa.proto.projection.v1.WatchResultsRequest;
import org.toroa.proto.projection.v1.WatchResultsResponse;

/** A Toroa server, over TLS. Calls that fail for a passing reason are made again. */
final class Server implements AutoCloseable {
    private static final Set<Status.Code> PASSING =
            Set.of(Status.Code.UNAVAILABLE, Status.Code.ABORTED, Status.Code.DEADLINE_EXCEEDED);
    private static final List<Integer> PAUSE_SECONDS = List.of(1, 1, 2, 2, 4, 4, 8, 8, 15, 15, 30, 30);
    private static final int SUBMIT_SECONDS = 300;

    private final ManagedChannel channel;

    Server(String address, String token, Optional<File> authority) throws IOException {
        TlsChannelCredentials.Builder tls = TlsChannelCredentials.newBuilder();
        if (authority.isPresent()) {
            tls.trustManager(authority.get());
        }
        Metadata headers = new Metadata();
        headers.put(Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + token);
        channel = Grpc.newChannelBuilder(address, tls.build())
                .keepAliveTime(1, TimeUnit.MINUTES) // Notices a connection that died in silence.
                .intercept(MetadataUtils.newAttachHeadersInterceptor(headers))
                .build();
    }

    SubmitResponse submit(SubmitHeader.Builder header, List<SubmitRequest> trip)
            throws StatusException, InterruptedException {
        Iterator<Integer> pauses = PAUSE_SECONDS.iterator();
        while (true) {
            try {
                BlockingClientCall<SubmitRequest, SubmitResponse> call = IngestServiceGrpc.newBlockingV2Stub(channel)
                        .withDeadlineAfter(SUBMIT_SECONDS, TimeUnit.SECONDS)
                        .submit();
                call.write(SubmitRequest.newBuilder().setHeader(header).build());
                for (SubmitRequest part : trip) {
                    call.write(part);
                }
                call.halfClose();
                return call.read();
            } catch (StatusException e) {
                pauseOrThrow(e, pauses);
            }
        }
    }

    /** Hands over each later outcome once, however often the connection breaks. Returns the first that is the last. */
    RevisionOutcome watch(String project, long after, Predicate<RevisionOutcome> isLast)
            throws StatusException, InterruptedException {
        WatchResultsRequest.Builder request =
                WatchResultsRequest.newBuilder().setProject(project).setAfterRevision(after);
        Iterator<Integer> pauses = PAUSE_SECONDS.iterator();
        while (true) {
            try {
                BlockingClientCall<?, WatchResultsResponse> updates =
                        ProjectionServiceGrpc.newBlockingV2Stub(channel).watchResults(request.build());
                while (updates.hasNext()) {
                    pauses = PAUSE_SECONDS.iterator();
                    WatchResultsResponse update = updates.read();
                    if (update.hasOutcome()) { // The rest keep the connection open.
                        request.setAfterRevision(update.getOutcome().getRevision());
                        if (isLast.test(update.getOutcome())) {
                            return update.getOutcome();
                        }
                    }
                }
            } catch (StatusException e) {
                pauseOrThrow(e, pauses);
            }
        }
    }

    private static void pauseOrThrow(StatusException e, Iterator<Integer> pauses)
            throws StatusException, InterruptedException {
        if (!PASSING.contains(e.getStatus().getCode()) || !pauses.hasNext()) {
            throw e;
        }
        int seconds = pauses.next();
        System.err.println(e.getStatus().getCode() + ": trying again in " + seconds + " s");
        TimeUnit.SECONDS.sleep(seconds);
    }

    @Override
    public void close() {
        channel.shutdownNow();
    }
}
