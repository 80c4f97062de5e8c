package org.toroa.cli;

import com.google.protobuf.ByteString;
import io.grpc.Channel;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.stub.BlockingClientCall;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Findings;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.proto.common.v1.CommonProto.Progress;
import org.toroa.proto.ingest.v1.ExportRequest;
import org.toroa.proto.ingest.v1.ExportResponse;
import org.toroa.proto.ingest.v1.ImportRequest;
import org.toroa.proto.ingest.v1.ImportResponse;
import org.toroa.proto.ingest.v1.IngestServiceGrpc;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitResponse;
import org.toroa.proto.projection.v1.AwaitResultRequest;
import org.toroa.proto.projection.v1.AwaitResultResponse;
import org.toroa.proto.projection.v1.GetFileRequest;
import org.toroa.proto.projection.v1.GetFileResponse;
import org.toroa.proto.projection.v1.PinRequest;
import org.toroa.proto.projection.v1.PinResponse;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc;
import org.toroa.proto.projection.v1.Result;
import org.toroa.proto.projection.v1.RevisionOutcome;
import org.toroa.proto.projection.v1.SetConsentRequest;
import org.toroa.proto.projection.v1.SetConsentResponse;
import org.toroa.proto.projection.v1.WatchResultsRequest;
import org.toroa.proto.projection.v1.WatchResultsResponse;

/**
 * Talks to ingest and projection over gRPC, as any agency's program would. Faults of input become BadInputException,
 * and other refusals RefusedException.
 */
record Client(Channel ingest, Channel projection, Retries retries) {
    interface Watcher {
        /** False to stop watching. */
        boolean accept(RevisionOutcome outcome) throws IOException;
    }

    private interface Upload<T> {
        /** False if the server answered before the end. */
        boolean writeTo(BlockingClientCall<T, ?> call) throws IOException, StatusException, InterruptedException;
    }

    Client(Channel ingest, Channel projection) {
        this(ingest, projection, Retries.none());
    }

    Queries queries() {
        return new Queries(ingestStub(), projectionStub(), retries);
    }

    /** Returns the revision that includes the folder's files. */
    long submit(ProjectFolder folder, List<String> overrides) throws IOException {
        SubmitHeader header = SubmitHeader.newBuilder()
                .setProject(folder.name())
                .addAllOverrides(overrides)
                .build();
        return submit(new Outgoing(header, folder.files(), folder.unread(), List.of(), 0))
                .getRevision();
    }

    SubmitResponse submit(Outgoing submission) throws IOException {
        return retries.call(() -> upload(ingestStub().submit(), submission::writeTo));
    }

    ImportResponse importProject(String project, Path export) throws IOException {
        ImportRequest name = ImportRequest.newBuilder().setProject(project).build();
        Function<ByteString, ImportRequest> piece =
                bytes -> ImportRequest.newBuilder().setContent(bytes).build();
        return retries.call(
                () -> upload(ingestStub().import_(), call -> call.write(name) && Pieces.send(export, call, piece)));
    }

    private static <T, R> R upload(BlockingClientCall<T, R> call, Upload<T> upload)
            throws IOException, StatusException, InterruptedException {
        try {
            if (upload.writeTo(call)) {
                call.halfClose();
            }
            R answer = call.read();
            if (answer == null) {
                throw endedEarly();
            }
            return answer;
        } catch (IOException e) {
            call.cancel("A file could not be read.", e);
            throw e;
        }
    }

    Result await(String project, long revision, Consumer<Progress> progress) throws IOException {
        AwaitResultResponse outcome = awaitOutcome(project, revision, progress);
        if (outcome.hasResult()) {
            return outcome.getResult();
        }
        Findings findings = FindingsWire.read(outcome.getFailure().getFindings());
        throw findings.hasErrors()
                ? new BadInputException(findings)
                : new CommandFailedException(Outcomes.cause(outcome.getFailure()));
    }

    /** Returns a result or a failure. */
    AwaitResultResponse awaitOutcome(String project, long revision, Consumer<Progress> progress) throws IOException {
        AwaitResultRequest request = AwaitResultRequest.newBuilder()
                .setProject(project)
                .setRevision(revision)
                .build();
        return retries.call(() -> {
            BlockingClientCall<?, AwaitResultResponse> updates =
                    projectionStub().awaitResult(request);
            while (updates.hasNext()) {
                AwaitResultResponse update = updates.read();
                retries.answered();
                if (update.hasResult() || update.hasFailure()) {
                    return update;
                } else if (update.hasProgress()) {
                    progress.accept(update.getProgress());
                }
            }
            throw endedEarly();
        });
    }

    /**
     * Outlasts any outage, and each time asks for what came after the last outcome that it passed on.
     *
     * @param resumeAfter where to go on from if the stream breaks before its first outcome
     */
    void watch(WatchResultsRequest first, long resumeAfter, Watcher watcher) throws IOException {
        WatchResultsRequest.Builder next = first.toBuilder();
        Retries endless = retries.endless();
        endless.call(() -> {
            BlockingClientCall<?, WatchResultsResponse> updates =
                    projectionStub().watchResults(next.build());
            if (!next.hasAfterRevision()) {
                next.setAfterRevision(resumeAfter);
            }
            while (updates.hasNext()) {
                WatchResultsResponse update = updates.read();
                endless.answered();
                if (update.hasOutcome()) {
                    next.setAfterRevision(update.getOutcome().getRevision());
                    if (!watcher.accept(update.getOutcome())) {
                        updates.cancel("The watcher has had enough.", null);
                        return update;
                    }
                }
            }
            throw endedEarly();
        });
    }

    /** Returns the number of bytes. It is not tried again, since part of the file may have been written. */
    long download(String project, long revision, String name, OutputStream file) throws IOException {
        GetFileRequest request = GetFileRequest.newBuilder()
                .setProject(project)
                .setRevision(revision)
                .setName(name)
                .build();
        return Retries.once(() -> Pieces.receive(projectionStub().getFile(request), GetFileResponse::getContent, file));
    }

    /** As {@link #download}. */
    long export(String project, OutputStream file) throws IOException {
        ExportRequest request = ExportRequest.newBuilder().setProject(project).build();
        return Retries.once(() -> Pieces.receive(ingestStub().export(request), ExportResponse::getContent, file));
    }

    PinResponse pin(PinRequest request) throws IOException {
        return retries.call(() -> projectionStub().pin(request));
    }

    SetConsentResponse consent(SetConsentRequest request) throws IOException {
        return retries.call(() -> projectionStub().setConsent(request));
    }

    private static StatusException endedEarly() {
        return Status.UNAVAILABLE
                .withDescription("The server ended the call early.")
                .asException();
    }

    private IngestServiceGrpc.IngestServiceBlockingV2Stub ingestStub() {
        return IngestServiceGrpc.newBlockingV2Stub(ingest);
    }

    private ProjectionServiceGrpc.ProjectionServiceBlockingV2Stub projectionStub() {
        return ProjectionServiceGrpc.newBlockingV2Stub(projection);
    }
}
