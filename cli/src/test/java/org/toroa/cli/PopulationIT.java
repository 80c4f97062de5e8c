package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.toroa.cli.Packaged.Ended;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;

/** A population project through the command, and on a server with several agencies. All its data is simulated. */
@ExtendWith(Consortium.Shared.class)
class PopulationIT {
    private static final Project EXAMPLE = Project.of(Project.ROOT.resolve("examples/black-browed-albatross"));

    @Test
    void theExampleRunsAndBlamesTheIllegalFleet(@TempDir Path directory) throws Exception {
        // AlbatrossExampleTest has the other runs.
        Project brief = EXAMPLE.replacing("toroa.yaml", "^(covariate_sets|  (i|ii|iii|iv|v|vi|vii|viii|x) ).*\n", "");
        Packaged toroa = Packaged.unpack(directory);
        Path folder = brief.writeTo(Files.createDirectory(directory.resolve("colony")));
        Ended run =
                toroa.run("run", folder, "--out", "out", "--set", "search.starts=1", "--set", "search.profile=false");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("Illegal cost it most");
        assertThat(run.err()).contains("simulated data");
        Path out = toroa.work().resolve("out");
        Csv illegal =
                Csv.read(out.resolve("estimates.csv")).where("model", "base").where("parameter", "q[Illegal]");
        assertThat(1.57e-8).isBetween(illegal.value("lower"), illegal.value("upper"));
        assertThat(Csv.read(out.resolve("viability.csv"))
                        .where("quantity", "lambda")
                        .rows())
                .hasSize(5);
        assertThat(Csv.read(out.resolve("raised-effort.csv")).rows()).hasSize(46);
        assertThat(Csv.read(out.resolve("inputs.csv"))
                        .where("status", "set_aside")
                        .rows())
                .isEmpty();
        assertThat(out.resolve("report.html"))
                .content()
                .contains("Breeding pairs, against the fit", "Birds of this colony killed each year");
    }

    @Test
    void noMemberLearnsWhereAnotherAgencyFished(Consortium consortium) throws IOException {
        String project = "simulated-" + UUID.randomUUID();
        consortium
                .administrator()
                .submit(
                        project,
                        Parts.file("toroa.yaml", """
                        kind: population
                        first_year: 2000
                        last_year: 2004
                        season: {first_month: 1, months: 7}
                        return_rates: {successful: 0.85, failed: 0.75}
                        agencies: {NORTH: [A], SOUTH: [B]}
                        model: {fixed: {unfished_success: 0.6, adult_mortality: 0.05, gamma: 1, kappa: 1, sd_pairs: 10}}
                        """),
                        Parts.file("colony.csv", "year,breeding_pairs\n2000,500\n2001,505\n2003,440\n2004,450\n"),
                        Parts.file("recruitment.csv", EXAMPLE.files().get("recruitment.csv")),
                        Parts.file(
                                "distributions.csv",
                                EXAMPLE.files().get("distributions.csv").replaceAll("(\\d),.*", "$1,diw")),
                        Parts.file("density.csv", Consortium.MAP));
        // The second cell is beyond the map, which earns a warning that names this file.
        consortium
                .south()
                .submit(
                        project,
                        Parts.file(
                                "effort-total-canary.csv",
                                "fishery_group,year,month,lat,lon,hooks\nB,2002,3,-47.5,177.5,765432\nB,2002,3,-27.5,132.5,765432\n"));

        assertThat(consortium.administrator().result(project).getKind()).isEqualTo("population");
        assertThat(consortium.administrator().file(project, 0, "findings.csv")).contains("canary");
        Member north = consortium.north();
        assertThat(north.table(project, 0, "deaths-by-fleet.csv")
                        .where("year", "2002")
                        .value("deaths"))
                .isPositive();
        assertThat(north.result(project).getFilesWithheldList()).contains("inputs.csv", "raised-effort.csv");
        for (String file : north.result(project).getFilesList()) {
            assertThat(north.file(project, 0, file))
                    .as(file)
                    .doesNotContain("canary", "-47.5,", "-27.5,", ",177.5,", ",765432", ",765.432");
        }
    }
}
