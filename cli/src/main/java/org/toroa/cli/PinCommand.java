package org.toroa.cli;

import java.io.IOException;
import org.toroa.models.finding.Words;
import org.toroa.proto.projection.v1.PinRequest;
import org.toroa.proto.projection.v1.PinResponse;
import picocli.CommandLine.Command;

@Command(
        name = "pin",
        header = "Keep a revision's cube and draws for ever.",
        description =
                "For an administrator. Otherwise only recent revisions keep them. A pin shows no one anything new.")
final class PinCommand extends RevisionCommand {
    @Override
    int run(String name) throws IOException {
        PinResponse pinned = client().pin(PinRequest.newBuilder()
                .setProject(name)
                .setRevision(revision)
                .build());
        Terminal.print("Revision " + pinned.getRevision() + " of " + Words.quote(name) + " is pinned.");
        return ExitStatus.DONE;
    }
}
