package org.toroa.fit.service;

import io.quarkus.grpc.GrpcService;
import jakarta.inject.Singleton;
import java.util.List;
import org.toroa.platform.api.Api;
import org.toroa.platform.api.Endpoint;
import org.toroa.platform.api.Page;
import org.toroa.platform.identity.Role;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.stage.Product;
import org.toroa.platform.stage.Published;
import org.toroa.proto.fit.v1.FitServiceGrpc;
import org.toroa.proto.fit.v1.GetFitRequest;
import org.toroa.proto.fit.v1.GetFitResponse;
import org.toroa.proto.fit.v1.ListParametersRequest;
import org.toroa.proto.fit.v1.ListParametersResponse;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.sefra.v1.ProductsProto.ParameterDiagnostics;

/** The fit service's API. */
@GrpcService
@Singleton
public class FitApi extends FitServiceGrpc.FitServiceImplBase implements Api {
    private final EventLog log;

    FitApi(EventLog log) {
        this.log = log;
        Published.prepare(log);
    }

    @Override
    public List<Endpoint<?, ?>> endpoints() {
        return List.of(
                Endpoint.unary(
                        FitServiceGrpc.getGetFitMethod(),
                        Role.READER,
                        "GET /projects/{project}/sampling",
                        "How the sampler fared",
                        (caller, request) -> fit(request)),
                Endpoint.unary(
                        FitServiceGrpc.getListParametersMethod(),
                        Role.READER,
                        "GET /projects/{project}/parameters",
                        "The sampler's diagnostics, parameter by parameter",
                        (caller, request) -> parameters(request)));
    }

    private GetFitResponse fit(GetFitRequest request) {
        Outcome outcome = Published.withCube(log, request.getProject(), request.getRevision())
                .outcome();
        return GetFitResponse.newBuilder()
                .setRevision(outcome.getRevision())
                .setSampling(Product.SAMPLING.read(log.blobs(), outcome))
                .build();
    }

    private ListParametersResponse parameters(ListParametersRequest request) {
        Page page = Page.of(request.getRevision(), request.getPageSize(), request.getPageToken());
        Outcome outcome =
                Published.withCube(log, request.getProject(), page.revision()).outcome();
        Page.Slice<ParameterDiagnostics> parameters = page.cut(
                outcome.getRevision(),
                Product.SAMPLING.read(log.blobs(), outcome).getParametersList().stream()
                        .filter(parameter -> parameter.getName().startsWith(request.getPrefix())));
        return ListParametersResponse.newBuilder()
                .setRevision(outcome.getRevision())
                .addAllParameters(parameters.items())
                .setNextPageToken(parameters.nextToken())
                .build();
    }
}
