package org.toroa.ingest.service;

import com.google.rpc.Code;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.toroa.ingest.project.Intake;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.project.Settings;
import org.toroa.platform.api.Quotas;
import org.toroa.platform.api.Refusals;
import org.toroa.platform.log.BatchKey;
import org.toroa.platform.log.Book;
import org.toroa.platform.log.Versions;
import org.toroa.proto.common.v1.CommonProto.Effect;
import org.toroa.proto.log.v1.Batch;
import org.toroa.proto.log.v1.Receipt;
import org.toroa.proto.log.v1.Submission;

/** Why a project may not take a submission whose records are sound. */
record Acceptance(Book book, Quotas quotas) {
    void check(Draft draft) {
        Submission submission = draft.preview();
        Receipt receipt = book.preview(submission);
        checkVersions(submission);
        checkReadUnderStandingSettings(submission, receipt);
        checkRoom(submission, receipt);
        Intake.settings(draft.intake().records()).ifPresent(this::checkSamplerWork);
    }

    private void checkVersions(Submission submission) {
        Findings conflicts = new Findings();
        for (Batch sent : submission.getBatchesList()) {
            book.batch(BatchKey.of(sent))
                    .filter(stored -> Versions.conflict(stored, sent))
                    .ifPresent(stored -> conflicts.error(
                            Place.file(sent.getName()),
                            sent.getVersion() == 0
                                    ? "This has no version, but the project has had version " + stored.getVersion()
                                            + " of it."
                                    : "The project already has version " + stored.getVersion()
                                            + " of this, with other content.",
                            "Give it a version above " + stored.getVersion() + "."));
        }
        if (conflicts.hasErrors()) {
            throw Refusals.of(Code.ALREADY_EXISTS, conflicts);
        }
    }

    private static void checkReadUnderStandingSettings(Submission submission, Receipt receipt) {
        for (int i = 0; i < submission.getBatchesCount(); i++) {
            if (submission.getBatches(i).getReference()
                    && receipt.getEffects(i) == Effect.EFFECT_SUPERSEDED
                    && receipt.getEffectsList().stream().anyMatch(Versions::changes)) {
                throw Refusals.failedPrecondition("The project has a later version of "
                        + submission.getBatches(i).getName()
                        + ", and the other files would be read by this older one. Leave it out.");
            }
        }
    }

    /** One that frees room is always taken. */
    private void checkRoom(Submission submission, Receipt receipt) {
        Map<String, Long> growth = new TreeMap<>();
        for (int i = 0; i < submission.getBatchesCount(); i++) {
            Batch sent = submission.getBatches(i);
            if (receipt.getEffects(i) != Effect.EFFECT_SUPERSEDED) {
                long freed = book.batch(BatchKey.of(sent)).map(Book::bytesOf).orElse(0L);
                growth.merge(sent.getAgency(), Book.bytesOf(sent) - freed, Long::sum);
            }
        }
        growth.forEach((agency, bytes) -> {
            if (quotas.storedBytes() > 0 && bytes > 0 && book.storedBytes(agency) + bytes > quotas.storedBytes()) {
                throw Refusals.of(
                        Code.RESOURCE_EXHAUSTED,
                        (agency.isEmpty() ? "The project's own batches" : "The batches of " + agency)
                                + " would come to " + (book.storedBytes(agency) + bytes)
                                + " bytes, and this server allows "
                                + quotas.storedBytes()
                                + ". Withdraw some, or have its operator raise toroa.quota.stored-bytes.");
            }
        });
    }

    private void checkSamplerWork(Settings settings) {
        long iterations = Stream.concat(
                        Stream.of(settings), settings.variants().stream().map(Settings.Variant::settings))
                .map(Settings::sampler)
                .mapToLong(sampler -> (long) sampler.chains() * (sampler.warmup() + sampler.draws()))
                .sum();
        if (quotas.samplerIterations() > 0 && iterations > quotas.samplerIterations()) {
            throw Refusals.of(
                    Code.RESOURCE_EXHAUSTED,
                    "toroa.yaml asks for " + iterations
                            + " iterations (chains × (warmup + draws)"
                            + (settings.variants().isEmpty() ? "" : ", with its variants'")
                            + "), and this server allows "
                            + quotas.samplerIterations()
                            + ". Ask for fewer, or have its operator raise toroa.quota.sampler-iterations.");
        }
    }
}
