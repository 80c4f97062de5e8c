package org.example.agency;

import io.grpc.StatusException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toroa.proto.common.v1.CommonProto.Finding;
import org.toroa.proto.common.v1.CommonProto.Findings;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;
import org.toroa.proto.ingest.v1.SubmitResponse;
import org.toroa.proto.projection.v1.RevisionOutcome;
import org.toroa.proto.projection.v1.SpeciesRisk;

/** Sends one observed trip to Toroa, and prints the risk that results. */
public final class SendTrip {
    private SendTrip() {}

    public static void main(String[] arguments) throws InterruptedException {
        String token = System.getenv("TOROA_TOKEN");
        boolean follow = arguments.length == 5 && arguments[4].equals("--follow");
        if (token == null || (arguments.length != 4 && !follow) || !arguments[3].matches("\\d{1,18}")) {
            System.err.println("usage: TOROA_TOKEN=... send-trip HOST:PORT PROJECT TRIP_FOLDER VERSION [--follow]");
            System.exit(2);
            return;
        }
        Optional<File> authority =
                Optional.ofNullable(System.getenv("TOROA_CA")).map(File::new);
        int status = 1;
        try (Server server = new Server(arguments[0], token, authority)) {
            status = send(server, arguments[1], Trip.read(Path.of(arguments[2]), Long.parseLong(arguments[3])), follow);
        } catch (StatusException e) {
            System.err.println("error: " + e.getMessage());
        } catch (IOException e) {
            System.err.println("error: " + e);
        }
        System.exit(status);
    }

    /** Returns the exit status that the toroa command would. */
    private static int send(Server server, String project, List<SubmitRequest> trip, boolean follow)
            throws StatusException, InterruptedException {
        SubmitResponse trial =
                server.submit(SubmitHeader.newBuilder().setProject(project).setDryRun(true), trip);
        if (trial.hasErrors()) {
            show("error", trial.getErrors());
            return 2;
        }

        // Every attempt has the same key, so the trip counts once if an answer is lost.
        String key = UUID.randomUUID().toString();
        SubmitResponse answer =
                server.submit(SubmitHeader.newBuilder().setProject(project).setIdempotencyKey(key), trip);
        show("warning", answer.getWarnings());
        answer.getChangesList().forEach(change -> System.out.println(change.getName() + ": " + change.getEffect()));

        RevisionOutcome last = server.watch(project, answer.getRevision() - 1, outcome -> {
            show(outcome);
            return !follow;
        });
        if (last.hasFailure()) {
            return last.getFailure().getIncomplete() ? 0 : 1;
        }
        return last.getResult().getConvergenceProblemsCount() > 0 ? 3 : 0;
    }

    private static void show(RevisionOutcome outcome) {
        if (outcome.hasFailure()) {
            System.out.println("revision " + outcome.getRevision() + " has no result: "
                    + outcome.getFailure().getCause());
            show("cause", outcome.getFailure().getFindings());
            return;
        }
        for (SpeciesRisk risk : outcome.getResult().getSpeciesList()) {
            System.out.printf(
                    Locale.ROOT,
                    "revision %d: %s %.1f (%.1f to %.1f) deaths a year%n",
                    outcome.getRevision(),
                    risk.getCode(),
                    risk.getDeaths().getMedian(),
                    risk.getDeaths().getLower(),
                    risk.getDeaths().getUpper());
        }
        for (String problem : outcome.getResult().getConvergenceProblemsList()) {
            System.err.println("warning: not converged: " + problem);
        }
    }

    private static void show(String label, Findings findings) {
        for (Finding finding : findings.getFindingsList()) {
            String row = finding.getRow() == 0 ? "" : "row " + finding.getRow();
            String place = Stream.of(finding.getFile(), row, finding.getColumn())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
            System.err.printf(
                    "%s: %s: %s %s%n",
                    label, place.isEmpty() ? "project" : place, finding.getCause(), finding.getMend());
        }
        long unlisted = findings.getErrorsNotListed() + findings.getWarningsNotListed();
        if (unlisted > 0) {
            System.err.println(label + ": and " + unlisted + " more");
        }
    }
}
