package org.toroa.projection.service;

import com.google.protobuf.UnsafeByteOperations;
import io.grpc.Context;
import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.toroa.models.finding.Words;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.History;
import org.toroa.platform.log.ProgressBoard;
import org.toroa.platform.log.Topic;
import org.toroa.platform.log.View;
import org.toroa.platform.service.Calls;
import org.toroa.platform.stage.Job;
import org.toroa.proto.common.v1.CommonProto.Progress;
import org.toroa.proto.log.v1.Blob;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.projection.v1.AwaitResultRequest;
import org.toroa.proto.projection.v1.AwaitResultResponse;
import org.toroa.proto.projection.v1.GetFileRequest;
import org.toroa.proto.projection.v1.GetFileResponse;
import org.toroa.proto.projection.v1.GetResultRequest;
import org.toroa.proto.projection.v1.GetResultResponse;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc;
import org.toroa.proto.projection.v1.Result;

/** The projection service's gRPC API. */
@GrpcService
@Singleton
public class ProjectionApi extends ProjectionServiceGrpc.ProjectionServiceImplBase {
    private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(100);
    private static final int PIECE_BYTES = 1 << 20;

    private final EventLog log;

    ProjectionApi(EventLog log) {
        this.log = log;
    }

    @Override
    @Blocking
    public void awaitResult(AwaitResultRequest request, StreamObserver<AwaitResultResponse> caller) {
        Calls.stream(
                caller,
                () -> await(request, caller).ifPresent(outcome -> {
                    AwaitResultResponse.Builder last = AwaitResultResponse.newBuilder();
                    caller.onNext(
                            outcome.hasFailure()
                                    ? last.setFailure(outcome.getFailure()).build()
                                    : last.setResult(result(outcome)).build());
                }));
    }

    /** Sends progress meanwhile. Empty if the caller leaves first. */
    private Optional<Outcome> await(AwaitResultRequest request, StreamObserver<AwaitResultResponse> caller) {
        View<History> results = log.history(Topic.RESULTS);
        ProgressBoard board = log.progress().state();
        Progress sent = Progress.getDefaultInstance();
        while (!results.await(() -> outcome(request).isPresent(), PROGRESS_INTERVAL)
                && !Context.current().isCancelled()) {
            Progress latest = board.of(request.getProject()).orElse(sent);
            if (!latest.equals(sent) && latest.getRevision() >= request.getRevision()) {
                caller.onNext(
                        AwaitResultResponse.newBuilder().setProgress(latest).build());
                sent = latest;
            }
        }
        return outcome(request);
    }

    private Optional<Outcome> outcome(AwaitResultRequest request) {
        return log.history(Topic.RESULTS).state().atOrAfter(request.getProject(), request.getRevision());
    }

    @Override
    @Blocking
    public void getResult(GetResultRequest request, StreamObserver<GetResultResponse> caller) {
        Calls.answer(
                caller,
                () -> GetResultResponse.newBuilder()
                        .setResult(result(published(request.getProject(), request.getRevision())))
                        .build());
    }

    @Override
    @Blocking
    public void getFile(GetFileRequest request, StreamObserver<GetFileResponse> caller) {
        Calls.stream(caller, () -> {
            SortedMap<String, Blob> files = files(published(request.getProject(), request.getRevision()));
            Blob file = files.get(request.getName());
            if (file == null) {
                throw Calls.notFound("This result has " + Words.all(files.keySet()) + ", but no "
                        + Words.quote(request.getName()) + ".");
            }
            byte[] content = log.blobs().get(file);
            for (int from = 0; from < content.length; from += PIECE_BYTES) {
                caller.onNext(GetFileResponse.newBuilder()
                        .setContent(UnsafeByteOperations.unsafeWrap(
                                content, from, Math.min(PIECE_BYTES, content.length - from)))
                        .build());
            }
        });
    }

    private Outcome published(String project, long revision) {
        return Calls.goodOutcome(log.history(Topic.RESULTS).current(), project, revision);
    }

    private Result result(Outcome outcome) {
        return ProjectionStage.HEADLINE.read(log.blobs(), outcome).toBuilder()
                .addAllFiles(files(outcome).keySet())
                .build();
    }

    private SortedMap<String, Blob> files(Outcome outcome) {
        boolean whole = log.history(Topic.RESULTS).state().keepsWorkingData(outcome);

        SortedMap<String, Blob> files = new TreeMap<>();
        outcome.getProductsMap().forEach((name, blob) -> {
            if (whole || Blobs.isKeptForEver(blob)) {
                Job.fileOf(name).ifPresent(file -> files.put(file, blob));
            }
        });
        return files;
    }
}
