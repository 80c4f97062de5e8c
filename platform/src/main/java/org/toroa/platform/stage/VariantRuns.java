package org.toroa.platform.stage;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.toroa.models.project.Settings;
import org.toroa.platform.log.EventLog;
import org.toroa.platform.log.Format;
import org.toroa.platform.log.RunBoard;
import org.toroa.platform.log.Topic;
import org.toroa.platform.log.View;
import org.toroa.proto.log.v1.Blob;
import org.toroa.proto.log.v1.Outcome;

/**
 * Spreads a revision's sensitivity runs over the fit replicas, and gathers their outcomes into the revision's own.
 *
 * <p>Each attempt at a revision asks under keys of its own. So no two outcomes share a blob, and the one that comes
 * second can release its own.
 */
public final class VariantRuns {
    private static final Duration ASK_AGAIN = Duration.ofMinutes(10);
    /** The rest of the stage's time is for publishing what has come. */
    private static final double SHARE_OF_TIME = 0.9;

    private final EventLog log;
    private final View<RunBoard> board;
    private final long mostSeconds;
    private final StageRunner runner;

    /** Joins the replicas that take runs. {@code step} fits one variant, as the stage does the project's own. */
    public VariantRuns(EventLog log, long mostSeconds, Step step) {
        this.log = log;
        this.mostSeconds = mostSeconds;
        board = log.runs();
        runner = new StageRunner(log, Stage.FIT, mostSeconds, step);
    }

    public void start() {
        log.work("toroa.runs", Topic.RUNS, this::take);
    }

    /** Asks for the variants, does the project's own step meanwhile, and then waits for them. */
    public void alongside(Job job, Step own) throws InterruptedException {
        long started = System.nanoTime();
        SortedMap<Integer, String> keys = new TreeMap<>();
        for (int variant = 0; variant < Settings.Variant.MOST; variant++) {
            if (!StoredSteps.ofVariant(variant, job.outcome().getProductsMap()).isEmpty()) {
                keys.put(variant, job.project() + "/" + job.revision() + "/" + variant + "/" + UUID.randomUUID());
            }
        }
        keys.forEach((variant, key) -> ask(job, variant, key));
        own.run(job);
        for (Map.Entry<Integer, String> run : keys.entrySet()) {
            gather(job, run.getKey(), await(job, run.getKey(), run.getValue(), started));
        }
    }

    private void ask(Job job, int variant, String key) {
        log.append(
                Topic.RUNS,
                key,
                Outcome.newBuilder()
                        .setFormatVersion(Format.VERSION)
                        .setProject(job.project())
                        .setRevision(job.revision())
                        .putAllProducts(
                                StoredSteps.ofVariant(variant, job.outcome().getProductsMap()))
                        .build());
    }

    /** The topic keeps a request for an hour, so one that waits long is repeated. */
    private Outcome await(Job job, int variant, String key, long started) {
        while (true) {
            long left = mostSeconds == 0
                    ? Long.MAX_VALUE
                    : (long) (SHARE_OF_TIME * mostSeconds * 1e9) - (System.nanoTime() - started);
            if (board.await(
                    () -> board.state().answer(key).isPresent(),
                    Duration.ofNanos(Math.min(left, ASK_AGAIN.toNanos())))) {
                return board.state().answer(key).orElseThrow();
            }
            if (left <= ASK_AGAIN.toNanos()) {
                return Outcome.newBuilder()
                        .setFailure(StageRunner.tooSlow(mostSeconds))
                        .build();
            }
            ask(job, variant, key);
        }
    }

    private static void gather(Job job, int variant, Outcome answer) {
        if (answer.hasFailure()) {
            job.write(Product.FAILURE.ofVariant(variant), answer.getFailure());
            return;
        }
        job.adopt(StoredSteps.asVariant(variant, answer.getProductsMap()));
    }

    private void take(String key) throws InterruptedException {
        Optional<Outcome> asked = board.current(key).unanswered(key).filter(this::isWanted);
        if (asked.isEmpty()) {
            return;
        }
        Job job = new Job(log, Stage.FIT, asked.get(), List.of());
        Outcome answer = runner.failureInTime(job).map(job::failed).orElseGet(job::outcome);
        log.append(Topic.RUNS, key, answer);
        boolean stands = board.current(key).answer(key).equals(Optional.of(answer));
        if (answer.hasFailure() || !stands || (!isWanted(answer) && !isAdopted(answer))) {
            runner.release(job.outcome(), Stage.FIT.product(""));
        }
    }

    /** A project's revisions are fitted in order, so nobody waits for a run of one that is past. */
    private boolean isWanted(Outcome run) {
        return log.history(Topic.FITS).current(run.getProject()).newest(run.getProject()) < run.getRevision();
    }

    private boolean isAdopted(Outcome answer) {
        Collection<Blob> made =
                StoredSteps.asVariant(0, answer.getProductsMap()).values();
        Optional<Outcome> fitted = log.history(Topic.FITS).state().at(answer.getProject(), answer.getRevision());
        return fitted.isPresent() && fitted.get().getProductsMap().values().containsAll(made);
    }
}
