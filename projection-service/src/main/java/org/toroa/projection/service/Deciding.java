package org.toroa.projection.service;

import java.util.List;
import java.util.Map;
import org.toroa.models.table.Spelling;
import org.toroa.platform.api.Page;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.identity.Role;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.log.Decisions;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Topic;
import org.toroa.platform.stage.Job;
import org.toroa.platform.stage.Published;
import org.toroa.platform.stage.Stage;
import org.toroa.projection.output.Consequences;
import org.toroa.projection.release.ReadTable;
import org.toroa.projection.release.Release;
import org.toroa.projection.release.Withholding;
import org.toroa.proto.log.v1.Action;
import org.toroa.proto.log.v1.Decision;
import org.toroa.proto.projection.v1.ListDecisionsRequest;
import org.toroa.proto.projection.v1.ListDecisionsResponse;
import org.toroa.proto.projection.v1.PinRequest;
import org.toroa.proto.projection.v1.PinResponse;
import org.toroa.proto.projection.v1.SetConsentRequest;
import org.toroa.proto.projection.v1.SetConsentResponse;

/** Pins, releases and consents, and their record. */
record Deciding(EventLog log, Results results) {
    PinResponse pin(Caller caller, PinRequest request) {
        String project = request.getProject();
        Published published = Published.whole(log, project, request.getRevision());
        PinResponse.Builder answer =
                PinResponse.newBuilder().setRevision(published.revision()).setReleasedBefore(published.released());
        boolean release = request.getRelease() && !published.released();
        Map<String, byte[]> maps = release ? release(published.ofSefra()).files() : Map.of();
        if (release && request.getDryRun()) {
            return withShares(answer, maps.getOrDefault(Release.SHARES, new byte[0]));
        }
        if (!request.getDryRun() && (release || !published.pinned())) {
            Decision.Builder decision = Decisions.draft(
                            project, caller.actingNow(), release ? Action.ACTION_RELEASE : Action.ACTION_PIN)
                    .setRevision(published.revision());
            published.outcome().getProductsMap().forEach((name, blob) -> {
                if (!published.pinned() && !Blobs.isKeptForEver(blob)) {
                    decision.putProducts(
                            name,
                            log.blobs().put(Topic.RESULT_CHUNKS, log.blobs().get(blob)));
                }
            });
            maps.forEach((name, table) -> decision.putProducts(
                    Job.productOf(Stage.PROJECTION, name), log.blobs().put(Topic.RESULT_CHUNKS, table)));
            log.decide(decision);
        }
        Published now = Published.good(log, project, published.revision());
        return now.released()
                ? withShares(
                        answer.setReleased(true), results.disclosed(caller, now).file(Release.SHARES))
                : answer.build();
    }

    private Release release(Published published) {
        String project = published.outcome().getProject();
        Consequences all = Consequences.of(published.work(log.blobs()));
        Decisions decisions = log.decisions().current(project);
        Map<String, String> holders = published.outcome().getAccess().getHoldersMap();
        return new Release(
                all.cube(),
                new Withholding(all.cube(), group -> decisions.consents(project, holders.getOrDefault(group, ""))),
                all::deathsByCell);
    }

    private static PinResponse withShares(PinResponse.Builder answer, byte[] table) {
        ReadTable shares = ReadTable.of(table);
        for (List<String> row : shares.rows()) {
            answer.addWithheldBuilder()
                    .setQuantity(shares.cell(row, "quantity"))
                    .setSpecies(shares.cell(row, "species"))
                    .setShare(Double.parseDouble(shares.cell(row, "share_withheld")));
        }
        return answer.build();
    }

    SetConsentResponse consent(Caller caller, SetConsentRequest request) {
        String project = request.getProject();
        Refusals.requireProject(log, project);
        String agency = caller.submittingAgency(project);
        if (agency.isEmpty() && !caller.is(Role.ADMINISTRATOR, project)) {
            throw Refusals.denied("Your token names no agency, so it owns no fishery group. Ask for one that does.");
        }
        Action action = request.getShowUnknownVesselCounts() ? Action.ACTION_CONSENT : Action.ACTION_REFUSE_CONSENT;
        // A word that changes nothing is not stored, so that repeating it cannot fill the log.
        if (log.decisions().current(project).consents(project, agency) != request.getShowUnknownVesselCounts()) {
            log.decide(Decisions.draft(project, caller.actingNow(), action).setAgency(agency));
        }
        return SetConsentResponse.newBuilder().setAgency(agency).build();
    }

    ListDecisionsResponse list(ListDecisionsRequest request) {
        String project = request.getProject();
        Refusals.requireProject(log, project);
        Page.Slice<Decision> page = Page.of(0, request.getPageSize(), request.getPageToken())
                .cut(0, log.decisions().current(project).of(project).stream());
        ListDecisionsResponse.Builder answer =
                ListDecisionsResponse.newBuilder().setNextPageToken(page.nextToken());
        for (Decision decision : page.items()) {
            String action = Spelling.of(decision.getAction()).replaceFirst("action_", "");
            answer.addDecisionsBuilder()
                    .setActor(decision.getActor())
                    .setAction(action)
                    .setRevision(decision.getRevision());
        }
        return answer.build();
    }
}
