package org.toroa.platform.stage;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.jboss.logging.Logger;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Words;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.History;
import org.toroa.platform.log.Ledger;
import org.toroa.platform.log.View;
import org.toroa.proto.common.v1.CommonProto.Failure;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.log.v1.Revision;

/** Brings a stage level with the one before it: each pinned revision and the newest get an outcome, good or bad. */
public final class StageRunner {
    private static final Logger LOG = Logger.getLogger(StageRunner.class);

    private static final long MEMORY_PAUSE_MS = 2000;

    private final EventLog log;
    private final Stage stage;
    private final long mostSeconds;
    private final Step step;
    private final View<History> made;

    StageRunner(EventLog log, Stage stage, long mostSeconds, Step step) {
        this.log = log;
        this.stage = stage;
        this.mostSeconds = mostSeconds;
        this.step = step;
        made = log.history(stage.output());
    }

    /** A step that takes longer than {@code mostSeconds} fails; with 0, it may take any time. */
    public static void start(EventLog log, Stage stage, long mostSeconds, Step step) {
        StageRunner runner = new StageRunner(log, stage, mostSeconds, step);
        // Asking now starts the view of the input, so that readiness waits for it.
        runner.lag();
        Gauge.builder("toroa.stage.lag.revisions", runner::lag)
                .description("Revisions, over all projects, that this stage has yet to reach")
                .tag("stage", stage.toString())
                .register(log.meters());
        log.work("toroa." + stage, stage.input(), runner::catchUp);
    }

    private long lag() {
        if (stage == Stage.OVERLAP) {
            Ledger ledger = log.ledger().state();
            return ledger.projects().stream()
                    .mapToLong(project -> lag(project, ledger.of(project).revision()))
                    .sum();
        }
        History before = log.history(stage.input()).state();
        return before.projects().stream()
                .mapToLong(project -> lag(project, before.newest(project)))
                .sum();
    }

    private long lag(String project, long newestInput) {
        return Math.max(0, newestInput - made.state().newest(project));
    }

    private void catchUp(String project) throws InterruptedException {
        for (Job job : due(project)) {
            log.disk().requireRoomFor(0);
            publish(job, attempt(job));
        }
    }

    private List<Job> due(String project) {
        if (stage != Stage.OVERLAP) {
            History input = log.history(stage.input()).current(project);
            List<Long> due = input.due(project);
            History done = made.current(project);
            return due.stream()
                    .filter(revision -> !done.has(project, revision))
                    .map(revision ->
                            new Job(log, stage, input.at(project, revision).orElseThrow(), List.of()))
                    .toList();
        }
        List<Revision> due = log.book(project).due();
        History done = made.current(project);
        return due.stream()
                .filter(revision -> !done.has(project, revision.getNumber()))
                .map(revision -> {
                    Outcome nothingYet = Outcome.newBuilder()
                            .setProject(project)
                            .setRevision(revision.getNumber())
                            .setPinned(revision.getPinned())
                            .build();
                    return new Job(log, stage, nothingYet, revision.getBatchesList());
                })
                .toList();
    }

    /** An earlier stage's failure is passed on, so that it reaches whoever waits for the result. */
    private Outcome attempt(Job job) throws InterruptedException {
        if (job.outcome().hasFailure()) {
            return job.outcome();
        }
        Timer.Sample timer = Timer.start(log.meters());
        job.progress(0);
        Optional<Failure.Builder> failure = failureInTime(job);
        String result = failure.map(cause -> cause.getIncomplete() ? "incomplete" : "failed")
                .orElse("done");
        timer.stop(log.meters().timer("toroa.stage", "stage", stage.toString(), "outcome", result));
        return failure.map(cause -> job.failed(cause.setStage(stage.toString())))
                .orElseGet(job::outcome);
    }

    Optional<Failure.Builder> failureInTime(Job job) throws InterruptedException {
        Deadline deadline = new Deadline(mostSeconds);
        try {
            return failureOf(job);
        } catch (InterruptedException | InterruptException e) {
            if (!deadline.end()) {
                throw e;
            }
            return Optional.of(tooSlow(mostSeconds));
        } finally {
            deadline.end();
        }
    }

    static Failure.Builder tooSlow(long mostSeconds) {
        return Failure.newBuilder()
                .setCause("it took more than the " + mostSeconds + " s that this server allows."
                        + " Ask for fewer draws, or have its operator raise toroa.quota.stage-seconds");
    }

    /** The memory may have gone to another project's work, and a failure stands for ever. */
    private void runWithPatience(Job job) throws InterruptedException {
        try {
            step.run(job);
        } catch (OutOfMemoryError e) {
            Thread.sleep(MEMORY_PAUSE_MS);
            step.run(job);
        }
    }

    private Optional<Failure.Builder> failureOf(Job job) throws InterruptedException {
        try {
            runWithPatience(job);
            return Optional.empty();
        } catch (BadInputException | OutOfMemoryError e) {
            return Optional.of(Failures.of(e));
        } catch (KafkaException notTheRevisionsFault) {
            throw notTheRevisionsFault;
        } catch (RuntimeException | StackOverflowError e) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            LOG.errorf(e, "%s failed on revision %d of %s", stage, job.revision(), Words.printable(job.project()));
            return Optional.of(Failures.of(e));
        }
    }

    /**
     * Working data passes on with its revision, so the stage where a revision ends is the one to release it: by
     * failing, by skipping it or, in the last stage, when it is no longer recent.
     */
    private void publish(Job job, Outcome outcome) {
        String project = job.project();
        log.append(stage.output(), project, outcome);
        History history = made.current(project);
        if (!history.at(project, job.revision()).equals(Optional.of(outcome))) {
            release(job.outcome(), stage.product(""));
            return;
        }
        if (outcome.hasFailure()) {
            release(job.outcome(), "");
        }
        if (stage != Stage.OVERLAP) {
            History input = log.history(stage.input()).state();
            release(
                    input,
                    project,
                    input.unpinnedBetween(project, history.before(project, job.revision()), job.revision()));
        }
        if (stage == Stage.PROJECTION) {
            release(history, project, history.latelyExpired(project));
        }
    }

    private void release(History history, String project, List<Long> revisions) {
        revisions.forEach(revision -> history.at(project, revision).ifPresent(outcome -> release(outcome, "")));
    }

    void release(Outcome outcome, String prefix) {
        outcome.getProductsMap().forEach((name, blob) -> {
            if (name.startsWith(prefix)) {
                log.blobs().release(blob);
            }
        });
    }
}
