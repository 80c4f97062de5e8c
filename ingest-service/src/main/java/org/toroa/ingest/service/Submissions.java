package org.toroa.ingest.service;

import java.io.IOException;
import java.util.List;
import java.util.Map;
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
                .map(batch -> RecordsWire.read(log.blobs(), batch))
                .toList();
        Intake intake = Intake.of(project, upload.sources(), header.getOverridesList(), stored);
        intake.findings().stopOnErrors();

        Map<String, String> sourceHashes = upload.sha256();
        Submission.Builder submission = Submission.newBuilder()
                .setFormatVersion(Format.VERSION)
                .setProject(project)
                .setPin(header.getPin());
        for (Records records : intake.records()) {
            Blob blob = store(RecordsWire.write(records).toByteArray(), before);
            submission
                    .addBatchesBuilder()
                    .setName(records.file())
                    .setSourceSha256(
                            records.builtIn() ? blob.getSha256() : sourceHashes.getOrDefault(records.file(), ""))
                    .setRecords(blob)
                    .setReference(records.isReference());
        }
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
