package org.toroa.projection.service;

import static org.toroa.platform.identity.Role.ADMINISTRATOR;
import static org.toroa.platform.identity.Role.READER;
import static org.toroa.platform.identity.Role.SUBMITTER;

import io.quarkus.grpc.GrpcService;
import jakarta.inject.Singleton;
import java.util.List;
import org.toroa.platform.api.Api;
import org.toroa.platform.api.Endpoint;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.stage.Published;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc;

/** The projection service's API. */
@GrpcService
@Singleton
public class ProjectionApi extends ProjectionServiceGrpc.ProjectionServiceImplBase implements Api {
    private final EventLog log;

    ProjectionApi(EventLog log) {
        this.log = log;
        // Asking starts the views, so that readiness waits for them.
        Published.prepare(log);
        log.ledger();
        log.progress();
    }

    @Override
    public List<Endpoint<?, ?>> endpoints() {
        Results results = new Results(log);
        Statuses statuses = new Statuses(log, results);
        Watching watching = new Watching(log, results);
        Deciding deciding = new Deciding(log, results);
        return List.of(
                Endpoint.unary(
                        ProjectionServiceGrpc.getListProjectsMethod(),
                        READER,
                        "GET /projects",
                        "The projects that the caller may read",
                        statuses::list),
                Endpoint.unary(
                        ProjectionServiceGrpc.getGetStatusMethod(),
                        READER,
                        "GET /projects/{project}/status",
                        "How far a project has come, and what it lacks",
                        statuses::get),
                new Endpoint<>(
                        ProjectionServiceGrpc.getAwaitResultMethod(),
                        READER,
                        "GET /projects/{project}/await",
                        "Progress, then the outcome that includes a revision",
                        watching::await),
                new Endpoint<>(
                        ProjectionServiceGrpc.getWatchResultsMethod(),
                        READER,
                        "GET /projects/{project}/watch",
                        "Each result and failure as it comes",
                        watching::watch),
                Endpoint.unary(
                        ProjectionServiceGrpc.getGetResultMethod(),
                        READER,
                        "GET /projects/{project}/result",
                        "A revision's headline figures, warnings and files",
                        results::result),
                Endpoint.unary(
                        ProjectionServiceGrpc.getListResultsMethod(),
                        READER,
                        "GET /projects/{project}/results",
                        "Each result and failure, oldest first",
                        results::list),
                new Endpoint<>(
                        ProjectionServiceGrpc.getGetFileMethod(),
                        READER,
                        "GET /projects/{project}/files/{name}",
                        "One of a result's files",
                        results::file),
                Endpoint.unary(
                        ProjectionServiceGrpc.getListRowsMethod(),
                        READER,
                        "GET /projects/{project}/rows/{name}",
                        "One of a result's tables, a page at a time",
                        results::rows),
                Endpoint.unary(
                        ProjectionServiceGrpc.getDiffMethod(),
                        READER,
                        "GET /projects/{project}/diff",
                        "What changed between two results",
                        new Comparison(log, results)::of),
                Endpoint.unary(
                        ProjectionServiceGrpc.getGetMapMethod(),
                        SUBMITTER,
                        "GET /projects/{project}/map",
                        "Effort, overlap, deaths or relative mortality, summed by cell",
                        new Mapping(log)::answer),
                Endpoint.unary(
                        ProjectionServiceGrpc.getWhatIfMethod(),
                        READER,
                        "POST /projects/{project}/what-if",
                        "Deaths and risk under a change to the fishing, with no refit",
                        new WhatIfs(log, results)::answer),
                Endpoint.unary(
                        ProjectionServiceGrpc.getPinMethod(),
                        ADMINISTRATOR,
                        "POST /projects/{project}/pin",
                        "Keep a revision's cube and draws, and perhaps release its maps",
                        deciding::pin),
                Endpoint.unary(
                        ProjectionServiceGrpc.getSetConsentMethod(),
                        SUBMITTER,
                        "POST /projects/{project}/consent",
                        "Whether releases may show the caller's cells of an unknown number of vessels",
                        deciding::consent),
                Endpoint.unary(
                        ProjectionServiceGrpc.getListDecisionsMethod(),
                        READER,
                        "GET /projects/{project}/decisions",
                        "Who pinned, released, consented, exported and imported",
                        (caller, request) -> deciding.list(request)));
    }
}
