package org.toroa.cli;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toroa.proto.ingest.v1.BatchName;
import org.toroa.proto.ingest.v1.EffortRecord;
import org.toroa.proto.ingest.v1.Records;
import org.toroa.proto.ingest.v1.SubmitRequest;
import org.toroa.testing.Project;

/**
 * Simulated submissions of twenty agencies. Each brings a trip of its own, so each must make just one revision. Most
 * also bring versions of logbooks, which arrive in any order and may end in a withdrawal.
 */
record Traffic(List<Submission> submissions) {
    static final List<String> AGENCIES = IntStream.rangeClosed(1, 20)
            .mapToObj(number -> String.format(Locale.ROOT, "A%02d", number))
            .toList();

    private static final int VERSIONS = 3;
    /** Those of the map in {@link Project#gridded}. */
    private static final double[][] CELLS = {{-42.5, 177.5}, {-42.5, -177.5}, {-47.5, 177.5}};

    /** With no records, it is a withdrawal. */
    record Batch(String agency, String name, long version, List<Records> records) {
        boolean withdrawn() {
            return records.isEmpty();
        }
    }

    record Submission(String agency, String key, List<Batch> batches) {
        /** All that follows the header. */
        List<SubmitRequest> parts() {
            List<SubmitRequest> parts = new ArrayList<>();
            for (Batch batch : batches) {
                BatchName.Builder name =
                        BatchName.newBuilder().setName(batch.name()).setVersion(batch.version());
                SubmitRequest.Builder start = SubmitRequest.newBuilder();
                parts.add((batch.withdrawn() ? start.setWithdrawal(name) : start.setBatch(name)).build());
                batch.records()
                        .forEach(records -> parts.add(
                                SubmitRequest.newBuilder().setRecords(records).build()));
            }
            return parts;
        }
    }

    /** The settings and the map, which the administrator sends first. */
    static List<SubmitRequest> opening() {
        Project project = Project.gridded().appending("toroa.yaml", "sampler: {chains: 2, draws: 200}");
        List<SubmitRequest> parts = new ArrayList<>();
        for (String name : List.of("toroa.yaml", "density.csv")) {
            parts.add(SubmitRequest.newBuilder().setFileName(name).build());
            parts.add(SubmitRequest.newBuilder()
                    .setContent(ByteString.copyFromUtf8(project.files().get(name)))
                    .build());
        }
        return parts;
    }

    static Traffic of(int count) {
        Random random = new Random(1);
        List<Submission> submissions = new ArrayList<>();
        for (String agency : AGENCIES) {
            List<List<Batch>> contents = new ArrayList<>();
            for (int i = 0; i < count / AGENCIES.size(); i++) {
                contents.add(new ArrayList<>(List.of(trip(agency, "trip-" + i, 1, random))));
            }
            for (int logbook = 0; logbook < contents.size() / 2; logbook++) {
                String name = "logbook-" + logbook;
                Collections.shuffle(contents, random);
                int withdrawal = 2 + random.nextInt(VERSIONS + 1);
                for (int version = 1; version <= VERSIONS; version++) {
                    contents.get(version)
                            .add(
                                    version == withdrawal
                                            ? new Batch(agency, name, version, List.of())
                                            : trip(agency, name, version, random));
                }
            }
            Collections.shuffle(contents, random);
            contents.forEach(batches -> submissions.add(new Submission(agency, "key-" + submissions.size(), batches)));
        }
        return new Traffic(submissions);
    }

    /** One message a set. */
    static Batch trip(String agency, String name, long version, Random random) {
        List<Records> sets = new ArrayList<>();
        for (int set = 0; set < 4; set++) {
            double[] cell = CELLS[random.nextInt(CELLS.length)];
            EffortRecord effort = EffortRecord.newBuilder()
                    .setFisheryGroup(agency)
                    .setYear(2020 + set % 2)
                    .setMonth(1 + random.nextInt(12))
                    .setLat(cell[0])
                    .setLon(cell[1])
                    .setHooks(1000 + random.nextInt(2000))
                    .setVessel(agency + "-" + random.nextInt(5))
                    .build();
            Records.Builder records = Records.newBuilder().addEffortTotal(effort);
            if (set < 2) {
                int alive = random.nextInt(2);
                int dead = 1 + random.nextInt(2);
                records.addEffortObserved(effort)
                        .addCapturesBuilder()
                        .setFisheryGroup(agency)
                        .setCode("DIW")
                        .setNCaptures(alive + dead)
                        .setNCapturesAlive(alive)
                        .setNCapturesDead(dead);
            }
            sets.add(records.build());
        }
        return new Batch(agency, name, version, sets);
    }

    List<Submission> of(String agency) {
        return submissions.stream()
                .filter(submission -> submission.agency().equals(agency))
                .toList();
    }

    /** The highest version of each batch, withdrawn ones too. */
    List<Batch> standing() {
        Map<String, Batch> highest = new TreeMap<>();
        submissions.stream()
                .flatMap(submission -> submission.batches().stream())
                .sorted(Comparator.comparingLong(Batch::version))
                .forEach(batch -> highest.put(batch.agency() + "/" + batch.name(), batch));
        return List.copyOf(highest.values());
    }
}
