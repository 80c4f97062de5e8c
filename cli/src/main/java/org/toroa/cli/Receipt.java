package org.toroa.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.toroa.models.finding.Words;
import org.toroa.proto.common.v1.CommonProto.BatchChange;
import org.toroa.proto.common.v1.CommonProto.Effect;
import org.toroa.proto.ingest.v1.SubmitResponse;

/** What a submission did to each batch. */
final class Receipt {
    private Receipt() {}

    static List<String> of(String project, SubmitResponse answer, boolean dryRun) {
        List<String> lines = new ArrayList<>();
        boolean changed = false;
        for (BatchChange change : answer.getChangesList()) {
            boolean counts =
                    change.getEffect() != Effect.EFFECT_UNCHANGED && change.getEffect() != Effect.EFFECT_SUPERSEDED;
            changed |= counts;
            if (counts || !isBuiltIn(change.getName())) {
                lines.add(String.format(Locale.ROOT, "%-10s  %s", effect(change), batch(change)));
            }
        }
        String revision = "revision " + answer.getRevision() + " of " + Words.quote(project);
        // A mistyped --project would otherwise pass unnoticed.
        if (changed && !answer.getRepeated() && answer.getRevision() == (dryRun ? 0 : 1)) {
            lines.add(Words.quote(project) + (dryRun ? " would be" : " is") + " a new project.");
        }
        if (dryRun) {
            lines.add("This would be accepted. Nothing was stored.");
        } else if (answer.getRepeated()) {
            lines.add("This was already stored under the same key, in " + revision + ".");
        } else {
            lines.add(changed ? "Stored as " + revision + "." : "Nothing changed: this is " + revision + ".");
        }
        return lines;
    }

    /** The biology that Toroa stores with a project, where no file gives it. */
    static boolean isBuiltIn(String batch) {
        return batch.startsWith("built-in ");
    }

    static String effect(BatchChange change) {
        return change.getEffect().name().replace("EFFECT_", "").toLowerCase(Locale.ROOT);
    }

    static String batch(BatchChange change) {
        if (change.getEffect() == Effect.EFFECT_SUPERSEDED) {
            return change.getName() + " (not used: the project has version " + change.getCurrentVersion() + ")";
        }
        return change.getName() + (change.getVersion() == 0 ? "" : " (version " + change.getVersion() + ")");
    }
}
