package org.toroa.ingest.service;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.toroa.ingest.project.Intake;
import org.toroa.models.project.Records;
import org.toroa.platform.log.Blobs;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Format;
import org.toroa.platform.log.Topic;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.platform.wire.RecordsWire;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitResponse;
import org.toroa.proto.log.v1.Batch;
import org.toroa.proto.log.v1.Blob;
import org.toroa.proto.log.v1.Revision;
import org.toroa.proto.log.v1.Submission;

/** Appends a submission to the log: its records as chunks, then the one event that makes them count. */
final class Submissions {
    private final EventLog log;

    Submissions(EventLog log) {
        this.log = log;
    }

    SubmitResponse submit(SubmitHeader header, Upload upload) throws IOException {
        String project = header.getProject();
        Revision before = log.ledger().current().newest(project);
        List<Records> stored = before.getBatchesList().stream()
                .filter(Batch::getReference)
                .flatMap(batch -> RecordsWire.read(log.blobs(), batch).stream())
                .toList();
        Intake intake = Intake.of(project, upload.sources(), header.getOverridesList(), stored);
        intake.findings().stopOnErrors();

        Map<String, String> sourceHashes = upload.sha256();
        Submission.Builder submission = Submission.newBuilder()
                .setFormatVersion(Format.VERSION)
                .setProject(project)
                .setPin(header.getPin());
        Map<String, List<Records>> bySource = intake.records().stream()
                .collect(Collectors.groupingBy(Records::source, TreeMap::new, Collectors.toList()));
        bySource.forEach((name, parts) -> {
            Blob blob = store(RecordsWire.write(parts).toByteArray(), before);
            submission
                    .addBatchesBuilder()
                    .setName(name)
                    .setSourceSha256(parts.get(0).builtIn() ? blob.getSha256() : sourceHashes.getOrDefault(name, ""))
                    .setRecords(blob)
                    .setReference(parts.stream().allMatch(Records::isReference));
        });
        log.append(Topic.SUBMISSIONS, project, submission.build());
        return SubmitResponse.newBuilder()
                .setRevision(log.ledger().current().newest(project).getNumber())
                .setWarnings(FindingsWire.write(intake.findings()))
                .build();
    }

    /** Records that the project already has are named again, not stored again. */
    private Blob store(byte[] records, Revision before) {
        String hash = Blobs.sha256(records);
        return before.getBatchesList().stream()
                .map(Batch::getRecords)
                .filter(blob -> blob.getSha256().equals(hash))
                .findFirst()
                .orElseGet(() -> log.blobs().put(Topic.INPUT_CHUNKS, records));
    }
}
