package org.toroa.cli;

import java.io.IOException;
import org.toroa.models.finding.Words;
import org.toroa.proto.projection.v1.PinRequest;
import org.toroa.proto.projection.v1.PinResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "pin",
        header = "Keep a revision's cube and draws for ever.",
        description =
                "For an administrator. Otherwise only recent revisions keep them. A pin shows no one anything new.")
final class PinCommand extends ServerCommand {
    @Mixin
    private ProjectName project = new ProjectName();

    @Option(
            names = "--revision",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "Default: the newest that has a result.")
    private long revision;

    @Override
    int run() throws IOException {
        String name = project.only();
        PinResponse pinned = client().pin(PinRequest.newBuilder()
                .setProject(name)
                .setRevision(revision)
                .build());
        Terminal.print("Revision " + pinned.getRevision() + " of " + Words.quote(name) + " is pinned.");
        return ExitStatus.DONE;
    }
}
