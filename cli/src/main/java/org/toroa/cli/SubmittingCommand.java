package org.toroa.cli;

import io.grpc.Status;
import java.io.IOException;
import java.util.UUID;
import org.toroa.models.finding.Findings;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.proto.common.v1.CommonProto.Failure;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitResponse;
import org.toroa.proto.projection.v1.AwaitResultResponse;
import org.toroa.proto.projection.v1.Result;
import picocli.CommandLine.Option;

/** What submit and withdraw share: one submission, its receipt, and the wait for its result. */
abstract class SubmittingCommand extends ServerCommand {
    @Option(names = "--wait", description = "Wait for a result that includes this, and print its table.")
    private boolean wait;

    @Option(
            names = "--batch-version",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "Your own number for these batches: the highest wins, whatever the order of arrival."
                    + " Without one, the last to arrive wins.")
    private long version;

    @Option(names = "--agency", paramLabel = "AGENCY", description = "For an administrator: act for this agency.")
    private String agency = "";

    @Option(names = "--dry-run", description = "Only say what would happen.")
    private boolean dryRun;

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description = "A second submission with this key changes nothing. Default: a random one.")
    private String key = "";

    final SubmitHeader.Builder header(String project) {
        if (wait && dryRun) {
            throw misuse("A dry run makes no result to wait for.", "Give --wait or --dry-run, not both.");
        }
        return SubmitHeader.newBuilder()
                .setProject(project)
                .setAgency(agency)
                .setDryRun(dryRun)
                .setIdempotencyKey(key.isEmpty() ? UUID.randomUUID().toString() : key);
    }

    final long version() {
        return version;
    }

    /** After a submission is accepted, and before any wait. */
    void accepted(String project, SubmitResponse answer) throws IOException {}

    /** Returns the exit status. */
    final int send(Outgoing submission) throws IOException {
        String project = submission.header().getProject();
        SubmitResponse answer;
        try {
            Terminal.progress("Sending", 0.1);
            answer = client().submit(submission);
        } catch (RefusedException refusal) {
            int status = refused(refusal);
            if (!dryRun && status == ExitStatus.FAILED && refusal.code() != Status.Code.RESOURCE_EXHAUSTED) {
                Terminal.say(
                        "It may or may not be stored. To send it again with no risk of its counting twice, add --key "
                                + submission.header().getIdempotencyKey());
            }
            return status;
        }
        Findings warnings = FindingsWire.read(answer.getWarnings());
        Terminal.show(warnings);
        if (answer.hasErrors()) {
            Terminal.show(FindingsWire.read(answer.getErrors()));
            Terminal.say("This would be refused. Nothing was stored.");
            return ExitStatus.BAD_INPUT;
        }
        Terminal.print(Receipt.of(project, answer, dryRun));
        accepted(project, answer);
        return wait ? await(project, answer.getRevision(), warnings) : ExitStatus.DONE;
    }

    private int await(String project, long revision, Findings alreadyShown) throws IOException {
        AwaitResultResponse outcome;
        try {
            Terminal.progress("Waiting for the result", 0.3);
            outcome = client().awaitOutcome(project, revision, Outcomes::showProgress);
        } catch (RefusedException refusal) {
            int status = refused(refusal);
            Terminal.say("The submission is stored all the same. toroa status says how far the project has come.");
            return status;
        }
        if (outcome.hasFailure()) {
            return failed(outcome.getFailure());
        }
        Result result = outcome.getResult();
        Terminal.print("");
        if (result.getRevision() != revision) {
            Terminal.print("Later submissions are included too: this is revision " + result.getRevision() + ".");
        }
        Terminal.print(Headline.of(result));
        Findings all = FindingsWire.read(result.getWarnings());
        Findings fresh = new Findings();
        all.warnings().stream()
                .filter(warning -> !alreadyShown.warnings().contains(warning))
                .forEach(fresh::warn);
        fresh.countNotListed(0, all.warningsNotListed());
        Terminal.show(fresh);
        return Outcomes.verdict(result);
    }

    private static int failed(Failure failure) {
        Terminal.error("The submission is stored, but the project "
                + (failure.getIncomplete() ? "cannot be fitted until more arrives." : "has no new result."));
        Outcomes.reasons(failure).forEach(Terminal::say);
        return failure.getIncomplete() || failure.hasFindings() ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
    }
}
