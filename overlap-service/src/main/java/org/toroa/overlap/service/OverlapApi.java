package org.toroa.overlap.service;

import io.quarkus.grpc.GrpcService;
import jakarta.inject.Singleton;
import java.util.List;
import org.toroa.platform.api.Api;
import org.toroa.platform.api.Endpoint;
import org.toroa.platform.api.HeavyReads;
import org.toroa.platform.api.Page;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.identity.Role;
import org.toroa.platform.identity.Sight;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.stage.Product;
import org.toroa.platform.stage.Published;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.overlap.v1.Cell;
import org.toroa.proto.overlap.v1.GetAssessmentRequest;
import org.toroa.proto.overlap.v1.GetAssessmentResponse;
import org.toroa.proto.overlap.v1.ListCellsRequest;
import org.toroa.proto.overlap.v1.ListCellsResponse;
import org.toroa.proto.overlap.v1.OverlapServiceGrpc;

/** The overlap service's API. */
@GrpcService
@Singleton
public class OverlapApi extends OverlapServiceGrpc.OverlapServiceImplBase implements Api {
    private final EventLog log;

    OverlapApi(EventLog log) {
        this.log = log;
        Published.prepare(log);
    }

    @Override
    public List<Endpoint<?, ?>> endpoints() {
        return List.of(
                // Its exact sums for each species, in two revisions, would give away the cell of the trip between them.
                Endpoint.unary(
                        OverlapServiceGrpc.getGetAssessmentMethod(),
                        Role.ADMINISTRATOR,
                        "GET /projects/{project}/assessment",
                        "The cube summed as the fit sees it",
                        (caller, request) -> assessment(request)),
                Endpoint.unary(
                        OverlapServiceGrpc.getListCellsMethod(),
                        Role.SUBMITTER,
                        "GET /projects/{project}/cells/{table}",
                        "Effort, captures or overlap, cell by cell",
                        this::cells));
    }

    private GetAssessmentResponse assessment(GetAssessmentRequest request) {
        Outcome outcome = Published.withCube(log, request.getProject(), request.getRevision())
                .outcome();
        return GetAssessmentResponse.newBuilder()
                .setRevision(outcome.getRevision())
                .setAssessment(Product.ASSESSMENT.read(log.blobs(), outcome))
                .build();
    }

    private ListCellsResponse cells(Caller caller, ListCellsRequest request) {
        Page page = Page.of(request.getRevision(), request.getPageSize(), request.getPageToken());
        Published published = Published.withCube(log, request.getProject(), page.revision());
        Sight sight = Sight.of(caller, published.outcome());
        Page.Slice<Cell> cells = HeavyReads.inTurn(() ->
                page.cut(published.revision(), new Cells(published.work(log.blobs()), sight, request).all()));
        return ListCellsResponse.newBuilder()
                .setRevision(published.revision())
                .addAllCells(cells.items())
                .setNextPageToken(cells.nextToken())
                .build();
    }
}
