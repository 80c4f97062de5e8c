package org.toroa.platform.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.broker.test.TestBroker;
import org.toroa.platform.stage.Product;
import org.toroa.platform.stage.Stage;
import org.toroa.platform.stage.StageRunner;
import org.toroa.platform.stage.Step;
import org.toroa.platform.stage.VariantRuns;
import org.toroa.proto.log.v1.Outcome;
import org.toroa.proto.sefra.v1.ProductsProto;

/** Sensitivity runs on a real broker, with two fit replicas. Each "fit" copies its assessment's one fishery group. */
class VariantRunsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final int PARTITIONS = 2;

    /** Which replica took each run. */
    private final Map<String, String> takenBy = new ConcurrentHashMap<>();

    private static ProductsProto.Assessment assessment(String name) {
        return ProductsProto.Assessment.newBuilder().addFisheryGroups(name).build();
    }

    private void startReplica(EventLog log, String replica, long mostSeconds) {
        Step fit = job -> {
            String name = job.read(Product.ASSESSMENT).getFisheryGroups(0);
            takenBy.put(name, replica);
            switch (name) {
                case "fail" -> throw new ArithmeticException("as asked");
                case "endless" -> new CountDownLatch(1).await();
                default -> {}
            }
            job.write(
                    Product.DRAWS,
                    ProductsProto.Draws.newBuilder()
                            .setValues(ByteString.copyFromUtf8(name))
                            .build());
            job.write(
                    Product.SAMPLING,
                    ProductsProto.Sampling.newBuilder().setAttempts(1).build());
        };
        VariantRuns runs = new VariantRuns(log, mostSeconds, fit);
        runs.start();
        StageRunner.start(log, Stage.FIT, mostSeconds, job -> runs.alongside(job, fit));
    }

    private static Outcome fit(EventLog log, String project, List<String> variants) {
        Outcome.Builder cube = Outcome.newBuilder()
                .setFormatVersion(Format.VERSION)
                .setProject(project)
                .setRevision(1);
        cube.putProducts(
                "overlap/assessment",
                log.blobs().put(Topic.WORKING_CHUNKS, assessment("own").toByteArray()));
        for (int v = 0; v < variants.size(); v++) {
            cube.putProducts(
                    "overlap/variant-" + v + "/assessment",
                    log.blobs()
                            .put(
                                    Topic.WORKING_CHUNKS,
                                    assessment(variants.get(v)).toByteArray()));
        }
        log.append(Topic.CUBES, project, cube.build());
        View<History> fits = log.history(Topic.FITS);
        assertThat(fits.await(() -> fits.state().has(project, 1), PATIENCE)).isTrue();
        return fits.state().at(project, 1).orElseThrow();
    }

    private static String drawsOf(EventLog log, Outcome outcome, int variant) {
        return Product.DRAWS
                .ofVariant(variant)
                .read(log.blobs(), outcome)
                .getValues()
                .toStringUtf8();
    }

    private static boolean bothHaveAPartition(Admin admin, String group) throws Exception {
        return admin.describeConsumerGroups(List.of(group)).all().get().get(group).members().stream()
                        .filter(member -> member.assignment().topicPartitions().size() == 1)
                        .count()
                == 2;
    }

    @Test
    void runsSpreadOverTheReplicasAndOneThatFailsHoldsUpNoOther(@TempDir Path directory) throws Exception {
        try (TestBroker broker = TestBroker.start(directory)) {
            try (EventLog one = TestLog.open(broker, PARTITIONS, 1000);
                    EventLog other = TestLog.open(broker, PARTITIONS, 1000);
                    Admin admin = TestLog.admin(broker)) {
                startReplica(one, "one", 6);
                startReplica(other, "other", 6);
                await().atMost(PATIENCE)
                        .ignoreExceptions()
                        .until(() -> bothHaveAPartition(admin, "toroa.runs") && bothHaveAPartition(admin, "toroa.fit"));

                // All 24 go to one replica once in eight million times.
                List<String> names =
                        IntStream.range(0, 24).mapToObj(v -> "run " + v).toList();
                Outcome spread = fit(one, "spread", names);
                assertThat(IntStream.range(0, 24).mapToObj(v -> drawsOf(one, spread, v)))
                        .isEqualTo(names);
                assertThat(names.stream().map(takenBy::get)).contains("one", "other");

                Outcome mixed = fit(one, "mixed", List.of("fail", "endless", "sound"));
                assertThat(mixed.hasFailure()).isFalse();
                assertThat(Product.FAILURE.ofVariant(0).read(one.blobs(), mixed).getCause())
                        .contains("as asked");
                assertThat(Product.FAILURE.ofVariant(1).read(one.blobs(), mixed).getCause())
                        .contains("more than the 6 s");
                assertThat(drawsOf(one, mixed, 2)).isEqualTo("sound");
            }
            expireRunsAndStartAgain(broker);
        }
    }

    private static void expireRunsAndStartAgain(TestBroker broker) throws Exception {
        try (Admin admin = TestLog.admin(broker);
                EventLog later = TestLog.open(broker, PARTITIONS, 1000)) {
            for (int partition = 0; partition < PARTITIONS; partition++) {
                admin.deleteRecords(Map.of(
                                new TopicPartition(Topic.RUNS.kafkaName(), partition),
                                RecordsToDelete.beforeOffset(-1)))
                        .all()
                        .get();
            }
            View<RunBoard> board = later.runs();
            assertThat(board.current().answer("any")).isEmpty();
            assertThat(board.eventsRead()).isZero();
        }
    }
}
