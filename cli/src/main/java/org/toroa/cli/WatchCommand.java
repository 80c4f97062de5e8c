package org.toroa.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.proto.projection.v1.RevisionOutcome;
import org.toroa.proto.projection.v1.WatchResultsRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "watch",
        header = "Print each new result as it comes.",
        description = "Starts with the newest, and goes on until Ctrl-C. After a disconnect it resumes by itself, with"
                + " no gap and no repeat.",
        footer = "%nExample:%n  toroa watch ccsbt-2025 --after 12 --json")
final class WatchCommand extends ProjectCommand {
    @Option(
            names = "--after",
            paramLabel = "N",
            converter = WholeNumber.FromZero.class,
            description = "Start with all that came after this revision; 0 for all.")
    private @Nullable Long after;

    @Option(
            names = "--count",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "End after this many results and failures.")
    private long count = Long.MAX_VALUE;

    @Option(names = "--json", description = "Print one line of JSON for each.")
    private boolean json;

    private long shown;

    @Override
    int run(String name) throws IOException {
        WatchResultsRequest.Builder request = WatchResultsRequest.newBuilder().setProject(name);
        if (after != null) {
            request.setAfterRevision(after);
        }
        long resumeAfter =
                after == null ? Math.max(0, client().queries().status(name).getRevision() - 1) : after;
        client().watch(request.build(), resumeAfter, outcome -> show(outcome) && ++shown < count);
        return ExitStatus.DONE;
    }

    private boolean show(RevisionOutcome outcome) throws IOException {
        if (json) {
            return Json.print(Json.of(outcome));
        }
        List<String> lines = new ArrayList<>();
        String heading = "Revision " + outcome.getRevision();
        if (outcome.hasResult()) {
            Findings warnings = FindingsWire.read(outcome.getResult().getWarnings());
            long number = warnings.warnings().size() + warnings.warningsNotListed();
            lines.add(heading + (number == 0 ? "" : ", with " + Words.count(number, "warning")));
            lines.addAll(Headline.of(outcome.getResult()));
        } else {
            lines.add(heading + (outcome.getFailure().getIncomplete() ? ": incomplete" : ": failed"));
            lines.addAll(Outcomes.reasons(outcome.getFailure()));
            lines.add("");
        }
        return Terminal.print(lines);
    }
}
