package org.toroa.ingest.service;

import com.google.rpc.Code;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.toroa.ingest.service.ExportFormat.Contents;
import org.toroa.models.finding.Words;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.identity.Caller;
import org.toroa.platform.log.Book;
import org.toroa.platform.log.Decisions;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Format;
import org.toroa.platform.log.Topic;
import org.toroa.proto.ingest.v1.ImportResponse;
import org.toroa.proto.log.v1.Action;
import org.toroa.proto.log.v1.Blob;
import org.toroa.proto.log.v1.Decision;
import org.toroa.proto.log.v1.ImportStep;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.log.v1.Submission;

/**
 * Makes a new project of an export. The whole file is checked before anything is written. No stage takes the project up
 * until the last event, and every event is harmless twice, so an import that is cut short is simply done again.
 */
record Importer(EventLog log, String project, Caller caller) {
    ImportResponse from(Spool.Held export, long mostBytes) {
        try (ZipFile zip = new ZipFile(export.path().toFile())) {
            ExportFile file = new ExportFile(zip);
            Contents contents = file.contents(mostBytes);
            Set<Blob> blobs = new LinkedHashSet<>();
            Contents bare = contents.withBlobs(blob -> {
                Blob named = blob.toBuilder()
                        .clearId()
                        .clearPartition()
                        .clearOffsets()
                        .build();
                blobs.add(named);
                return named;
            });
            blobs.removeIf(blob -> blob.getSha256().isEmpty());
            for (Blob blob : blobs) {
                checkTopic(blob);
                file.content(blob);
            }
            if (claim(export.sha256())) {
                append(moved(bare, blobs, file), export.sha256());
            }
            return ImportResponse.newBuilder()
                    .setProject(project)
                    .setRevision(Book.revisionAfter(contents.submissions()))
                    .setOutcomes(contents.results().size())
                    .build();
        } catch (IOException e) {
            throw Refusals.invalid(
                    "content",
                    "This is not a whole export of Toroa's: " + Words.printable(String.valueOf(e.getMessage()))
                            + ". Nothing was stored. Export the project again.");
        }
    }

    /** Returns false if this very export has been imported already. */
    private boolean claim(String exportSha256) {
        if (!log.book(project).exists()) {
            log.append(Topic.SUBMISSIONS, project, step(Submission.getDefaultInstance(), exportSha256, 0, false));
        }
        Book book = log.book(project);
        if (!book.importStep().getExportSha256().equals(exportSha256)) {
            throw Refusals.of(
                    Code.ALREADY_EXISTS,
                    "There is already a project " + Words.quote(project) + ". Import this under another name.");
        }
        return book.isImporting();
    }

    /** Working data is released revision by revision, so each revision gets a copy of its own. */
    private Contents moved(Contents contents, Set<Blob> blobs, ExportFile file) throws IOException {
        Map<Blob, Blob> lasting = new HashMap<>();
        for (Topic topic : List.of(Topic.INPUT_CHUNKS, Topic.RESULT_CHUNKS)) {
            for (List<Blob> group : ExportFormat.groups(blobs.stream()
                    .filter(blob -> blob.getTopic().equals(topic.kafkaName()))
                    .toList())) {
                List<byte[]> content = new ArrayList<>();
                for (Blob blob : group) {
                    content.add(file.content(blob));
                }
                List<Blob> stored = log.blobs().putAll(topic, content);
                for (int i = 0; i < group.size(); i++) {
                    lasting.put(group.get(i), stored.get(i));
                }
            }
        }
        return contents.withBlobs(blob -> {
            Blob known = blob.getSha256().isEmpty() ? blob : lasting.get(blob);
            try {
                return known != null ? known : log.blobs().put(Topic.WORKING_CHUNKS, file.content(blob));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static void checkTopic(Blob blob) throws IOException {
        if (Stream.of(Topic.INPUT_CHUNKS, Topic.RESULT_CHUNKS, Topic.WORKING_CHUNKS)
                .noneMatch(topic -> topic.kafkaName().equals(blob.getTopic()))) {
            throw new IOException("one of its blobs is of no known kind");
        }
    }

    private void append(Contents contents, String exportSha256) {
        List<Submission> steps = new ArrayList<>();
        contents.submissions().forEach(event -> steps.add(step(event, exportSha256, steps.size() + 1, false)));
        log.appendAll(Topic.SUBMISSIONS, project, steps);

        List<Outcome> results = contents.results().stream()
                .map(event -> event.toBuilder().setProject(project).build())
                .toList();
        log.appendAll(Topic.RESULTS, project, results);
        // Last stage first, so that each finds these revisions done. Only the pinned ones and the newest could be due.
        long newest = results.stream().mapToLong(Outcome::getRevision).max().orElse(0);
        List<Outcome> done = results.stream()
                .filter(event -> event.getPinned() || event.getRevision() == newest)
                .map(event -> event.toBuilder().clearProducts().build())
                .toList();
        log.appendAll(Topic.FITS, project, done);
        log.appendAll(Topic.CUBES, project, done);

        List<Decision> decisions = new ArrayList<>();
        contents.decisions()
                .forEach(event ->
                        decisions.add(event.toBuilder().setProject(project).build()));
        decisions.add(Decisions.draft(project, caller.actingNow(), Action.ACTION_IMPORT)
                .setId(exportSha256)
                .setRevision(Book.revisionAfter(contents.submissions()))
                .build());
        log.appendAll(Topic.DECISIONS, project, decisions);
        log.append(
                Topic.SUBMISSIONS,
                project,
                step(Submission.getDefaultInstance(), exportSha256, steps.size() + 1, true));
        if (log.book(project).isImporting()) {
            throw Refusals.of(Code.ABORTED, "The import was cut short. Send the same export again.");
        }
    }

    private Submission step(Submission event, String exportSha256, int index, boolean last) {
        return event.toBuilder()
                .setFormatVersion(event.getFormatVersion() == 0 ? Format.VERSION : event.getFormatVersion())
                .setProject(project)
                .setImportStep(ImportStep.newBuilder()
                        .setExportSha256(exportSha256)
                        .setIndex(index)
                        .setLast(last))
                .build();
    }
}
