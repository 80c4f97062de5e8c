package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.proto.projection.v1.DiffRequest;
import org.toroa.proto.projection.v1.Result;
import org.toroa.proto.projection.v1.WhatIfRequest;
import org.toroa.proto.projection.v1.WhatIfResponse;
import org.toroa.testing.Project;
import org.toroa.testing.Slow;

/** Viability, management and what-ifs on a server with several agencies. */
@ExtendWith(Consortium.Shared.class)
class StudiesIT {
    private static String send(Member member, String project, Project files) {
        member.submit(
                project,
                files.files().entrySet().stream()
                        .flatMap(file -> Parts.file(file.getKey(), file.getValue()).stream())
                        .toList());
        return project;
    }

    @Test
    @Slow
    void managementFillsUpPieceByPieceAndGivesTheTablesOfARun(Consortium consortium, @TempDir Path directory)
            throws Exception {
        Project whole = Project.of(Project.ROOT.resolve("examples/flesh-footed-shearwater"));
        Packaged toroa = Packaged.unpack(directory);
        Packaged.Ended run = toroa.run("run", whole.writeTo(directory.resolve("project")), "--out", "results");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("simulated", "eradication of rats");
        Map<String, String> ofRun = Project.of(toroa.work().resolve("results")).files();

        String project = send(
                consortium.administrator(), "management-" + UUID.randomUUID(), whole.without("simulated-logbook.csv"));
        assertThat(consortium.administrator().outcome(project).getFailure().getIncomplete())
                .isTrue();
        String logbook = whole.files().get("simulated-logbook.csv").replace("\n", ",Canary\n");
        consortium.south().submit(project, Parts.file("simulated-logbook.csv", logbook));
        Result result = consortium.north().result(project);
        assertThat(result.getKind()).isEqualTo("management");
        for (String table : List.of("actions.csv", "closures.csv", "viability.csv", "regression-coefficients.csv")) {
            assertThat(consortium.north().file(project, 0, table)).isEqualTo(ofRun.get(table));
        }
        assertThat(consortium.south().result(project).toString()).matches(AccessIT.SECRETS);
        assertThat(result.toString()).doesNotMatch(AccessIT.SECRETS);
        result.getFilesList()
                .forEach(file ->
                        assertThat(consortium.north().file(project, 0, file)).doesNotContain("canary"));
    }

    @Test
    void onlyTheAdministratorChangesAMatrixAndTheDiffSaysWhatItDid(Consortium consortium) throws Exception {
        Member administrator = consortium.administrator();
        String project = send(
                administrator,
                "matrix-" + UUID.randomUUID(),
                new Project(Map.of("toroa.yaml", "kind: viability\nmatrix: a.csv", "a.csv", "0.9")));
        assertThat(consortium.north().result(project).getSummary(0)).contains("falls by 10% a year");
        assertThatThrownBy(() -> consortium.north().submit(project, Parts.file("a.csv", "2")))
                .hasMessageContaining("PERMISSION_DENIED");
        administrator.submit(project, Parts.file("a.csv", "0.95"));
        administrator.result(project);
        assertThat(administrator
                        .projection()
                        .diff(DiffRequest.newBuilder().setProject(project).build())
                        .getFiguresList())
                .extracting(change -> change.getKey() + ": " + change.getFrom() + " " + change.getTo())
                .containsExactly("baseline, lambda: 0.9000 0.9500");
        assertThatThrownBy(() -> administrator
                        .projection()
                        .whatIf(WhatIfRequest.newBuilder().setProject(project).build()))
                .hasMessageContaining("Only a project of kind sefra");

        administrator.submit(
                project, Parts.file("toroa.yaml", "kind: viability\nmatrix: b.csv"), Parts.file("b.csv", "0.8"));
        assertThat(administrator.outcome(project).getFailure().getCause())
                .contains("a.csv: This file was read as matrix");
    }

    @Test
    void aWhatIfActsOnlyOnWhatItsCallerMaySee(Consortium consortium) throws Exception {
        String project = AccessIT.projectWithASecret(consortium);
        WhatIfRequest.Builder request = WhatIfRequest.newBuilder().setProject(project);
        request.getCloseBuilder().addCellsBuilder().setLat(-57).setLon(151);
        request.getRankBuilder().setSpecies("DIW");

        WhatIfResponse ofOwner = consortium.south().projection().whatIf(request.build());
        assertThat(ofOwner.getSpecies(0).getChangeInDeaths().getUpper()).isNegative();
        assertThat(consortium
                        .administrator()
                        .projection()
                        .whatIf(request.build())
                        .getSpeciesList())
                .isEqualTo(ofOwner.getSpeciesList());
        request.getCloseBuilder().getCellsBuilder(0).setLat(-52);
        WhatIfResponse ofEmptyCell = consortium.north().projection().whatIf(request.build());
        request.getCloseBuilder().getCellsBuilder(0).setLat(-57);
        assertThat(consortium.north().projection().whatIf(request.build())).isEqualTo(ofEmptyCell);
        assertThat(ofEmptyCell.getNotes(0)).contains("only on your own");
        assertThat(ofEmptyCell.toString()).doesNotMatch(AccessIT.SECRETS);

        Member.Reply refused = consortium
                .north()
                .post("/v1/projection/projects/" + project + "/what-if", "{\"close\": {\"months\": [13]}}");
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.text()).contains("close.months.1 cannot be");

        consortium
                .administrator()
                .submit(
                        project,
                        Parts.file(
                                "toroa.yaml",
                                Consortium.SETTINGS + "what_if: {canary: {close: {cells: {lat: -57, lon: 151}}}}"));
        assertThat(consortium.administrator().result(project).getSummary(0)).startsWith("What if canary");
        assertThat(consortium
                        .administrator()
                        .table(project, 0, "what-if.csv")
                        .where("quantity", "change_in_deaths")
                        .value("median"))
                .isEqualTo(ofOwner.getSpecies(0).getChangeInDeaths().getMedian());
        Result ofMember = consortium.north().result(project);
        assertThat(ofMember.getSummaryList()).isEmpty();
        assertThat(ofMember.getFilesWithheldList()).contains("what-if.csv", "what-if-ranking.csv");
        assertThat(consortium.north().file(project, 0, "report.html")).doesNotContain("What if: canary");
    }
}
