package org.toroa.cli;

import io.grpc.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Settings;
import org.toroa.proto.common.v1.CommonProto.BatchChange;
import org.toroa.proto.ingest.v1.StoredBatch;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "submit",
        header = "Send files to a server.",
        description = "Makes one submission, which is stored whole or not at all. A file replaces your agency's earlier"
                + " one of the same name. Leaving a file out does not withdraw it.",
        footer = "%nExample:%n  toroa submit effort-observed-7.csv captures-7.csv --project ccsbt-2025 --wait")
final class SubmitCommand extends SubmittingCommand {
    @Parameters(arity = "1..*", paramLabel = "FOLDER|FILE", description = "A folder need not hold toroa.yaml.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--project",
            paramLabel = "NAME",
            description = "Default: the name in the toroa.yaml that is sent, or else that of its folder.")
    private @Nullable String project;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a setting of the toroa.yaml that is sent. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--pin", description = "For an administrator: keep this revision's cube and draws for ever.")
    private boolean pin;

    private Set<String> namesSent = Set.of();

    @Override
    int run() throws IOException {
        ChosenFiles chosen = ChosenFiles.of(paths);
        namesSent = chosen.files().stream().map(Folders::name).collect(Collectors.toSet());
        String name = project != null
                ? project
                : chosen.projectName(overrides)
                        .orElseThrow(() -> misuse(
                                "No toroa.yaml is among these files to name the project.",
                                "Give --project NAME. toroa status lists the projects."));
        SubmitHeader header =
                header(name).addAllOverrides(overrides).setPin(pin).build();
        return send(new Outgoing(header, chosen.files(), chosen.unread(), List.of(), version()));
    }

    /** A file that was renamed in its folder would otherwise count twice, unnoticed. */
    @Override
    void accepted(String project, SubmitResponse answer) throws IOException {
        if (paths.stream().noneMatch(Files::isDirectory)) {
            return;
        }
        Set<String> senders = answer.getChangesList().stream()
                .filter(change -> !Receipt.isBuiltIn(change.getName()))
                .map(BatchChange::getAgency)
                .collect(Collectors.toSet());
        try {
            List<String> left = client().queries().batches(project).stream()
                    .filter(batch -> !batch.getWithdrawn() && senders.contains(batch.getAgency()))
                    .filter(batch -> !batch.getShared() || namesSent.contains(Settings.FILE))
                    .map(StoredBatch::getName)
                    .filter(name -> !Receipt.isBuiltIn(name) && !namesSent.contains(name))
                    .toList();
            if (!left.isEmpty()) {
                Terminal.say("warning: The project still counts " + Words.count(left.size(), "earlier upload")
                        + " that the folder does not have: "
                        + Words.all(left.stream().map(Words::quote).toList())
                        + ". If you deleted or renamed one, take it out with toroa withdraw.");
            }
        } catch (RefusedException refusal) {
            // After a dry run, there may be no project yet.
            if (refusal.code() != Status.Code.NOT_FOUND) {
                Terminal.say(
                        "warning: The folder could not be compared with what you sent before. " + refusal.getMessage());
            }
        }
    }
}
