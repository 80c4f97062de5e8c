package org.toroa.cli;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnsafeByteOperations;
import io.grpc.Channel;
import io.grpc.StatusException;
import io.grpc.protobuf.StatusProto;
import io.grpc.stub.BlockingClientCall;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.toroa.models.finding.BadInputException;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.proto.common.v1.CommonProto.Failure;
import org.toroa.proto.common.v1.CommonProto.Findings;
import org.toroa.proto.common.v1.CommonProto.Progress;
import org.toroa.proto.ingest.v1.IngestServiceGrpc;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;
import org.toroa.proto.ingest.v1.SubmitResponse;
import org.toroa.proto.projection.v1.AwaitResultRequest;
import org.toroa.proto.projection.v1.AwaitResultResponse;
import org.toroa.proto.projection.v1.GetFileRequest;
import org.toroa.proto.projection.v1.GetFileResponse;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc;
import org.toroa.proto.projection.v1.Result;

/** Talks to ingest and projection over gRPC, as any agency's program would. Faults of input become BadInputException. */
record Client(Channel ingest, Channel projection) {
    private static final int PIECE_BYTES = 1 << 20;

    private interface Call<T> {
        T make() throws IOException, StatusException, InterruptedException;
    }

    /** Returns the revision that includes the folder's files. */
    long submit(ProjectFolder folder, List<String> overrides) throws IOException {
        return call(() -> {
            BlockingClientCall<SubmitRequest, SubmitResponse> upload =
                    IngestServiceGrpc.newBlockingV2Stub(ingest).submit();
            upload.write(SubmitRequest.newBuilder()
                    .setHeader(
                            SubmitHeader.newBuilder().setProject(folder.name()).addAllOverrides(overrides))
                    .build());
            for (String name : folder.unread()) {
                upload.write(SubmitRequest.newBuilder().setFileName(name).build());
            }
            for (Path file : folder.files()) {
                send(file, upload);
            }
            upload.halfClose();
            return upload.read().getRevision();
        });
    }

    private static void send(Path file, BlockingClientCall<SubmitRequest, SubmitResponse> upload)
            throws IOException, StatusException, InterruptedException {
        upload.write(SubmitRequest.newBuilder().setFileName(Folders.name(file)).build());
        try (InputStream content = Files.newInputStream(file)) {
            for (byte[] piece = content.readNBytes(PIECE_BYTES);
                    piece.length > 0;
                    piece = content.readNBytes(PIECE_BYTES)) {
                upload.write(SubmitRequest.newBuilder()
                        .setContent(UnsafeByteOperations.unsafeWrap(piece))
                        .build());
            }
        }
    }

    Result await(String project, long revision, Consumer<Progress> progress) throws IOException {
        return call(() -> {
            BlockingClientCall<?, AwaitResultResponse> updates = ProjectionServiceGrpc.newBlockingV2Stub(projection)
                    .awaitResult(AwaitResultRequest.newBuilder()
                            .setProject(project)
                            .setRevision(revision)
                            .build());
            AwaitResultResponse last = AwaitResultResponse.getDefaultInstance();
            while (updates.hasNext()) {
                last = updates.read();
                if (last.hasProgress()) {
                    progress.accept(last.getProgress());
                }
            }
            if (!last.hasResult()) {
                throw failure(last.getFailure());
            }
            return last.getResult();
        });
    }

    private static RuntimeException failure(Failure failure) {
        return failure.hasFindings()
                ? new BadInputException(FindingsWire.read(failure.getFindings()))
                : new CommandFailedException(
                        "The " + failure.getStage() + " stage failed: " + failure.getCause() + ".");
    }

    /** Returns the number of bytes. */
    long download(String project, long revision, String name, OutputStream file) throws IOException {
        return call(() -> {
            BlockingClientCall<?, GetFileResponse> pieces = ProjectionServiceGrpc.newBlockingV2Stub(projection)
                    .getFile(GetFileRequest.newBuilder()
                            .setProject(project)
                            .setRevision(revision)
                            .setName(name)
                            .build());
            long size = 0;
            while (pieces.hasNext()) {
                GetFileResponse piece = pieces.read();
                piece.getContent().writeTo(file);
                size += piece.getContent().size();
            }
            return size;
        });
    }

    private static <T> T call(Call<T> call) throws IOException {
        try {
            return call.make();
        } catch (StatusException e) {
            throw refusal(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private static RuntimeException refusal(StatusException fault) throws InvalidProtocolBufferException {
        for (Any detail : StatusProto.fromStatusAndTrailers(fault.getStatus(), fault.getTrailers())
                .getDetailsList()) {
            if (detail.is(Findings.class)) {
                return new BadInputException(FindingsWire.read(detail.unpack(Findings.class)));
            }
        }
        return new CommandFailedException("A service could not answer: " + fault.getMessage());
    }
}
