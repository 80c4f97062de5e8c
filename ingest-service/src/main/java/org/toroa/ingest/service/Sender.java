package org.toroa.ingest.service;

import com.google.rpc.Code;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.toroa.ingest.project.Intake;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Agencies;
import org.toroa.models.project.Fishing;
import org.toroa.models.project.Records;
import org.toroa.models.study.ProjectKind;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.identity.Role;
import org.toroa.platform.log.BatchKey;
import org.toroa.proto.ingest.v1.SubmitHeader;

/**
 * Who a submission is from, and what they may write.
 *
 * @param agency whose fishing records it brings; empty for the project's own
 */
record Sender(Caller caller, boolean administrator, String agency) {
    static Sender of(Caller caller, SubmitHeader header) {
        boolean administrator = caller.is(Role.ADMINISTRATOR, header.getProject());
        String own = caller.submittingAgency(header.getProject());
        String named = header.getAgency();
        if (!named.isEmpty() && !Agencies.isName(named)) {
            throw Refusals.invalid(
                    "agency", Words.quote(named) + " cannot be an agency's name. Give " + Agencies.NAME_RULE + ".");
        }
        if (!administrator && own.isEmpty()) {
            throw Refusals.denied("Your token names no agency, so it owns no fishery group. Ask for one that does.");
        }
        if (!administrator && (header.getPin() || !(named.isEmpty() || named.equals(own)))) {
            throw Refusals.denied("Only the project's administrator may pin a revision, or send for another agency.");
        }
        return new Sender(caller, administrator, named.isEmpty() ? own : named);
    }

    /** Settings, biology and maps. They are the project's own, whoever sends them. */
    static boolean isShared(List<Records> parts) {
        return isReference(parts)
                || Records.rows(parts, Records::tables).stream().anyMatch(table -> !ProjectKind.isAgencys(table.name()))
                || parts.stream().anyMatch(part -> !part.density().isEmpty());
    }

    static boolean isReference(List<Records> parts) {
        return parts.stream().anyMatch(Intake::isReference);
    }

    /** Each with its first row. */
    static SortedMap<String, Place> fisheryGroups(List<Records> parts) {
        SortedMap<String, Place> groups =
                Fishing.groups(Fishing.of(parts).outline().rows());
        Records.rows(parts, Records::catchWeights).forEach(row -> groups.putIfAbsent(row.fisheryGroup(), row.place()));
        return groups;
    }

    BatchKey keyOf(String name, List<Records> parts) {
        return new BatchKey(isShared(parts) ? "" : agency, name);
    }

    /** Takes the records by batch. */
    void checkMayWrite(Map<String, List<Records>> batches, Agencies agencies) {
        Findings denied = new Findings();
        batches.forEach((name, parts) -> {
            if (isShared(parts) && !administrator) {
                if (!parts.get(0).builtIn()) {
                    denied.error(
                            Place.file(name),
                            "Only the project's administrator sends settings, biology and maps.",
                            "Leave this file out.");
                }
            } else if (!keyOf(name, parts).agency().isEmpty()) {
                fisheryGroups(parts).forEach((group, place) -> checkOwns(group, place, agencies, denied));
            }
        });
        if (denied.hasErrors()) {
            throw Refusals.of(Code.PERMISSION_DENIED, denied);
        }
    }

    private void checkOwns(String group, Place place, Agencies agencies, Findings denied) {
        if (!agencies.ownerOf(group).equals(agency)) {
            List<String> own = agencies.groupsOf(agency);
            denied.error(
                    place.column("fishery_group"),
                    Words.quote(group) + " is not a fishery group of " + agency
                            + (own.isEmpty() ? "." : ", which has " + Words.all(own) + "."),
                    "Correct the name, or have the administrator list it under agencies: in toroa.yaml.");
        }
    }
}
