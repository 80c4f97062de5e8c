package org.toroa.benchmarks;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.toroa.proto.ingest.v1.BatchName;
import org.toroa.proto.ingest.v1.EffortRecord;
import org.toroa.proto.ingest.v1.Records;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.ingest.v1.SubmitRequest;

/**
 * The stream benchmark's simulated project, as submissions. Its model has the size of the CCSBT assessment's: every
 * built-in taxon and eight fleets, over twelve years, with monthly maps of five degrees.
 */
final class StreamProject {
    static final String NAME = "simulated";
    static final int FLEETS = 8;

    private static final Ocean OCEAN = new Ocean(5, -70, -10, 0, 360);
    private static final int TRIPS_TO_AN_OBSERVER = 5;

    private record Stratum(String fleet, int year, int month, int cell) {}

    private final Draws draws = new Draws(1);
    private final List<Population> populations = new ArrayList<>();
    private final List<Fleet> fleets = new ArrayList<>();
    private final Bycatch bycatch;
    private final Set<Stratum> strata = new HashSet<>();
    private int trips;

    StreamProject() {
        for (List<String> species : BuiltIn.rows("species")) {
            populations.add(new Population(species.get(0), OCEAN, Grounds.within(OCEAN, 7, 60, draws), draws));
        }
        for (int i = 1; i <= FLEETS; i++) {
            fleets.add(new Fleet("SIM" + i, OCEAN, Grounds.within(OCEAN, 5, 25, draws), 20, 30));
        }
        bycatch = new Bycatch(fleets.stream().map(Fleet::flag).toList(), populations, draws);
    }

    int trips() {
        return trips;
    }

    /** Of total effort: fleet, year, month and cell. */
    int strata() {
        return strata.size();
    }

    /** The settings, which leave the sampler at its defaults, and the maps. */
    List<SubmitRequest> opening(Path folder) throws IOException {
        for (Population population : populations) {
            population.writeMap(folder);
        }
        Files.writeString(
                folder.resolve("toroa.yaml"),
                "kind: sefra\nname: Stream benchmark (simulated)\nfirst_year: " + Fleet.FIRST_YEAR + "\nlast_year: "
                        + Fleet.LAST_YEAR + "\n");
        List<SubmitRequest> parts = new ArrayList<>(List.of(header("")));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                parts.add(SubmitRequest.newBuilder()
                        .setFileName(String.valueOf(file.getFileName()))
                        .build());
                parts.add(SubmitRequest.newBuilder()
                        .setContent(ByteString.copyFrom(Files.readAllBytes(file)))
                        .build());
            }
        }
        return parts;
    }

    /** The fleets and then the years take turns. */
    List<SubmitRequest> nextTrip(boolean surelyObserved) {
        Fleet fleet = fleets.get(trips % FLEETS);
        int turn = trips / FLEETS;
        Records.Builder records = Records.newBuilder();
        for (LonglineSet set : fleet.trip(Fleet.FIRST_YEAR + turn % Fleet.YEARS, draws)) {
            int cell = OCEAN.cell(set.lat(), set.lon());
            strata.add(new Stratum(set.flag(), set.date().getYear(), set.month(), cell));
            EffortRecord effort = EffortRecord.newBuilder()
                    .setFisheryGroup(set.flag())
                    .setYear(set.date().getYear())
                    .setMonth(set.month())
                    .setLat(set.lat() / 100.0)
                    .setLon(set.signedLon() / 100.0)
                    .setHooks(set.hooks())
                    .setVessel(set.vessel())
                    .build();
            records.addEffortTotal(effort);
            if (surelyObserved || turn % TRIPS_TO_AN_OBSERVER == 0) {
                records.addEffortObserved(effort);
                addCaptures(records, effort, "BLZ", 0, 0);
                for (Bycatch.Bird bird : bycatch.observe(set.flag(), set.month(), cell, set.hooks(), draws)) {
                    addCaptures(records, effort, bird.code(), bird.alive() ? 1 : 0, bird.alive() ? 0 : 1);
                }
            }
        }
        trips++;
        return List.of(
                header(fleet.flag()),
                SubmitRequest.newBuilder()
                        .setBatch(
                                BatchName.newBuilder().setName("trip-" + trips).setVersion(1))
                        .build(),
                SubmitRequest.newBuilder().setRecords(records).build());
    }

    private static void addCaptures(Records.Builder records, EffortRecord set, String code, int alive, int dead) {
        records.addCapturesBuilder()
                .setFisheryGroup(set.getFisheryGroup())
                .setYear(set.getYear())
                .setMonth(set.getMonth())
                .setLat(set.getLat())
                .setLon(set.getLon())
                .setCode(code)
                .setNCaptures(alive + dead)
                .setNCapturesAlive(alive)
                .setNCapturesDead(dead);
    }

    private SubmitRequest header(String agency) {
        return SubmitRequest.newBuilder()
                .setHeader(SubmitHeader.newBuilder()
                        .setProject(NAME)
                        .setAgency(agency)
                        .setIdempotencyKey("key-" + trips))
                .build();
    }
}
