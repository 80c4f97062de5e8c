package org.toroa.cli;

import java.util.ArrayList;
import java.util.List;
import org.toroa.models.finding.Finding;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Words;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.proto.common.v1.CommonProto.Failure;
import org.toroa.proto.common.v1.CommonProto.Progress;
import org.toroa.proto.projection.v1.Result;

/** What the commands say alike of a revision's progress, result and failure. */
final class Outcomes {
    private Outcomes() {}

    static void showProgress(Progress progress) {
        showProgress(progress.getStage(), progress.getFraction());
    }

    static void showProgress(String stage, double fraction) {
        switch (stage) {
            case "ingest" -> Terminal.progress("Reading the tables", 0.1);
            case "overlap" -> Terminal.progress("Overlapping birds and fishing", 0.35);
            case "fit" -> Terminal.progress("Fitting the model", 0.4 + 0.4 * fraction);
            case "projection" -> Terminal.progress("Working out the results", 0.85);
            default -> Terminal.progress("Waiting for the result", 0.3);
        }
    }

    static void sayRemoved(List<String> files) {
        list("Removed, since they were of an earlier result: ", files);
    }

    static void list(String heading, List<String> files) {
        if (!files.isEmpty()) {
            Terminal.say(heading + String.join(", ", files) + ".");
        }
    }

    /** Warns of a fit that did not converge, and returns the exit status. */
    static int verdict(Result result) {
        if (result.getConvergenceProblemsList().isEmpty()) {
            return ExitStatus.DONE;
        }
        Terminal.error("The fit did not converge. Do not use these figures.");
        result.getConvergenceProblemsList().forEach(problem -> Terminal.say("  - " + problem));
        if (!result.getSpeciesList().isEmpty()) {
            Terminal.say("Raise sampler.draws and sampler.warmup. For divergences, raise sampler.target_acceptance.");
        }
        return ExitStatus.NOT_CONVERGED;
    }

    static String cause(Failure failure) {
        String cause = failure.getCause() + (failure.getCause().endsWith(".") ? "" : ".");
        return failure.getIncomplete() ? cause : "The " + failure.getStage() + " stage failed: " + cause;
    }

    /** What is missing or wrong, as a list. */
    static List<String> reasons(Failure failure) {
        Findings findings = FindingsWire.read(failure.getFindings());
        List<String> lines = new ArrayList<>();
        for (Finding error : findings.errors()) {
            lines.add((error.kind() == Finding.Kind.MISSING ? "  missing: " : "  wrong: ") + error);
        }
        if (findings.errorsNotListed() > 0) {
            lines.add("  And " + Words.count(findings.errorsNotListed(), "more error") + ".");
        }
        return lines.isEmpty() ? List.of("  " + cause(failure)) : lines;
    }
}
