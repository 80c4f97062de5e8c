package org.toroa.platform.stage;

import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Words;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.History;
import org.toroa.platform.log.View;
import org.toroa.platform.wire.FindingsWire;
import org.toroa.proto.common.v1.CommonProto.Failure;
import org.toroa.proto.log.v1.Outcome;

/** Brings a stage level with the one before it: each pinned revision and the newest get an outcome, good or bad. */
public final class StageRunner {
    private static final Logger LOG = Logger.getLogger(StageRunner.class);

    private final EventLog log;
    private final Stage stage;
    private final Step step;
    private final View<History> made;

    private StageRunner(EventLog log, Stage stage, Step step) {
        this.log = log;
        this.stage = stage;
        this.step = step;
        made = log.history(stage.output());
    }

    public static void start(EventLog log, Stage stage, Step step) {
        log.work("toroa." + stage, stage.input(), new StageRunner(log, stage, step)::catchUp);
    }

    private void catchUp(String project) throws InterruptedException {
        for (Job job : due(project)) {
            if (made.current().at(project, job.revision()).isEmpty()) {
                publish(job, attempt(job));
            }
        }
    }

    private List<Job> due(String project) {
        if (stage != Stage.OVERLAP) {
            return log.history(stage.input()).current().due(project).stream()
                    .map(before -> new Job(log, stage, before, List.of()))
                    .toList();
        }
        return log.ledger().current().due(project).stream()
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
        Optional<Failure.Builder> failure = failureOf(job);
        String result = failure.isPresent() ? "failed" : "done";
        timer.stop(log.meters().timer("toroa.stage", "stage", stage.toString(), "outcome", result));
        return failure.map(cause -> job.outcome().toBuilder()
                        .clearProducts()
                        .setFailure(cause.setStage(stage.toString()))
                        .build())
                .orElseGet(job::outcome);
    }

    private Optional<Failure.Builder> failureOf(Job job) throws InterruptedException {
        try {
            step.run(job);
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.of(
                    Failure.newBuilder().setCause(e.getMessage()).setFindings(FindingsWire.write(e.findings())));
        } catch (KafkaException notTheRevisionsFault) {
            throw notTheRevisionsFault;
        } catch (OutOfMemoryError e) {
            return Optional.of(Failure.newBuilder()
                    .setCause("it ran out of memory. Give Java a larger heap (-Xmx), or ask for fewer draws"));
        } catch (RuntimeException | StackOverflowError e) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            LOG.errorf(e, "%s failed on revision %d of %s", stage, job.revision(), Words.printable(job.project()));
            return Optional.of(Failure.newBuilder().setCause(e.toString()));
        }
    }

    private void publish(Job job, Outcome outcome) {
        log.append(stage.output(), job.project(), outcome);
        History history = made.current();
        boolean named = !outcome.hasFailure()
                && history.at(job.project(), job.revision()).equals(Optional.of(outcome));
        if (!named) {
            release(job.outcome());
        }
        history.latelyExpired(job.project()).forEach(this::release);
    }

    private void release(Outcome outcome) {
        outcome.getProductsMap().forEach((name, blob) -> {
            if (name.startsWith(stage.product(""))) {
                log.blobs().release(blob);
            }
        });
    }
}
