package org.toroa.overlap.service;

import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Topic;
import org.toroa.platform.service.Calls;
import org.toroa.platform.stage.Product;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.overlap.v1.GetAssessmentRequest;
import org.toroa.proto.overlap.v1.GetAssessmentResponse;
import org.toroa.proto.overlap.v1.OverlapServiceGrpc;

/** The overlap service's gRPC API. */
@GrpcService
@Singleton
public class OverlapApi extends OverlapServiceGrpc.OverlapServiceImplBase {
    private final EventLog log;

    OverlapApi(EventLog log) {
        this.log = log;
    }

    @Override
    @Blocking
    public void getAssessment(GetAssessmentRequest request, StreamObserver<GetAssessmentResponse> caller) {
        Calls.answer(caller, () -> {
            Outcome outcome =
                    Calls.keptOutcome(log.history(Topic.CUBES).current(), request.getProject(), request.getRevision());
            return GetAssessmentResponse.newBuilder()
                    .setRevision(outcome.getRevision())
                    .setAssessment(Product.ASSESSMENT.read(log.blobs(), outcome))
                    .build();
        });
    }
}
