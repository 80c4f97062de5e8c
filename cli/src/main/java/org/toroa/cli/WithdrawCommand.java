package org.toroa.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.toroa.proto.ingest.v1.SubmitHeader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "withdraw",
        header = "Take batches out of a project.",
        description = "Later results leave them out. Earlier revisions, and the server's log, keep them.",
        footer = "%nExample:%n  toroa withdraw ccsbt-2025 effort-observed-7.csv captures-7.csv")
final class WithdrawCommand extends SubmittingCommand {
    @Mixin
    private ProjectName project = new ProjectName();

    @Parameters(
            index = "1..*",
            paramLabel = "BATCH",
            description = "A file's or batch's name, as toroa status NAME --batches lists it.")
    private List<String> batches = new ArrayList<>();

    @Override
    int run() throws IOException {
        SubmitHeader header = header(project.leading()).build();
        List<String> names = project.rest(batches).stream().distinct().toList();
        if (names.isEmpty()) {
            throw misuse(
                    "No batch is named.",
                    "Give the project, then the batches. toroa status NAME --batches lists them.");
        }
        return send(new Outgoing(header, List.of(), List.of(), names, version()));
    }
}
