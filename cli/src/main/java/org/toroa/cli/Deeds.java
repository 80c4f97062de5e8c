package org.toroa.cli;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.toroa.models.finding.Words;
import org.toroa.proto.common.v1.CommonProto.Actor;
import org.toroa.proto.common.v1.CommonProto.BatchChange;
import org.toroa.proto.common.v1.CommonProto.Effect;
import org.toroa.proto.ingest.v1.SubmissionRecord;
import org.toroa.proto.projection.v1.DecisionRecord;

/** Who did what, in words. */
final class Deeds {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Deeds() {}

    static Instant time(Actor actor) {
        return Instant.ofEpochSecond(
                actor.getTime().getSeconds(), actor.getTime().getNanos());
    }

    static List<String> of(SubmissionRecord submission) {
        Actor actor = submission.getActor();
        List<String> lines = new ArrayList<>();
        lines.add(
                who(actor) + " made revision " + submission.getRevision() + (submission.getPinned() ? ", pinned" : ""));
        Map<String, List<String>> byEffect = new LinkedHashMap<>();
        for (BatchChange change : submission.getChangesList()) {
            boolean forAnother =
                    !change.getAgency().isEmpty() && !change.getAgency().equals(actor.getAgency());
            if (change.getEffect() != Effect.EFFECT_UNCHANGED) {
                byEffect.computeIfAbsent(
                                Receipt.effect(change) + (forAnother ? " for " + change.getAgency() : ""),
                                effect -> new ArrayList<>())
                        .add(Receipt.batch(change));
            }
        }
        byEffect.forEach((effect, batches) -> lines.addAll(
                TextTable.fold("  " + effect + ": " + String.join(", ", batches), TextTable.LINE_WIDTH, "    ")));
        if (submission.getChangesNotShown() > 0) {
            lines.add("  " + Words.count(submission.getChangesNotShown(), "change") + " that you may not see");
        }
        return lines;
    }

    static List<String> of(DecisionRecord decision) {
        String revision = "revision " + decision.getRevision();
        String deed = switch (decision.getAction()) {
            case "pin" -> "pinned " + revision;
            case "release" -> "released " + revision;
            case "consent" -> "let releases show cells with an unknown number of vessels";
            case "refuse_consent" -> "had releases withhold cells with an unknown number of vessels";
            case "export" -> "exported the project at " + revision;
            case "import" -> "imported the project at " + revision;
            default -> decision.getAction() + ", " + revision;
        };
        return List.of(who(decision.getActor()) + " " + deed);
    }

    private static String who(Actor actor) {
        return (actor.hasTime() ? TIME.format(time(actor)) : "time not recorded") + "  "
                + (actor.getSubject().isEmpty() ? "someone" : actor.getSubject())
                + (actor.getAgency().isEmpty() || actor.getAgency().equals(actor.getSubject())
                        ? ""
                        : " (" + actor.getAgency() + ")");
    }
}
