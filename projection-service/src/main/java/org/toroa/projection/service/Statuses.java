package org.toroa.projection.service;

import org.toroa.platform.api.Page;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.identity.Role;
import org.toroa.platform.log.Book;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.History;
import org.toroa.platform.log.Topic;
import org.toroa.platform.log.UnsafeLogException;
import org.toroa.proto.log.v1.Action;
import org.toroa.proto.log.v1.Decision;
import org.toroa.proto.projection.v1.GetStatusRequest;
import org.toroa.proto.projection.v1.GetStatusResponse;
import org.toroa.proto.projection.v1.ListProjectsRequest;
import org.toroa.proto.projection.v1.ListProjectsResponse;
import org.toroa.proto.projection.v1.ProjectStatus;
import org.toroa.proto.projection.v1.RevisionOutcome;
import org.toroa.proto.projection.v1.State;

/** How far each project has come. */
record Statuses(EventLog log, Results results) {
    ListProjectsResponse list(Caller caller, ListProjectsRequest request) {
        Page.Slice<String> page = Page.of(0, request.getPageSize(), request.getPageToken())
                .cut(0, log.ledger().current().projects().stream().filter(project -> caller.is(Role.READER, project)));
        ListProjectsResponse.Builder answer = ListProjectsResponse.newBuilder().setNextPageToken(page.nextToken());
        for (String project : page.items()) {
            try {
                answer.addProjects(status(caller, project).clearFailure());
            } catch (UnsafeLogException | IllegalStateException unreadable) {
                // Its own status says why. It must not hide the others.
                answer.addProjectsBuilder().setProject(project).setState(State.STATE_FAILED);
            }
        }
        return answer.build();
    }

    GetStatusResponse get(Caller caller, GetStatusRequest request) {
        return GetStatusResponse.newBuilder()
                .setStatus(status(caller, request.getProject()))
                .build();
    }

    private ProjectStatus.Builder status(Caller caller, String project) {
        History history = log.history(Topic.RESULTS).current(project);
        long resultRevision = history.goodBefore(project, Long.MAX_VALUE);
        Book book = Refusals.requireProject(log, project);
        long revision = book.revision();
        ProjectStatus.Builder status = ProjectStatus.newBuilder()
                .setProject(project)
                .setRevision(revision)
                .setResultRevision(resultRevision);
        log.decisions().current(project).of(project).stream()
                .filter(decision -> decision.getAction() == Action.ACTION_RELEASE)
                .map(Decision::getRevision)
                .distinct()
                .sorted()
                .forEach(status::addReleasedRevisions);
        if (book.isImporting()) {
            return status.setState(State.STATE_IMPORTING);
        }
        if (!history.has(project, revision)) {
            log.progress()
                    .state()
                    .of(project)
                    .filter(now -> !history.has(project, now.getRevision()))
                    .ifPresent(status::setProgress);
            return status.setState(revision == 0 ? State.STATE_INCOMPLETE : State.STATE_WORKING);
        }
        RevisionOutcome outcome = results.outcome(caller, project, revision);
        if (outcome.hasFailure()) {
            return status.setFailure(outcome.getFailure())
                    .setState(outcome.getFailure().getIncomplete() ? State.STATE_INCOMPLETE : State.STATE_FAILED);
        }
        return status.setResultRevision(revision)
                .setState(
                        outcome.getResult().getConvergenceProblemsCount() == 0
                                ? State.STATE_CURRENT
                                : State.STATE_NOT_CONVERGED);
    }
}
