package org.toroa.ingest.service;

import static org.toroa.platform.identity.Role.ADMINISTRATOR;
import static org.toroa.platform.identity.Role.READER;
import static org.toroa.platform.identity.Role.SUBMITTER;

import io.quarkus.grpc.GrpcService;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.toroa.ingest.settings.SettingsReader;
import org.toroa.models.finding.Words;
import org.toroa.platform.api.Api;
import org.toroa.platform.api.Call;
import org.toroa.platform.api.Endpoint;
import org.toroa.platform.api.Quotas;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.log.EventLog;
import org.toroa.proto.ingest.v1.ImportRequest;
import org.toroa.proto.ingest.v1.ImportResponse;
import org.toroa.proto.ingest.v1.IngestServiceGrpc;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;
import org.toroa.proto.ingest.v1.SubmitResponse;

/** The ingest service's API. An upload that breaks off leaves nothing in the log. */
@GrpcService
@Singleton
public class IngestApi extends IngestServiceGrpc.IngestServiceImplBase implements Api {
    private static final int LONGEST_KEY = 200;

    private final EventLog log;
    private final Quotas quotas;
    private final Path uploads;

    IngestApi(EventLog log, Quotas quotas, @ConfigProperty(name = "toroa.ingest.upload-directory") Path uploads) {
        this.log = log;
        this.quotas = quotas;
        this.uploads = uploads;
        // Asking starts the view, so that readiness waits for it.
        log.ledger();
    }

    @Override
    public List<Endpoint<?, ?>> endpoints() {
        Register register = new Register(log);
        return List.of(
                new Endpoint<>(
                        IngestServiceGrpc.getSubmitMethod(),
                        SUBMITTER,
                        "POST /projects/{project}/submissions",
                        "Add, correct and withdraw batches, all or none",
                        this::receiveSubmission),
                Endpoint.unary(
                        IngestServiceGrpc.getListSubmissionsMethod(),
                        READER,
                        "GET /projects/{project}/submissions",
                        "Who made each revision",
                        register::submissions),
                Endpoint.unary(
                        IngestServiceGrpc.getListBatchesMethod(),
                        READER,
                        "GET /projects/{project}/batches",
                        "The batches that the caller may see",
                        register::batches),
                new Endpoint<>(
                        IngestServiceGrpc.getExportMethod(),
                        ADMINISTRATOR,
                        "POST /projects/{project}/export",
                        "The whole project as a zip file",
                        new Exporter(log)::export),
                new Endpoint<>(
                        IngestServiceGrpc.getImportMethod(),
                        ADMINISTRATOR,
                        "POST /projects/{project}/import",
                        "Make a new project of an export",
                        this::receiveImport));
    }

    private void receiveSubmission(Call<SubmitRequest, SubmitResponse> call) throws IOException, InterruptedException {
        String outcome = "not_stored";
        try {
            SubmitResponse answer = accept(call);
            outcome =
                    call.request().getHeader().getDryRun() ? "dry_run" : answer.getRepeated() ? "repeated" : "accepted";
            call.send(answer);
        } finally {
            log.meters().counter("toroa.submissions", "outcome", outcome).increment();
        }
    }

    private SubmitResponse accept(Call<SubmitRequest, SubmitResponse> call) throws IOException, InterruptedException {
        if (!call.request().hasHeader()) {
            throw Upload.withoutOneHeader();
        }
        SubmitHeader header = call.request().getHeader();
        checkName(header.getProject());
        if (header.getIdempotencyKey().length() > LONGEST_KEY) {
            throw Refusals.invalid(
                    "idempotency_key", "The idempotency key is longer than " + LONGEST_KEY + " characters.");
        }
        Sender sender = Sender.of(call.caller(), header);
        Submissions submissions = new Submissions(log, quotas);
        submissions.open(header, sender);
        try (Spool spool = spool()) {
            Upload upload = new Upload(header, spool);
            for (Optional<SubmitRequest> part = call.next(); part.isPresent(); part = call.next()) {
                upload.receive(part.get());
            }
            upload.finish();
            return submissions.submit(upload, sender);
        }
    }

    private void receiveImport(Call<ImportRequest, ImportResponse> call) throws InterruptedException {
        String project = call.request().getProject();
        checkName(project);
        try (Spool spool = spool()) {
            Spool.Held export = spool.hold();
            for (Optional<ImportRequest> part = call.next(); part.isPresent(); part = call.next()) {
                if (!part.get().hasContent()) {
                    throw Refusals.invalid(
                            "content", "After the project's name, each message is a piece of the export.");
                }
                export.append(part.get().getContent().toByteArray());
            }
            export.finish();
            call.send(new Importer(log, project, call.caller()).from(export, quotas.submissionBytes()));
        }
    }

    private Spool spool() {
        return new Spool(uploads, log.disk(), quotas.submissionBytes());
    }

    /** A name of dots alone could not be part of an HTTP path. */
    private static void checkName(String project) {
        if (!SettingsReader.isName(project) || project.matches("\\.{1,2}")) {
            throw Refusals.invalid(
                    "project",
                    Words.quote(project) + " cannot be a project's name. Give one line of 1 to 100 characters.");
        }
    }
}
