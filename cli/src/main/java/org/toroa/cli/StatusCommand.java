package org.toroa.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.toroa.models.finding.Words;
import org.toroa.proto.common.v1.CommonProto.Progress;
import org.toroa.proto.ingest.v1.ListBatchesResponse;
import org.toroa.proto.ingest.v1.StoredBatch;
import org.toroa.proto.projection.v1.ListProjectsResponse;
import org.toroa.proto.projection.v1.ProjectStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "status",
        header = "Say how far projects have come, and what one lacks.",
        description = "With no name, lists the projects that you may read.",
        footer = "%nExample:%n  toroa status ccsbt-2025 --batches")
final class StatusCommand extends ServerCommand {
    @Mixin
    private ProjectName project = new ProjectName();

    @Option(names = "--batches", description = "Also list the project's stored batches that you may see.")
    private boolean withBatches;

    @Option(names = "--json", description = "Print one JSON document.")
    private boolean json;

    @Override
    int run() throws IOException {
        if (withBatches || project.ifGiven().isPresent()) {
            showOne(project.only());
        } else {
            showAll(client().queries().projects());
        }
        return ExitStatus.DONE;
    }

    private void showAll(List<ProjectStatus> projects) throws IOException {
        if (json) {
            ObjectNode document = Json.of(
                    ListProjectsResponse.newBuilder().addAllProjects(projects).build());
            Json.print(document.retain("projects"));
        } else if (projects.isEmpty()) {
            Terminal.say("The server has no project that you may read.");
        } else {
            TextTable table = new TextTable("project", "state", "revision", "newest result");
            for (ProjectStatus status : projects) {
                table.add(
                        status.getProject(),
                        state(status),
                        Long.toString(status.getRevision()),
                        status.getResultRevision() == 0 ? "none" : Long.toString(status.getResultRevision()));
            }
            Terminal.print(table.lines());
        }
    }

    private void showOne(String name) throws IOException {
        ProjectStatus status = client().queries().status(name);
        List<StoredBatch> batches = withBatches ? client().queries().batches(name) : List.of();
        if (json) {
            ObjectNode document = Json.of(status);
            if (withBatches) {
                document.setAll(Json.of(ListBatchesResponse.newBuilder()
                                .addAllBatches(batches)
                                .build())
                        .retain("batches"));
            }
            Json.print(document);
            return;
        }
        List<String> lines = new ArrayList<>();
        lines.add(status.getProject() + ", revision " + status.getRevision() + ": " + state(status));
        if (status.hasFailure()) {
            lines.addAll(Outcomes.reasons(status.getFailure()));
        }
        if (status.getResultRevision() != status.getRevision()) {
            lines.add(
                    status.getResultRevision() == 0
                            ? "There is no result yet."
                            : "The newest result is of revision " + status.getResultRevision() + ".");
        }
        if (status.getReleasedRevisionsCount() > 0) {
            lines.add("Released: revision " + Words.all(status.getReleasedRevisionsList()) + ".");
        }
        if (withBatches) {
            lines.add("");
            lines.addAll(table(batches));
        }
        Terminal.print(lines);
    }

    private static List<String> table(List<StoredBatch> batches) {
        TextTable table = new TextTable("agency", "batch", "version", "state");
        for (StoredBatch batch : batches) {
            table.add(
                    batch.getAgency().isEmpty() ? "-" : batch.getAgency(),
                    batch.getName(),
                    batch.getVersion() == 0 ? "-" : Long.toString(batch.getVersion()),
                    batch.getWithdrawn() ? "withdrawn" : "stored");
        }
        return table.lines();
    }

    static String state(ProjectStatus status) {
        String state =
                status.getState().name().replace("STATE_", "").replace('_', ' ').toLowerCase(Locale.ROOT);
        Progress progress = status.getProgress();
        return status.hasProgress()
                ? state + " (" + progress.getStage() + ", " + Math.round(100 * progress.getFraction()) + "%)"
                : state;
    }
}
