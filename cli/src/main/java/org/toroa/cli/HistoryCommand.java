package org.toroa.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.toroa.proto.ingest.v1.SubmissionRecord;
import org.toroa.proto.projection.v1.DecisionRecord;
import picocli.CommandLine.Command;

@Command(
        name = "history",
        header = "Say who did what to a project.",
        description = "Lists its submissions, pins, releases, consents, exports and imports, oldest first. Another"
                + " agency's batches are counted, not named.")
final class HistoryCommand extends ProjectCommand {
    @Override
    int run(String name) throws IOException {
        Queries queries = client().queries();
        List<SubmissionRecord> submissions = queries.submissions(name, 0, 0);
        Deque<DecisionRecord> decisions = new ArrayDeque<>(queries.decisions(name));
        List<String> lines = new ArrayList<>();
        // Each list keeps its own order, even where the replicas' clocks disagree.
        for (SubmissionRecord submission : submissions) {
            while (!decisions.isEmpty() && isBefore(decisions.getFirst(), submission)) {
                lines.addAll(Deeds.of(decisions.removeFirst()));
            }
            lines.addAll(Deeds.of(submission));
        }
        decisions.forEach(decision -> lines.addAll(Deeds.of(decision)));
        Terminal.print(lines);
        return ExitStatus.DONE;
    }

    private static boolean isBefore(DecisionRecord decision, SubmissionRecord submission) {
        return decision.getRevision() < submission.getRevision()
                && Deeds.time(decision.getActor()).isBefore(Deeds.time(submission.getActor()));
    }
}
