package org.toroa.fit.service;

import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Topic;
import org.toroa.platform.service.Calls;
import org.toroa.platform.stage.Product;
import org.toroa.proto.fit.v1.FitServiceGrpc;
import org.toroa.proto.fit.v1.GetFitRequest;
import org.toroa.proto.fit.v1.GetFitResponse;
import org.toroa.proto.log.v1.Outcome;

/** The fit service's gRPC API. */
@GrpcService
@Singleton
public class FitApi extends FitServiceGrpc.FitServiceImplBase {
    private final EventLog log;

    FitApi(EventLog log) {
        this.log = log;
    }

    @Override
    @Blocking
    public void getFit(GetFitRequest request, StreamObserver<GetFitResponse> caller) {
        Calls.answer(caller, () -> {
            Outcome outcome =
                    Calls.keptOutcome(log.history(Topic.FITS).current(), request.getProject(), request.getRevision());
            return GetFitResponse.newBuilder()
                    .setRevision(outcome.getRevision())
                    .setSampling(Product.SAMPLING.read(log.blobs(), outcome))
                    .build();
        });
    }
}
