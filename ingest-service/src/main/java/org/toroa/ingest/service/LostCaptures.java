package org.toroa.ingest.service;

import java.util.List;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.project.Fishing;
import org.toroa.models.project.Records;

/** Captures in a batch of their own can drop out while their observed effort stays, and catchability is then too low. */
final class LostCaptures {
    private LostCaptures() {}

    /** Takes all that one submission withdraws. */
    static void warnIfWithdrawn(List<Records> batch, Findings findings) {
        if (areAlone(batch)) {
            findings.warn(
                    Place.PROJECT,
                    "This withdraws captures. Any observed effort that stays is taken to have caught none of these birds.",
                    "Unless they were a repeat, withdraw that effort too, or send the right captures.");
        }
    }

    static void warnIfSuperseded(List<Records> batch, Findings findings) {
        if (areAlone(batch)) {
            findings.warn(
                    Place.file(batch.get(0).source()),
                    "These captures are not taken, since the project has a later version. The rest of the submission is.",
                    "If they go with observed effort that is new, send them with a higher version.");
        }
    }

    private static boolean areAlone(List<Records> batch) {
        Fishing fishing = Fishing.of(batch);
        return !fishing.captures().isEmpty()
                && fishing.rows(Coverage.OBSERVED).findAny().isEmpty();
    }
}
