package org.toroa.sefra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.toroa.testing.Assessed;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;
import org.toroa.testing.Reports;

class SmallProjectsTest {
    private static final String SPECIES = "code,common_name,scientific_name,genus,family,species_group\n";
    private static final String CODES = "code,name,resolution,species\n";
    private static final String PRIORS = "species,parameter,distribution,par1,par2\n";

    /** What must hold of any result. */
    private Assessed assess(Project project, String... overrides) throws IOException {
        Assessed run = Sefra.assess(project, overrides);
        assertThat(run.result().getConvergenceProblemsList()).isEmpty();
        for (Map<String, String> row : run.table("risk").rows()) {
            assertThat(Csv.number(row, "lower")).as("%s", row).isBetween(0.0, Csv.number(row, "upper"));
            if (row.get("quantity").equals("deaths")) {
                for (String table : List.of("deaths-by-cell", "deaths-by-fishery")) {
                    assertThat(run.table(table)
                                    .where("species", row.get("species"))
                                    .sum("mean"))
                            .isCloseTo(Csv.number(row, "mean"), within(1e-8 * Csv.number(row, "mean")));
                }
            }
        }
        return run;
    }

    private static Project onlyFleets(String... fleets) {
        return Project.ccsbt().keepingRows(row -> List.of(fleets).contains(row.substring(0, row.indexOf(','))));
    }

    /**
     * The west cell holds 30% of the birds on 1,000 km² and the east one 10% on 500: densities of 0.0003 and 0.0002.
     * Gibson's albatross has a p_nest of 0.5 in January and 0.05 in July, so with half of the adults breeding, 75% and
     * 97.5% are at sea.
     */
    @Test
    void aGriddedProjectWorkedOutByHand() throws IOException {
        Assessed run = assess(
                Project.gridded()
                        .with(
                                "priors.csv",
                                PRIORS + "DIW,p_breeding,logit-normal,0.5,0\n"
                                        + "DIW,n_breeding_pairs,log-normal,2000,0\n"),
                "sampler.draws=4000");
        assertThat(run.warnings()).isEmpty();
        Csv observed = run.table("overlap-observed");
        assertThat(observed.header()).containsExactly("fishery_group", "species", "year", "month", "overlap");
        assertThat(observed.where("month", "1").value("overlap")).isCloseTo(10 * 0.0003, within(1e-15));
        assertThat(observed.where("month", "7").value("overlap")).isCloseTo(5 * 0.0002, within(1e-15));
        Csv total = run.table("overlap-total");
        assertThat(total.where("year", "2020").value("overlap")).isCloseTo(100 * 0.0003 + 20 * 0.0002, within(1e-15));
        assertThat(total.where("year", "2021").value("overlap")).isCloseTo(50 * 0.0002, within(1e-15));

        double west = 0.75 * 0.03;
        double east = 0.75 * 0.004 + 0.975 * 0.01;
        double deaths = run.risk("DIW", "deaths").value("mean");
        Csv cells = run.table("deaths-by-cell").where("lat", "-42.5");
        assertThat(cells.where("lon", "177.5").value("mean"))
                .isCloseTo(deaths * west / (west + east), withinPercentage(1e-6));
        assertThat(cells.where("lon", "-177.5").value("mean"))
                .isCloseTo(deaths * east / (west + east), withinPercentage(1e-6));

        // Expected observed captures are gamma(40, 1). The tolerance is 4.5 errors of the mean of 8,000 draws.
        double raised = 40 * (west + east) / (0.75 * 0.003 + 0.975 * 0.001) / 2;
        assertThat(run.risk("DIW", "captures").value("mean"))
                .isCloseTo(raised, within(4.5 * raised / Math.sqrt(40 * 8000)));
        assertThat(run.risk("DIW", "n_adults").value("mean")).isEqualTo(8000);
        assertThat(run.risk("DIW", "n_adults").value("sd")).isZero();
    }

    @Test
    void monthlyAndFinerMapsUseTheEllipsoidsAreas() throws IOException {
        String header = "lat,lon,value\n";
        Assessed run = assess(Project.gridded()
                .without("density.csv")
                .with("density-DIW-q1.csv", header + "-41.5,176.5,1\n-42.5,176.5,2\n-42.5,-177.5,0\n-60.5,0.5,9\n")
                .with("density-DIW-07.csv", header + "-42.5,-177.5,1\n-60.5,0.5,1\n"));
        // A 5° cell at 42.5°S; GridTest checks that area against an integral.
        double area = 228_198.8;
        assertThat(run.table("overlap-total").where("month", "1").value("overlap"))
                .isCloseTo(100 * 0.25 / area, withinPercentage(1e-3));
        assertThat(run.table("overlap-total").where("month", "7").value("overlap"))
                .isCloseTo(50 * 0.5 / area, withinPercentage(1e-3));
    }

    @Test
    void overlapThatToroaWroteGivesTheSameResultAsInput() throws IOException {
        Assessed fromEffort = assess(Project.gridded(), "outputs.overlap_by_cell=true");
        Project project = Project.gridded().without("density.csv");
        for (String coverage : List.of("-observed.csv", "-total.csv")) {
            project = project.without("effort" + coverage)
                    .with(
                            "overlap" + coverage,
                            Files.readString(fromEffort.out().resolve("overlap" + coverage)));
        }
        Assessed fromOverlap = assess(project);
        assertThat(fromOverlap.table("risk")).isEqualTo(fromEffort.table("risk"));
        assertThat(fromOverlap.table("deaths-by-cell")).isEqualTo(fromEffort.table("deaths-by-cell"));
    }

    @Test
    void splittingAFileChangesNothing() throws IOException {
        Project split = Project.gridded()
                .replacing("effort-total.csv", ",60$", ",59.9")
                .with("effort-total-A.csv", "date,lat,lon,hooks\n2020-01-09,-44,179,100\n")
                .replacing("captures.csv", "40,10,28", "39,10,27")
                .with("captures-more.csv", "flag,code,status,n_captures\nA,DWC,dead,1\n");
        assertThat(assess(split).table("risk"))
                .isEqualTo(assess(Project.gridded()).table("risk"));
    }

    @Test
    void oneFisheryGroupWithNoBirdAliveAndCodesItNeverUsed() throws IOException {
        Assessed run = assess(onlyFleets("KOR").replacing("captures.csv", "^.*,0,0,0\n", ""));
        assertThat(run.result().getSpeciesCount()).isEqualTo(25);
        assertThat(run.table("live-capture").where("species_group", "Mollymawk").value("upper"))
                .isLessThan(0.05);
        Csv neverUsed = run.table("annual-captures-fit").where("code", "BLZ");
        assertThat(neverUsed.value("observed")).isZero();
        assertThat(neverUsed.value("mean")).isPositive();
        assertThat(run.table("annual-captures-fit").sum("mean")).isCloseTo(72 / 12.0, within(0.08));
    }

    /** The intercept's sd of 5 and two effects with variances of 7/8 and 3/4 give a logit whose sd is 5.16. */
    @Test
    void withNoKnownStatusLiveCaptureIsItsPrior() throws IOException {
        Assessed run = assess(Project.ccsbt().replacing("captures.csv", ",\\d+,\\d+$", ",0,0"));
        assertThat(run.warnings()).singleElement().asString().contains("only its prior");
        double lower = run.table("live-capture")
                .where("fishery_group", "JPN")
                .where("species_group", "Mollymawk")
                .value("lower");
        // 4.5 errors of a 2.5% quantile of 1,000 effective draws.
        assertThat(Math.log(lower)).isCloseTo(-1.96 * 5.16, within(4.5 * 2.67 * 5.16 / Math.sqrt(1000)));
    }

    @Test
    void aFleetThatCaughtNothingStillHasDeaths() throws IOException {
        Project project = onlyFleets("KOR", "NZL (JV)").replacing("captures.csv", "^KOR.*\n", "");
        Assessed run = assess(project.appending("captures.csv", "KOR,BLZ,0,0,0"));
        Csv korea = run.table("deaths-by-fishery").where("fishery_group", "KOR");
        assertThat(korea.sum("mean")).isPositive();
        assertThat(run.table("annual-captures-fit")
                        .where("fishery_group", "KOR")
                        .sum("mean"))
                .isLessThan(1);
    }

    @Test
    void birdsOfASpeciesThatIsNotAssessedAreSetAsideAndCounted() throws IOException {
        Project project = Project.gridded()
                .with(
                        "species.csv",
                        SPECIES
                                + "MAH,Northern giant petrel,Macronectes halli,Macronectes,Procellariidae,Giant petrel\n")
                .appending("captures.csv", "A,DIP,7,0,7\nA,MAH,2,2,0\nA,THZ,1,0,1");
        Assessed run = assess(project);
        assertThat(run.warnings())
                .anyMatch(warning -> warning.startsWith("captures.csv 3: 7 birds under DIP set aside"))
                .anyMatch(warning -> warning.startsWith("captures.csv 4: 2 birds under MAH set aside"))
                .anyMatch(warning -> warning.startsWith("captures.csv 5: 1 bird under THZ set aside"))
                .noneMatch(warning -> warning.contains("be overstated"));
        assertThat(run.table("risk")).isEqualTo(assess(Project.gridded()).table("risk"));

        Assessed vague = assess(project.appending("captures.csv", "A,DIZ,3,0,3"));
        assertThat(vague.warnings()).anyMatch(warning -> warning.matches("captures.csv 6: DIZ .* be overstated."));
        assertThat(vague.table("annual-captures-fit").sum("observed_in_period")).isEqualTo(43);
    }

    @Test
    void aProjectCanBringItsOwnSpecies() throws IOException {
        StringBuilder availability = new StringBuilder("species,month,p_nest,p_southern\n");
        for (int month = 1; month <= 12; month++) {
            availability.append("PFC,").append(month).append(",0,1\n");
        }
        Assessed run = assess(Project.gridded()
                .replacing("density.csv", "DIW", "PFC")
                .replacing("captures.csv", "DIW", "PFC")
                .with(
                        "species.csv",
                        SPECIES + "PFC,Flesh-footed shearwater,Ardenna carneipes,Ardenna,Procellariidae,Shearwater\n")
                .with(
                        "capture-codes.csv",
                        CODES + "ARD,Ardenna,genus,PFC\nPRX,Petrels,family,PFC\nBLZ,Bird,class,PFC\n")
                .with("availability.csv", availability.toString())
                .with(
                        "priors.csv",
                        PRIORS + "PFC,n_breeding_pairs,uniform,500,500\nPFC,p_breeding,normal,1,0\n"
                                + "PFC,age_breeding,gamma,100,14\nPFC,adult_survival,beta,0.94,500\n"));
        assertThat(run.risk("PFC", "n_adults").value("median")).isEqualTo(1000);
        assertThat(run.table("annual-captures-fit").where("code", "ARD").value("observed_in_period"))
                .isEqualTo(40);
    }

    @Test
    void eachResolutionKeepsEveryBird() throws IOException {
        Project project = Project.gridded().appending("captures.csv", "A,DIZ,5,0,5\nA,ALZ,2,0,2");
        Csv fine = assess(project, "model.resolution=subgenus").table("annual-captures-fit");
        assertThat(fine.rows())
                .extracting(row -> row.get("code") + " " + row.get("observed_in_period"))
                .containsExactly("DWC 40", "DIZ 5", "ALZ 2", "BLZ 0");
        Csv coarse = assess(project, "model.resolution=family").table("annual-captures-fit");
        assertThat(coarse.rows())
                .extracting(row -> row.get("code") + " " + row.get("observed_in_period"))
                .containsExactly("ALZ 47", "BLZ 0");
    }

    @Test
    void doubtsAreWarnedOf() throws IOException {
        Project project = Project.gridded()
                .replacing("toroa.yaml", "2021", "2022")
                .with("captures.csv", "fishery_group,year,code,n_captures\nA,2020,DIW,30\nA,2022,DIW,9\nA,2019,DIW,4\n")
                .appending("effort-total.csv", "A,2020,3,-10,0,12")
                .appending("effort-observed.csv", "A,2020,1,-47,177,900");
        Assessed run =
                assess(project.with("captures - Copy.csv", project.files().get("captures.csv")));
        assertThat(String.join("\n", run.warnings()))
                .contains(
                        "captures.csv 0: This file is identical to captures - Copy.csv",
                        "captures.csv 0: The rows for 2019, with 4 birds, are set aside",
                        "39 birds may count twice: captures - Copy.csv has the same captures",
                        "\"A\" has no total effort in 2022",
                        "has captures in a year with no observed effort",
                        "effort-total.csv 6: The map of DIW does not list the cells of 12 thousand hooks",
                        "the chance of live capture is only its prior",
                        "is above its total overlap for DIW");
        assertThat(Jsoup.parse(run.out().resolve("report.html")).select("#warnings li"))
                .hasSameSizeAs(run.warnings());
    }

    @Test
    void aUsersTextStaysText() throws IOException {
        String fleet = "=1+1<script>x</script>%s";
        Project project = Project.gridded();
        for (String table : List.of("captures.csv", "effort-observed.csv", "effort-total.csv")) {
            project = project.replacing(table, "^A,", fleet + ",");
        }
        Assessed run = assess(project, "name=<img src=x>");
        assertThat(run.table("catchability").rows().get(0)).containsEntry("fishery_group", "'" + fleet);
        Document report = Jsoup.parse(run.out().resolve("report.html"));
        assertThat(report.select("body script:not(figure > [type='application/json']), img"))
                .isEmpty();
        assertThat(Reports.figure(report, "deaths-by-fishery").getJsonArray("columns"))
                .contains(fleet);
        assertThat(report.select("h1").text()).startsWith("<img src=x>");
        assertThat(report.select("#captures td").first().text()).isEqualTo(fleet);
    }
}
