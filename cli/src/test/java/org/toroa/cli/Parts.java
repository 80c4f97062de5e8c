package org.toroa.cli;

import com.google.protobuf.ByteString;
import java.util.List;
import org.toroa.proto.ingest.v1.BatchName;
import org.toroa.proto.ingest.v1.EffortRecord;
import org.toroa.proto.ingest.v1.Records;
import org.toroa.proto.ingest.v1.SubmitRequest;

/** The messages of a test's submissions. */
final class Parts {
    private Parts() {}

    static List<SubmitRequest> file(String name, String content) {
        return List.of(
                SubmitRequest.newBuilder().setFileName(name).build(),
                SubmitRequest.newBuilder()
                        .setContent(ByteString.copyFromUtf8(content))
                        .build());
    }

    static List<SubmitRequest> batch(String name, long version, Records.Builder records) {
        return List.of(
                SubmitRequest.newBuilder().setBatch(name(name, version)).build(),
                SubmitRequest.newBuilder().setRecords(records).build());
    }

    static List<SubmitRequest> withdrawal(String name, long version) {
        return List.of(
                SubmitRequest.newBuilder().setWithdrawal(name(name, version)).build());
    }

    private static BatchName.Builder name(String name, long version) {
        return BatchName.newBuilder().setName(name).setVersion(version);
    }

    static EffortRecord.Builder set(String group, double lat, double lon, double hooks, String vessel) {
        return EffortRecord.newBuilder()
                .setFisheryGroup(group)
                .setYear(2020)
                .setMonth(3)
                .setLat(lat)
                .setLon(lon)
                .setHooks(hooks)
                .setVessel(vessel);
    }

    /** A simulated trip, of which a tenth was observed. Two birds in three are dead. */
    static Records.Builder trip(EffortRecord.Builder set, int birds) {
        Records.Builder trip = Records.newBuilder()
                .addEffortTotal(set)
                .addEffortObserved(set.clone().setHooks(set.getHooks() / 10));
        trip.addCapturesBuilder()
                .setFisheryGroup(set.getFisheryGroup())
                .setYear(set.getYear())
                .setMonth(set.getMonth())
                .setLat(set.getLat())
                .setLon(set.getLon())
                .setCode("DIW")
                .setNCaptures(birds)
                .setNCapturesAlive(birds / 3)
                .setNCapturesDead(birds - birds / 3);
        return trip;
    }
}
