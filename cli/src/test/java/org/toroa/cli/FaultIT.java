package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import io.grpc.Channel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.cli.Replicated.Replica;
import org.toroa.cli.Traffic.Submission;
import org.toroa.cli.Trial.Fault;
import org.toroa.platform.identity.SigningKeys;
import org.toroa.proto.fit.v1.FitServiceGrpc;
import org.toroa.proto.fit.v1.GetFitRequest;
import org.toroa.proto.fit.v1.ListParametersRequest;
import org.toroa.proto.ingest.v1.IngestServiceGrpc;
import org.toroa.proto.ingest.v1.ListBatchesRequest;
import org.toroa.proto.ingest.v1.ListSubmissionsRequest;
import org.toroa.proto.overlap.v1.GetAssessmentRequest;
import org.toroa.proto.overlap.v1.ListCellsRequest;
import org.toroa.proto.overlap.v1.OverlapServiceGrpc;
import org.toroa.proto.projection.v1.AwaitResultRequest;
import org.toroa.proto.projection.v1.AwaitResultResponse;
import org.toroa.proto.projection.v1.GetFileRequest;
import org.toroa.proto.projection.v1.GetResultRequest;
import org.toroa.proto.projection.v1.GetStatusRequest;
import org.toroa.proto.projection.v1.ListResultsRequest;
import org.toroa.proto.projection.v1.ListRowsRequest;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc;
import org.toroa.proto.projection.v1.ProjectionServiceGrpc.ProjectionServiceBlockingStub;
import org.toroa.testing.Slow;

/** Kills processes under traffic. -Dtoroa.faults=long gives the long form that docs/server.md reports. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultIT {
    private static final boolean LONG = "long".equals(System.getProperty("toroa.faults"));
    private static final Traffic TRAFFIC = Traffic.of(LONG ? 1000 : 120);
    private static final String PROJECT = "struck";

    @TempDir
    static Path directory;

    private static SigningKeys keys;
    private static Served served;
    private static Map<String, ByteString> quiet;
    private static Replicated replicated;

    /** The quiet run has no faults, and is sent only the data that should stand in the end. */
    @BeforeAll
    static void runQuietly() throws Exception {
        keys = SigningKeys.openOrCreate(directory.resolve("keys"));
        served = Served.start(
                directory.resolve("data"),
                List.of("--keys", directory.resolve("keys").toString()),
                Senders.NO_QUOTAS);
        replicated = new Replicated(directory, keys.publicKeysFile());
        Senders senders = new Senders(keys, List.of(served.channel()));
        senders.open("quiet");
        for (String agency : Traffic.AGENCIES) {
            List<Traffic.Batch> own = TRAFFIC.standing().stream()
                    .filter(batch -> batch.agency().equals(agency) && !batch.withdrawn())
                    .toList();
            senders.send("quiet", new Submission(agency, agency, own));
        }
        quiet = tables(senders, served.channel(), "quiet", 1 + Traffic.AGENCIES.size());
        assertThat(quiet).containsKeys("risk.csv", "draws.csv", "overlap-total.csv", "deaths-by-cell.csv");
    }

    @AfterAll
    static void stop() {
        if (served != null) {
            served.close();
        }
        if (replicated != null) {
            replicated.close();
        }
    }

    @Test
    @Order(1)
    void nothingIsLostWhenTheServerDiesWithItsOneBroker() throws Exception {
        Senders senders = new Senders(keys, List.of(served.channel()));
        Trial trial = new Trial(PROJECT, TRAFFIC, senders);
        trial.run(Collections.nCopies(LONG ? 10 : 1, new Fault(() -> {}, () -> {
            served.kill();
            served.restart();
        })));
        trial.check(served.channel());
        assertThat(tables(senders, served.channel(), PROJECT, trial.lastRevision()))
                .isEqualTo(quiet);
        assertThat(served.err()).contains("[toroa.audit]");
        served.close();
    }

    @Test
    @Order(2)
    @Slow
    void twoReplicasShareTenProjectsAndEitherAnswers() throws Exception {
        replicated.makeWhole();
        Senders senders = new Senders(keys, replicated.channels("ingest"));
        List<String> projects =
                IntStream.range(0, 10).mapToObj(i -> "shared-" + i).toList();
        Random random = new Random(1);
        for (String project : projects) {
            senders.open(project);
        }
        for (String project : projects) {
            senders.send(project, new Submission("A01", "trip", List.of(Traffic.trip("A01", "trip", 1, random))));
        }
        List<Channel> projections = replicated.channels("projection");
        for (String project : projects) {
            assertThat(tables(senders, projections.get(0), project, 2))
                    .isEqualTo(tables(senders, projections.get(1), project, 2));
            queries(project).forEach((service, query) -> {
                List<List<Message>> answers = replicated.channels(service).stream()
                        .map(channel -> query.apply(senders.as(Senders.ADMINISTRATOR, channel)))
                        .toList();
                assertThat(answers.get(0)).isEqualTo(answers.get(1)).allMatch(one -> one.getSerializedSize() > 0);
            });
        }
        for (Replica ingest : replicated.replicas("ingest")) {
            assertThat(ingest.metric("toroa_submissions_total", "accepted")).isEqualTo(projects.size());
        }
        for (String stage : List.of("overlap", "fit", "projection")) {
            List<Double> done = new ArrayList<>();
            for (Replica replica : replicated.replicas(stage)) {
                done.add(replica.metric("toroa_stage_seconds_count", "outcome=\"done\""));
            }
            assertThat(done).as(stage).allMatch(count -> count > 0);
            assertThat(done.get(0) + done.get(1)).as(stage).isEqualTo(projects.size());
        }
    }

    /** What is killed stays down for the round. Later stages go first, so that each is still being given work. */
    @Test
    @Order(3)
    void nothingIsLostWhenEachServiceAndOneBrokerOfThreeDie() throws Exception {
        replicated.makeWhole();
        List<Fault> faults = new ArrayList<>();
        for (int round = 0; round < (LONG ? 3 : 1); round++) {
            JavaProcess ingest = replicated.replicas("ingest").get(round % 2).process();
            faults.add(new Fault(replicated::makeWhole, ingest::kill));
            for (String stage : List.of("projection", "fit", "overlap")) {
                faults.add(new Fault(
                        () -> {},
                        () -> replicated.working(stage, PROJECT).process().kill()));
            }
            faults.add(new Fault(() -> {}, () -> replicated.leading(PROJECT).kill()));
        }
        Senders senders = new Senders(keys, replicated.channels("ingest"));
        Trial trial = new Trial(PROJECT, TRAFFIC, senders);
        trial.run(faults);
        trial.check(survivor("ingest"));
        assertThat(tables(senders, survivor("projection"), PROJECT, trial.lastRevision()))
                .isEqualTo(quiet);
    }

    private static Channel survivor(String service) {
        return replicated.replicas(service).stream()
                .filter(replica -> replica.process().isAlive())
                .findAny()
                .orElseThrow()
                .channel();
    }

    private static Map<String, Function<Channel, List<Message>>> queries(String project) {
        return Map.of(
                "ingest",
                channel -> {
                    var ingest = IngestServiceGrpc.newBlockingStub(channel);
                    return List.of(
                            ingest.listBatches(ListBatchesRequest.newBuilder()
                                    .setProject(project)
                                    .build()),
                            ingest.listSubmissions(ListSubmissionsRequest.newBuilder()
                                    .setProject(project)
                                    .build()));
                },
                "overlap",
                channel -> {
                    var overlap = OverlapServiceGrpc.newBlockingStub(channel);
                    return List.of(
                            overlap.getAssessment(GetAssessmentRequest.newBuilder()
                                    .setProject(project)
                                    .build()),
                            overlap.listCells(ListCellsRequest.newBuilder()
                                    .setProject(project)
                                    .setTable("effort-total")
                                    .build()));
                },
                "fit",
                channel -> {
                    var fit = FitServiceGrpc.newBlockingStub(channel);
                    return List.of(
                            fit.getFit(GetFitRequest.newBuilder()
                                    .setProject(project)
                                    .build()),
                            fit.listParameters(ListParametersRequest.newBuilder()
                                    .setProject(project)
                                    .build()));
                },
                "projection",
                channel -> {
                    var projection = ProjectionServiceGrpc.newBlockingStub(channel);
                    return List.of(
                            projection.getStatus(GetStatusRequest.newBuilder()
                                    .setProject(project)
                                    .build()),
                            projection.getResult(GetResultRequest.newBuilder()
                                    .setProject(project)
                                    .build()),
                            projection.listResults(ListResultsRequest.newBuilder()
                                    .setProject(project)
                                    .build()),
                            projection.listRows(ListRowsRequest.newBuilder()
                                    .setProject(project)
                                    .setName("risk.csv")
                                    .build()));
                });
    }

    /** Every table of a revision, once it has its result. */
    private static Map<String, ByteString> tables(Senders senders, Channel channel, String project, long revision) {
        ProjectionServiceBlockingStub projection = ProjectionServiceGrpc.newBlockingStub(
                        senders.as(Senders.ADMINISTRATOR, channel))
                .withDeadlineAfter(3, TimeUnit.MINUTES);
        Iterator<AwaitResultResponse> updates = projection.awaitResult(AwaitResultRequest.newBuilder()
                .setProject(project)
                .setRevision(revision)
                .build());
        AwaitResultResponse last = updates.next();
        while (updates.hasNext()) {
            last = updates.next();
        }
        assertThat(last.getResult().getRevision()).as("%s", last).isEqualTo(revision);
        Map<String, ByteString> tables = new TreeMap<>();
        for (String name : last.getResult().getFilesList()) {
            if (name.endsWith(".csv")) {
                projection
                        .getFile(GetFileRequest.newBuilder()
                                .setProject(project)
                                .setRevision(revision)
                                .setName(name)
                                .build())
                        .forEachRemaining(piece -> tables.merge(name, piece.getContent(), ByteString::concat));
            }
        }
        return tables;
    }
}
