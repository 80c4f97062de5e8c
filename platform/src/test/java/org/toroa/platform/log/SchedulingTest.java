package org.toroa.platform.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.broker.test.TestBroker;
import org.toroa.platform.stage.Job;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.stage.StageRunner;
import org.toroa.proto.log.v1.Outcome;

/** What the log promises of work, on a real broker. All projects share one partition, the hardest case. */
class SchedulingTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static TestBroker broker;

    private final List<String> started = new CopyOnWriteArrayList<>();
    private final CountDownLatch release = new CountDownLatch(1);
    private final AtomicBoolean kafkaIsDown = new AtomicBoolean(true);
    private EventLog log;

    @BeforeAll
    static void startBroker(@TempDir Path directory) {
        broker = TestBroker.start(directory);
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @BeforeEach
    void startReplica() {
        log = TestLog.open(broker, 1, 1000);
        StageRunner.start(log, Stage.OVERLAP, 0, this::obey);
        StageRunner.start(log, Stage.FIT, 2, job -> {
            if (job.project().equals("endless")) {
                new CountDownLatch(1).await();
            }
        });
    }

    @AfterEach
    void stopReplica() {
        log.close();
    }

    /** Does as the project's file says. */
    private void obey(Job job) throws InterruptedException {
        byte[] content = job.blobs().get(job.batches().get(0).getRecords());
        started.add(job.project() + " " + job.revision());
        switch (new String(content, StandardCharsets.UTF_8)) {
            case "wait" -> release.await();
            case "lose Kafka for ever" -> throw new TimeoutException("as asked");
            case "fail" -> throw new ArithmeticException("as asked");
            case "lose Kafka once" -> {
                if (kafkaIsDown.getAndSet(false)) {
                    throw new TimeoutException("as asked");
                }
            }
            default -> {}
        }
        job.write("copy", Topic.WORKING_CHUNKS, content);
    }

    private Outcome outcome(Topic topic, String project, long revision) {
        View<History> view = log.history(topic);
        assertThat(view.await(() -> view.state().has(project, revision), PATIENCE))
                .isTrue();
        return view.state().at(project, revision).orElseThrow();
    }

    private static long committed(Admin admin) throws Exception {
        return admin.listConsumerGroupOffsets("toroa.overlap").partitionsToOffsetAndMetadata().get().values().stream()
                .mapToLong(OffsetAndMetadata::offset)
                .sum();
    }

    @Test
    void submissionsThatArriveDuringLongWorkBecomeOneRunButAPinnedOneIsNotSkipped() {
        TestLog.submit(log, "busy", "wait", false);
        await().atMost(PATIENCE).until(() -> started.contains("busy 1"));
        for (int revision = 2; revision <= 11; revision++) {
            TestLog.submit(log, "busy", "version " + revision, revision == 4);
        }
        TestLog.submit(log, "neighbour", "quick", false);
        assertThat(outcome(Topic.FITS, "neighbour", 1).hasFailure()).isFalse();

        release.countDown();
        outcome(Topic.FITS, "busy", 11);
        assertThat(started).containsExactly("busy 1", "neighbour 1", "busy 4", "busy 11");
        assertThat(outcome(Topic.FITS, "busy", 4).getPinned()).isTrue();
    }

    @Test
    void aFailureIsAnEventThatTravelsOnAndLeavesTheLastGoodResult() {
        TestLog.submit(log, "failing", "fine", false);
        outcome(Topic.FITS, "failing", 1);
        TestLog.submit(log, "failing", "fail", false);

        Outcome failed = outcome(Topic.FITS, "failing", 2);
        assertThat(failed.getFailure().getStage()).isEqualTo("overlap");
        assertThat(failed.getFailure().getCause()).contains("as asked");
        assertThat(log.history(Topic.FITS).current().lastGood("failing").map(Outcome::getRevision))
                .contains(1L);
    }

    @Test
    void workPastItsQuotaFails() {
        TestLog.submit(log, "endless", "quick", false);
        assertThat(outcome(Topic.FITS, "endless", 1).getFailure().getCause()).contains("more than the 2 s");
    }

    /** More of them than there are threads. */
    @Test
    void projectsInLastingTroubleHoldUpNoOther() {
        for (int i = 0; i < 6; i++) {
            TestLog.submit(log, "troubled" + i, "lose Kafka for ever", false);
        }
        TestLog.submit(log, "untroubled", "quick", false);
        assertThat(outcome(Topic.FITS, "untroubled", 1).hasFailure()).isFalse();
        for (int i = 0; i < 6; i++) {
            TestLog.submit(log, "troubled" + i, "mended", false);
        }
        for (int i = 0; i < 6; i++) {
            assertThat(outcome(Topic.FITS, "troubled" + i, 2).hasFailure()).isFalse();
        }
    }

    @Test
    void troubleWithKafkaIsRetriedAndIsNoFailure() {
        TestLog.submit(log, "retried", "lose Kafka once", false);
        assertThat(outcome(Topic.CUBES, "retried", 1).hasFailure()).isFalse();
        assertThat(started).containsExactly("retried 1", "retried 1");
    }

    @Test
    void workThatIsCutShortIsDoneByTheNextReplicaAndFinishedWorkIsNot() throws Exception {
        TestLog.submit(log, "cut", "wait", false);
        TestLog.submit(log, "finished", "quick", false);
        outcome(Topic.CUBES, "finished", 1);
        await().atMost(PATIENCE).until(() -> started.contains("cut 1"));
        stopReplica();
        try (Admin admin = TestLog.admin(broker)) {
            long whileUnfinished = committed(admin);
            started.clear();
            release.countDown();
            startReplica();

            assertThat(outcome(Topic.CUBES, "cut", 1).hasFailure()).isFalse();
            await().atMost(PATIENCE).until(() -> committed(admin) >= whileUnfinished + 2);
            assertThat(started).containsExactly("cut 1");
        }
    }

    @Test
    void workingDataIsKeptForRecentAndPinnedRevisions() {
        for (int revision = 1; revision <= History.RECENT + 2; revision++) {
            TestLog.submit(log, "long", "version " + revision, revision == 1);
            outcome(Topic.CUBES, "long", revision);
        }
        History history = log.history(Topic.CUBES).current();
        assertThat(history.latelyExpired("long")).containsExactly(2L);
        assertThat(history.keepsWorkingData(outcome(Topic.CUBES, "long", 1))).isTrue();
        assertThat(history.keepsWorkingData(outcome(Topic.CUBES, "long", 2))).isFalse();
        assertThat(history.keepsWorkingData(outcome(Topic.CUBES, "long", 3))).isTrue();
    }
}
