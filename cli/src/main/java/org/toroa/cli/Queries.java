package org.toroa.cli;

import io.grpc.StatusException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.toroa.proto.ingest.v1.IngestServiceGrpc.IngestServiceBlockingV2Stub;
import org.toroa.proto.ingest.v1.ListBatchesRequest;
import org.toroa.proto.ingest.v1.ListBatchesResponse;
import org.toroa.proto.ingest.v1.ListSubmissionsRequest;
import org.toroa.proto.ingest.v1.ListSubmissionsResponse;
import org.toroa.proto.ingest.v1.StoredBatch;
import org.toroa.proto.ingest.v1.SubmissionRecord;
import org.toroa.proto.projection.v1.DecisionRecord;
import org.toroa.proto.projection.v1.DiffRequest;
import org.toroa.proto.projection.v1.DiffResponse;
import org.toroa.proto.projection.v1.GetResultRequest;
import org.toroa.proto.projection.v1.GetStatusRequest;
import org.toroa.proto.projection.v1.ListDecisionsRequest;
import org.toroa.proto.projection.v1.ListDecisionsResponse;
import org.toroa.proto.projection.v1.ListProjectsRequest;
import org.toroa.proto.projection.v1.ListProjectsResponse;
import org.toroa.proto.projection.v1.ProjectStatus;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc.ProjectionServiceBlockingV2Stub;
import org.toroa.proto.projection.v1.Result;

/** The calls that only read. A list comes whole, however many pages it has. A revision of 0 is the newest. */
record Queries(IngestServiceBlockingV2Stub ingest, ProjectionServiceBlockingV2Stub projection, Retries retries) {
    private static final int PAGE_SIZE = 1000;

    private interface Page<P> {
        P read(String token) throws StatusException;
    }

    ProjectStatus status(String project) throws IOException {
        GetStatusRequest request =
                GetStatusRequest.newBuilder().setProject(project).build();
        return retries.call(() -> projection.getStatus(request)).getStatus();
    }

    Result result(String project, long revision) throws IOException {
        GetResultRequest request = GetResultRequest.newBuilder()
                .setProject(project)
                .setRevision(revision)
                .build();
        return retries.call(() -> projection.getResult(request)).getResult();
    }

    DiffResponse diff(String project, long from, long to) throws IOException {
        DiffRequest request = DiffRequest.newBuilder()
                .setProject(project)
                .setFromRevision(from)
                .setToRevision(to)
                .build();
        return retries.call(() -> projection.diff(request));
    }

    List<ProjectStatus> projects() throws IOException {
        ListProjectsRequest.Builder request = ListProjectsRequest.newBuilder().setPageSize(PAGE_SIZE);
        return all(
                token -> projection.listProjects(request.setPageToken(token).build()),
                ListProjectsResponse::getProjectsList,
                ListProjectsResponse::getNextPageToken);
    }

    List<StoredBatch> batches(String project) throws IOException {
        ListBatchesRequest.Builder request =
                ListBatchesRequest.newBuilder().setProject(project).setPageSize(PAGE_SIZE);
        return all(
                token -> ingest.listBatches(request.setPageToken(token).build()),
                ListBatchesResponse::getBatchesList,
                ListBatchesResponse::getNextPageToken);
    }

    List<SubmissionRecord> submissions(String project, long after, long through) throws IOException {
        ListSubmissionsRequest.Builder request = ListSubmissionsRequest.newBuilder()
                .setProject(project)
                .setAfterRevision(after)
                .setThroughRevision(through);
        return all(
                token -> ingest.listSubmissions(request.setPageToken(token).build()),
                ListSubmissionsResponse::getSubmissionsList,
                ListSubmissionsResponse::getNextPageToken);
    }

    List<DecisionRecord> decisions(String project) throws IOException {
        ListDecisionsRequest.Builder request = ListDecisionsRequest.newBuilder().setProject(project);
        return all(
                token -> projection.listDecisions(request.setPageToken(token).build()),
                ListDecisionsResponse::getDecisionsList,
                ListDecisionsResponse::getNextPageToken);
    }

    private <P, T> List<T> all(Page<P> pages, Function<P, List<T>> items, Function<P, String> nextToken)
            throws IOException {
        List<T> all = new ArrayList<>();
        String next = "";
        do {
            String token = next;
            P page = retries.call(() -> pages.read(token));
            all.addAll(items.apply(page));
            next = nextToken.apply(page);
        } while (!next.isEmpty());
        return all;
    }
}
