package org.toroa.ingest.service;

import io.grpc.Status;
import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.toroa.ingest.settings.SettingsReader;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.service.Calls;
import org.toroa.proto.ingest.v1.IngestServiceGrpc;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;
import org.toroa.proto.ingest.v1.SubmitResponse;

/** The ingest service's gRPC API. */
@GrpcService
@Singleton
public class IngestApi extends IngestServiceGrpc.IngestServiceImplBase {
    private final EventLog log;
    private final Path uploads;

    IngestApi(EventLog log, @ConfigProperty(name = "toroa.ingest.upload-directory") Path uploads) {
        this.log = log;
        this.uploads = uploads;
    }

    @Override
    @Blocking
    public StreamObserver<SubmitRequest> submit(StreamObserver<SubmitResponse> sender) {
        return new Receiver(sender);
    }

    /** A stream that breaks off leaves nothing in the log. */
    private final class Receiver implements StreamObserver<SubmitRequest> {
        private final StreamObserver<SubmitResponse> sender;
        private final Upload upload = new Upload(uploads);
        private @Nullable SubmitHeader header;
        private boolean ended;

        Receiver(StreamObserver<SubmitResponse> sender) {
            this.sender = sender;
        }

        @Override
        public synchronized void onNext(SubmitRequest request) {
            try {
                if (!ended) {
                    receive(request);
                }
            } catch (IOException | RuntimeException e) {
                refuse(e);
            }
        }

        private void receive(SubmitRequest request) throws IOException {
            if (request.hasHeader() != (header == null)) {
                throw withoutOneHeader();
            }
            switch (request.getPartCase()) {
                case HEADER -> header = checked(request.getHeader());
                case FILE_NAME -> upload.begin(request.getFileName());
                case CONTENT -> upload.append(request.getContent());
                default ->
                    throw BadInputException.of(Place.PROJECT, "A message is empty.", "Set one of its parts.");
            }
        }

        @Override
        public synchronized void onCompleted() {
            if (ended) {
                return;
            }
            try {
                if (header == null) {
                    throw withoutOneHeader();
                }
                SubmitResponse response = new Submissions(log).submit(header, upload);
                end("accepted");
                sender.onNext(response);
                sender.onCompleted();
            } catch (IOException | RuntimeException e) {
                refuse(e);
            }
        }

        @Override
        public synchronized void onError(Throwable brokenOff) {
            end("abandoned");
        }

        private void refuse(Exception fault) {
            end(fault instanceof BadInputException ? "refused" : "failed");
            sender.onError(
                    fault instanceof RuntimeException known
                            ? Calls.statusOf(known)
                            : Status.UNAVAILABLE
                                    .withDescription("The files could not be held for reading: " + fault)
                                    .asRuntimeException());
        }

        private void end(String outcome) {
            if (!ended) {
                ended = true;
                upload.close();
                log.meters().counter("toroa.submissions", "outcome", outcome).increment();
            }
        }
    }

    private static SubmitHeader checked(SubmitHeader header) {
        if (!SettingsReader.isName(header.getProject())) {
            throw BadInputException.of(
                    Place.PROJECT,
                    Words.quote(header.getProject()) + " cannot be a project's name.",
                    "Give one line of 1 to 100 characters.");
        }
        return header;
    }

    private static BadInputException withoutOneHeader() {
        return BadInputException.of(Place.PROJECT, "A submission has one header.", "Send it first, and once.");
    }
}
