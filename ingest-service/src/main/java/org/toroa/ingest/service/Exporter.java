package org.toroa.ingest.service;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import io.vertx.core.json.JsonObject;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.toroa.ingest.service.ExportFormat.Contents;
import org.toroa.platform.Version;
import org.toroa.platform.api.Call;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.log.Book;
import org.toroa.platform.log.Decisions;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.History;
import org.toroa.platform.log.Topic;
import org.toroa.proto.ingest.v1.ExportRequest;
import org.toroa.proto.ingest.v1.ExportResponse;
import org.toroa.proto.log.v1.Action;
import org.toroa.proto.log.v1.Blob;
import org.toroa.proto.log.v1.Decision;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.log.v1.Submission;

/** Sends a project as it stood when the call began. Submissions may go on meanwhile. */
record Exporter(EventLog log) {
    private static final int PIECE_BYTES = 1 << 20;

    void export(Call<ExportRequest, ExportResponse> call) throws IOException {
        String project = call.request().getProject();
        Book book = Refusals.requireProject(log, project);
        if (book.isImporting()) {
            throw Refusals.failedPrecondition("This project is being imported. Export it once that has ended.");
        }
        // Read in the reverse of the order in which they are made, so that none refers to what the export lacks.
        List<Decision> decisions = log.decisions().current(project).of(project);
        List<Outcome> results = results(project);
        List<Submission> submissions = log.events().submissions(project, book.lastOffset()).stream()
                .map(event -> event.toBuilder()
                        .clearImportStep()
                        .clearBasis()
                        .clearOnlyAtRevision()
                        .build())
                .toList();
        long revision = Book.revisionAfter(submissions);
        // On record before a byte leaves, since a caller could break off just short of the end.
        if (log.disk().hasRoom()) {
            log.decide(Decisions.draft(project, call.caller().actingNow(), Action.ACTION_EXPORT)
                    .setRevision(revision));
        }
        Map<String, Blob> blobs = new LinkedHashMap<>();
        Contents contents = new Contents(submissions, results, decisions).withBlobs(blob -> {
            if (!blob.getId().isEmpty()) {
                blobs.putIfAbsent(blob.getSha256(), blob);
            }
            return blob.toBuilder().clearId().clearPartition().clearOffsets().build();
        });
        JsonObject manifest = JsonObject.of(
                "format",
                ExportFormat.VERSION,
                "project",
                project,
                "revision",
                revision,
                "toroa_version",
                Version.TOROA);
        write(manifest, contents, blobs, new ZipOutputStream(new BufferedOutputStream(pieces(call), PIECE_BYTES)));
    }

    private List<Outcome> results(String project) {
        History history = log.history(Topic.RESULTS).current(project);
        List<Outcome> results = new ArrayList<>();
        for (long revision : history.after(project, 0, Integer.MAX_VALUE)) {
            Outcome outcome = history.at(project, revision).orElseThrow();
            Outcome.Builder kept = outcome.toBuilder();
            if (!history.keepsWorkingData(outcome)) {
                outcome.getProductsMap().forEach((name, blob) -> {
                    if (!Blobs.isKeptForEver(blob)) {
                        kept.putProducts(
                                name,
                                Blob.newBuilder().setTopic(blob.getTopic()).build());
                    }
                });
            }
            results.add(kept.build());
        }
        return results;
    }

    /** The zip is closed only when it is whole, so one that is cut short cannot be opened. */
    private void write(JsonObject manifest, Contents contents, Map<String, Blob> blobs, ZipOutputStream zip)
            throws IOException {
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry(ExportFormat.MANIFEST));
        zip.write((manifest.encodePrettily() + "\n").getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<String, List<? extends Message>> entry :
                contents.byEntry().entrySet()) {
            zip.putNextEntry(new ZipEntry(entry.getKey()));
            for (Message event : entry.getValue()) {
                event.writeDelimitedTo(zip);
            }
        }
        for (List<Blob> group : ExportFormat.groups(blobs.values())) {
            List<byte[]> content = log.blobs().getAll(group);
            for (int i = 0; i < group.size(); i++) {
                zip.putNextEntry(new ZipEntry(ExportFormat.BLOBS + group.get(i).getSha256()));
                zip.write(content.get(i));
            }
        }
        zip.close();
    }

    private static OutputStream pieces(Call<ExportRequest, ExportResponse> call) {
        return new OutputStream() {
            @Override
            public void write(int one) throws IOException {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                call.checkOpen();
                try {
                    call.send(ExportResponse.newBuilder()
                            .setContent(ByteString.copyFrom(bytes, from, length))
                            .build());
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new InterruptedIOException();
                }
            }
        };
    }
}
