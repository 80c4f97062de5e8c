package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.toroa.proto.ingest.v1.ListSubmissionsRequest;
import org.toroa.proto.ingest.v1.Records;
import org.toroa.proto.ingest.v1.SubmissionRecord;
import org.toroa.proto.ingest.v1.SubmitHeader;
import org.toroa.proto.projection.v1.DecisionRecord;
import org.toroa.proto.projection.v1.ListDecisionsRequest;
import org.toroa.proto.projection.v1.PinRequest;
import org.toroa.proto.projection.v1.Result;
import org.toroa.proto.projection.v1.SetConsentRequest;
import org.toroa.testing.Csv;

/** What agencies may write, and what they learn of one another. All records are simulated. */
@ExtendWith(Consortium.Shared.class)
class ConfidentialityIT {
    private final Consortium consortium;

    ConfidentialityIT(Consortium consortium) {
        this.consortium = consortium;
    }

    @Test
    void noFileOrLogTellsOfAnotherAgencysRecords() throws IOException {
        String project = AccessIT.projectWithASecret(consortium);
        Member administrator = consortium.administrator();
        Result whole = administrator.result(project);
        for (Member other : List.of(consortium.north(), consortium.member("", "reader"))) {
            Result seen = other.result(project);
            assertThat(seen.getSpeciesList()).isEqualTo(whole.getSpeciesList());
            assertThat(seen.getFilesWithheldList()).contains("deaths-by-cell.csv", "overlap-total.csv", "inputs.csv");
            for (String file : seen.getFilesList()) {
                // A draw may be any number.
                assertThat(other.file(project, 0, file))
                        .as(file)
                        .doesNotMatch(file.equals("draws.csv") ? "(?si).*canary.*" : AccessIT.SECRETS);
            }
            assertThat(other.file(project, 0, "report.html"))
                    .contains("about other agencies", "has no total effort in 2021");
        }
        assertThat(consortium
                        .north()
                        .table(project, 0, "own-overlap-total.csv")
                        .where("fishery_group", "B")
                        .rows())
                .isEmpty();
        assertThat(consortium.south().file(project, 0, "own-findings.csv"))
                .contains("SOUTH: canary-trip/effort-observed,2");
        double parts = consortium
                        .north()
                        .table(project, 0, "own-deaths-by-cell.csv")
                        .sum("mean")
                + consortium.south().table(project, 0, "own-deaths-by-cell.csv").sum("mean");
        double mean = administrator
                .table(project, 0, "risk.csv")
                .where("quantity", "deaths")
                .value("mean");
        assertThat(parts).isCloseTo(mean, within(mean * 1e-5));
        assertThat(consortium.server.err())
                .contains("of SOUTH called Submit on \"" + project + "\": OK")
                .doesNotMatch(AccessIT.SECRETS);
    }

    @Test
    void aFailureNamesAnAgencysFileOnlyToThoseWhoMaySeeIt() {
        String project = consortium.newProject();
        consortium
                .south()
                .submit(project, Parts.batch("canary-trip", 1, Parts.trip(Parts.set("B", -10, 10, 70_000, "s"), 3)));
        assertThat(consortium.south().outcome(project).getFailure().getCause())
                .contains("canary-trip", "no observed overlap");
        assertThat(consortium.north().outcome(project).getFailure().toString())
                .contains("about other agencies")
                .doesNotContain("canary");
    }

    @Test
    void recordsThatMayCountTwiceAreWarnedOfAtOnceAndToEveryMember() {
        String project = consortium.newProject();
        Records.Builder trip = Parts.trip(Parts.set("B", -42, 177, 70_000, "s"), 21);
        consortium.south().submit(project, Parts.batch("canary", 1, trip));
        assertThat(consortium
                        .south()
                        .submit(
                                project,
                                Parts.batch(
                                        "canary-corrected",
                                        1,
                                        trip.clone().addEffortTotal(Parts.set("B", -47, 177, 5000, "s"))))
                        .getWarnings()
                        .toString())
                .contains("nearly the same name");
        assertThat(consortium
                        .administrator()
                        .submit(project, Parts.batch("canary again", 1, trip))
                        .getWarnings()
                        .toString())
                .contains("SOUTH: canary", "the same content");
        assertThat(consortium.north().result(project).getWarnings().toString())
                .contains("sent by SOUTH may count twice")
                .doesNotContain("canary");
        assertThat(consortium
                        .south()
                        .submit(project, Parts.withdrawal("canry", 2))
                        .getWarnings()
                        .toString())
                .contains("no batch of this name");
        assertThat(consortium
                        .north()
                        .open("GET", "/v1/projection/projects/" + project + "/files/risk.csv", new byte[0])
                        .headers()
                        .firstValue("Toroa-Revision"))
                .contains("4");
    }

    @Test
    void effortThatComesBeforeItsObserversIsAssessedAndFlaggedInARelease() throws IOException {
        String project = consortium.newProject();
        consortium
                .administrator()
                .submit(project, Parts.file("toroa.yaml", Consortium.SETTINGS + "model: {fleets: {B: {proxy: A}}}"));
        consortium
                .north()
                .submit(
                        project,
                        Parts.batch(
                                "trip",
                                1,
                                Parts.trip(Parts.set("A", -42, 177, 90_000, "").setNVessels(3), 30)));
        consortium
                .south()
                .submit(
                        project,
                        Parts.batch(
                                "logbook",
                                1,
                                Records.newBuilder()
                                        .addEffortTotal(Parts.set("B", -47, 177, 90_000, "")
                                                .setNVessels(3))));
        Member reader = consortium.member("", "reader");
        reader.result(project);
        consortium
                .administrator()
                .projection()
                .pin(PinRequest.newBuilder()
                        .setProject(project)
                        .setRelease(true)
                        .build());
        Csv released = reader.table(project, 0, "released-deaths-by-cell.csv");
        assertThat(released.where("lat", "-42.5").value("mean_unobserved")).isZero();
        assertThat(released.where("lat", "-47.5").value("mean_unobserved"))
                .isPositive()
                .isEqualTo(released.where("lat", "-47.5").value("mean"));
    }

    @Test
    void anAgencyWritesOnlyItsOwn() {
        String project = consortium.newProject();
        Member north = consortium.north();
        consortium.south().submit(project, Parts.batch("trip", 1, Parts.trip(Parts.set("B", -42, 177, 9000, "s"), 3)));
        for (var forbidden : List.of(
                Parts.file("toroa.yaml", Consortium.SETTINGS.replace("NORTH: [A], SOUTH: [B]", "NORTH: [A, B]")),
                Parts.file("density-DIX.csv", "lat,lon,value\n-42,177,1\n"),
                Parts.file("priors.csv", "species,parameter,distribution,par1,par2\nDIW,age_breeding,normal,9,1\n"),
                Parts.file("effort-total-B.csv", "year,month,lat,lon,effort\n2020,1,-42,177,1\n"),
                Parts.file("catch-weights.csv", "fishery_group,year,nominal_catch,logbook_catch\nB,2020,10,5\n"),
                Parts.batch("trip", 1, Parts.trip(Parts.set("C", -42, 177, 9000, "n"), 3)))) {
            assertThatThrownBy(() -> north.submit(project, forbidden))
                    .as("%s", forbidden)
                    .hasMessageStartingWith("PERMISSION_DENIED");
        }
        for (String name : List.of("trip", "toroa.yaml")) {
            assertThatThrownBy(() -> north.submit(project, Parts.withdrawal(name, 0)))
                    .hasMessageStartingWith("NOT_FOUND");
        }
        assertThatThrownBy(() -> north.submit(
                        SubmitHeader.newBuilder().setProject(project).setAgency("SOUTH"), Parts.withdrawal("trip", 0)))
                .hasMessageStartingWith("PERMISSION_DENIED");
        assertThatThrownBy(() -> north.submit("no such project", Parts.withdrawal("trip", 1)))
                .hasMessageContaining("only an administrator can start");
        assertThatThrownBy(() -> consortium
                        .administrator()
                        .submit(project, Parts.file("toroa.yaml", Consortium.SETTINGS.replace("SOUTH", "WEST"))))
                .hasMessageContaining("would no longer belong to SOUTH");

        assertThatThrownBy(() -> north.submit(project, Parts.file("toroa.yaml/x", "")))
                .hasMessageContaining("named like a file");

        // The same name is another batch, and leaves SOUTH's alone.
        assertThat(north.submit(project, Parts.withdrawal("trip", 5)).getRevision())
                .isEqualTo(2);
        List<SubmissionRecord> record = north.ingest()
                .listSubmissions(
                        ListSubmissionsRequest.newBuilder().setProject(project).build())
                .getSubmissionsList();
        assertThat(record)
                .extracting(one ->
                        one.getActor().getAgency() + " " + one.getChangesCount() + " " + one.getChangesNotShown())
                .containsExactly(" 2 0", "SOUTH 0 1");
    }

    @Test
    void aReleaseShowsOnlyCellsOfThreeVesselsOrWithConsent() throws IOException {
        String project = consortium.newProject();
        Records.Builder north = Parts.trip(Parts.set("A", -42, 177, 100_000, "n1"), 30)
                .addEffortTotal(Parts.set("A", -42, 177, 100_000, "n2"))
                .addEffortTotal(Parts.set("A", -42, 177, 100_000, "n3").setYear(2021))
                .addEffortTotal(Parts.set("A", -42, -177, 60_000, "n1"))
                .addEffortTotal(Parts.set("A", -42, -177, 40_000, "n2"))
                .addEffortTotal(Parts.set("A", -42, -177, 0, "n3"))
                .addEffortTotal(Parts.set("A", -47, 177, 100_000, "n1"));
        Records.Builder south = Parts.trip(Parts.set("B", -42, 177, 250_000, ""), 21)
                .addEffortTotal(Parts.set("B", -52, 162, 250_000, ""));
        consortium.north().submit(project, Parts.batch("all", 1, north));
        consortium.south().submit(project, Parts.batch("all", 1, south));
        Member administrator = consortium.administrator();
        Member reader = consortium.member("", "reader");
        long first = reader.result(project).getRevision();
        assertThatThrownBy(() -> reader.file(project, first, "released-deaths-by-cell.csv"))
                .hasMessageStartingWith("NOT_FOUND");

        // Neither another agency nor the administrator can consent for SOUTH.
        SetConsentRequest consent = SetConsentRequest.newBuilder()
                .setProject(project)
                .setShowUnknownVesselCounts(true)
                .build();
        consortium.north().projection().setConsent(consent);
        administrator.projection().setConsent(consent);
        PinRequest release =
                PinRequest.newBuilder().setProject(project).setRelease(true).build();
        assertThat(administrator.projection().pin(release).getWithheld(1).getShare())
                .isEqualTo(0.7);
        String withoutConsent = """
                unit,lat,lon,effort,status
                thousand_hooks,-52.5,162.5,,withheld
                thousand_hooks,-47.5,177.5,,withheld
                thousand_hooks,-42.5,-177.5,,withheld
                thousand_hooks,-42.5,177.5,300,partial
                """;
        assertThat(reader.file(project, first, "released-effort-by-cell.csv")).isEqualTo(withoutConsent);
        double northsThere = consortium
                .north()
                .table(project, first, "own-deaths-by-cell.csv")
                .where("lon", "177.5")
                .where("lat", "-42.5")
                .value("mean");
        assertThat(reader.table(project, first, "released-deaths-by-cell.csv")
                        .where("status", "partial")
                        .value("mean"))
                .isEqualTo(northsThere);
        assertThat(reader.table(project, first, "released-shares-withheld.csv")
                        .where("quantity", "deaths")
                        .value("share_withheld"))
                .isCloseTo(
                        1
                                - northsThere
                                        / reader.table(project, first, "risk.csv")
                                                .where("quantity", "deaths")
                                                .value("mean"),
                        within(1e-3));

        consortium.south().projection().setConsent(consent);
        administrator.projection().pin(release);
        for (int seed = 2; seed <= 7; seed++) {
            administrator.submit(
                    project,
                    Parts.file("toroa.yaml", Consortium.SETTINGS.replace("draws: 500", "draws: 100, seed: " + seed)));
            administrator.result(project);
        }
        administrator.projection().pin(release);
        assertThat(reader.file(project, 0, "released-effort-by-cell.csv"))
                .contains("-52.5,162.5,250,shown", "-42.5,177.5,550,shown", "-47.5,177.5,,withheld");
        assertThat(reader.file(project, first, "released-effort-by-cell.csv"))
                .as("a release never changes")
                .isEqualTo(withoutConsent);
        assertThat(reader.file(project, first, "draws.csv")).startsWith(".chain");
        assertThatThrownBy(() -> reader.file(project, first + 1, "draws.csv"))
                .hasMessageContaining("kept for pinned revisions");
        assertThat(reader.projection()
                        .listDecisions(ListDecisionsRequest.newBuilder()
                                .setProject(project)
                                .build())
                        .getDecisionsList())
                .extracting(DecisionRecord::getAction)
                .containsExactly("consent", "consent", "release", "consent", "release");
    }
}
