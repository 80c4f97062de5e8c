package org.toroa.ingest.service;

import com.google.rpc.Code;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.toroa.ingest.project.Intake;
import org.toroa.ingest.project.Origin;
import org.toroa.ingest.settings.ReadingRules;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Agencies;
import org.toroa.models.project.Records;
import org.toroa.models.project.Settings;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.log.BatchKey;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.wire.RecordsWire;
import org.toroa.proto.log.v1.Batch;
import org.toroa.proto.sefra.v1.RecordsProto.FileRecords;

/** A project's settings and biology before and after a submission. */
record SettingsChange(List<Records> before, List<Records> after) {
    static Agencies agencies(List<Records> reference) {
        return Intake.settings(reference).map(Agencies::of).orElse(Agencies.UNLISTED);
    }

    /** Whether it could alter how a stored batch would be read, or whose it is. */
    boolean mayTouchStored() {
        return !Intake.rules(before).grid().equals(Intake.rules(after).grid())
                || !Intake.settings(before)
                        .map(Settings::reading)
                        .orElse(List.of())
                        .equals(Intake.settings(after).map(Settings::reading).orElse(List.of()))
                || !Set.copyOf(Records.rows(before, Records::species))
                        .equals(Set.copyOf(Records.rows(after, Records::species)))
                || !Set.copyOf(Records.rows(before, Records::captureCodes))
                        .equals(Set.copyOf(Records.rows(after, Records::captureCodes)));
    }

    /** Refuses it if a batch that stays would no longer be what one run on the same files would make of it. */
    void checkAgainst(List<Batch> staying, Blobs blobs) {
        ReadingRules rulesBefore = Intake.rules(before);
        ReadingRules rulesAfter = Intake.rules(after);
        UnaryOperator<String> codes = Intake.codes(after);
        Agencies agencies = agencies(after);
        Findings faults = new Findings();
        List<FileRecords> stored = RecordsWire.fetch(blobs, staying);
        for (int i = 0; i < staying.size(); i++) {
            BatchKey key = BatchKey.of(staying.get(i));
            List<Records> parts = RecordsWire.read(stored.get(i));
            if (parts.stream()
                    .anyMatch(part -> part.builtIn() || part.settings().isPresent())) {
                continue;
            }
            if (!origin(stored.get(i)).survives(parts, rulesBefore, rulesAfter, codes)) {
                faults.error(
                        Place.file(key.toString()),
                        "The new settings would read this stored batch otherwise, and Toroa keeps only its sums.",
                        "Send it again in the same submission, or withdraw it first and send it after.");
            }
            for (String group : key.agency().isEmpty()
                    ? Set.<String>of()
                    : Sender.fisheryGroups(parts).keySet()) {
                if (!agencies.ownerOf(group).equals(key.agency())) {
                    faults.error(
                            Place.file(key.toString()),
                            "This stored batch has records of " + Words.quote(group)
                                    + ", which would no longer belong to " + key.agency() + ".",
                            "Keep it under that agency in toroa.yaml, or withdraw the batch first.");
                }
            }
        }
        if (faults.hasErrors()) {
            throw Refusals.of(Code.FAILED_PRECONDITION, faults);
        }
    }

    private static Origin origin(FileRecords message) {
        SortedMap<String, String> codes = new TreeMap<>();
        message.getNamedCodesList().forEach(named -> codes.put(named.getName(), named.getCode()));
        return new Origin(message.getStreamed(), new TreeSet<>(message.getFlagsList()), codes);
    }
}
