package org.toroa.sefra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.toroa.testing.Assessed;
import org.toroa.testing.Csv;
import org.toroa.testing.Project;

/** What a result says of its inputs, on simulated projects. */
class AccountingTest {
    private static final String CAPTURES = "flag,year,month,lat,lon,code,status,n_captures\n";

    @Test
    void everyRowIsUsedOrSetAsideForAReason() throws IOException {
        Assessed run = Sefra.assess(Project.gridded()
                .with("captures.csv", CAPTURES + """
                        A,2020,1,-42,177,DIW,dead,9
                        A,2020,1,-42,177,DIW,alive,2
                        A,2021,7,-42,-177,DIP,dead,1
                        A,2019,1,-42,177,DIW,dead,1
                        A,2018,1,-42,177,DIP,dead,1
                        """)
                .with("wcpfc.csv", "yy,mm,flag_id,lat5,lon5,hhooks\n2020,2,A,45S,175E,0\n2020,3,A,45S,175E,70\n"));
        assertThat(run.table("inputs").rows())
                .filteredOn(row -> row.get("file").matches("captures.csv|wcpfc.csv"))
                .extracting(row -> row.get("rows") + " " + row.get("status") + " "
                        + row.get("reason").replaceAll(",.*", ""))
                .containsExactly(
                        "5 read ",
                        "2 used ",
                        "1 set_aside a species that is not assessed",
                        "2 set_aside outside the period",
                        "2 read ",
                        "1 used ",
                        "1 set_aside zero hooks");
    }

    @Test
    void findingsListEachDoubtWithItsRows() throws IOException {
        Assessed run = Sefra.assess(Project.gridded()
                .appending("density.csv", "DIW,-32.5,2.5,0,1000")
                .with(
                        "captures.csv",
                        CAPTURES
                                + "A,2020,1,-42,177,DIW,dead,9\nA,2020,2,-42,177,DIW,dead,2\nA,2020,1,-32,2,DIW,alive,3\n")
                .appending("effort-observed.csv", "A,2021,7,-42.5,177.5,1")
                .with(
                        "effort-total-old.csv",
                        "flag,year,month,lat,lon,effort\nA,2020,9,-42,177,1\nA,2021,7,-42,-177,50\n")
                .with("iattc.csv", "Year,Month,Flag,LatC5,LonC5,Hooks\n2020,5,A,-42.5,-177.5,900\n")
                .with("wcpfc.csv", "yy,mm,flag_id,lat5,lon5,hhooks\n2020,5,A,45S,180W,8\n"));
        assertThat(run.table("findings").rows())
                .extracting(row -> row.get("file") + " " + row.get("rows") + ": " + row.get("finding"))
                .anyMatch(line -> line.matches(
                        "effort-total.csv 5: The same fishing may count twice: 1 .* effort-total-old.csv .*"))
                .anyMatch(line -> line.matches("wcpfc.csv 2: The same fishing may count twice: .* also in iattc.csv.*"))
                .anyMatch(line -> line.startsWith("effort-observed.csv 4: Observed effort is above total effort in 1 "))
                .anyMatch(line ->
                        line.startsWith("captures.csv 3 to 4: 5 birds caught in a cell or month with no observed"))
                .anyMatch(line -> line.matches(
                        "effort-observed.csv 3: \"A\" was observed in 2021, but has no row of captures.*"));
        Csv zeroOverlap = run.table("zero-overlap-captures").where("code", "DIW");
        assertThat(zeroOverlap.value("captures_with_position")).isEqualTo(14);
        assertThat(zeroOverlap.value("zero_overlap_captures")).isEqualTo(3);
    }

    /** Of 24 months, one has effort among 40% of the birds and one among 10%. */
    @Test
    void theShareOfAPopulationInFishedCells() throws IOException {
        Csv shares = Sefra.assess(Project.gridded()).table("population-in-fished-cells");
        assertThat(shares.where("fishery_group", "A").value("share")).isCloseTo(0.5 / 24, within(1e-10));
        assertThat(shares.where("fishery_group", "").value("share")).isCloseTo(0.5 / 24, within(1e-10));
    }

    /** The fished cells, west and east, hold 0.75 × 1/2 + 0.25 × 1/4 and 0.25 × 3/4 of the birds. */
    @Test
    void aCompositeMapWeightsItsParts() throws IOException {
        Project project = Project.gridded()
                .without("density.csv")
                .with("density-tracks.csv", "species,lat,lon,value\nDIW,-42.5,177.5,500\nDIW,-52.5,2.5,500\n")
                .with("density-range.csv", "species,lat,lon,value\nDIW,-42.5,177.5,1\nDIW,-42.5,-177.5,3\n")
                .appending(
                        "toroa.yaml", "files: {density-tracks.csv: {weight: 0.75}, density-range.csv: {weight: 0.25}}");
        Csv overlap = Sefra.assess(project).table("overlap-total");
        assertThat(overlap.where("month", "1").value("overlap")
                        / overlap.where("month", "7").value("overlap"))
                .isCloseTo((100 * 0.4375 + 20 * 0.1875) / (50 * 0.1875), within(1e-12));
    }

    @Test
    void raisedEffortIsUsedAndMarked() throws IOException {
        Assessed run = Sefra.assess(
                Project.gridded().with("catch-weights.csv", "flag,year,nominal_catch,logbook_catch\nA,2021,30,10\n"));
        assertThat(run.table("overlap-total").where("year", "2021").value("overlap"))
                .isCloseTo(150 * 0.0002, within(1e-15));
        assertThat(run.table("raised-effort").value("raised_effort")).isEqualTo(150);
        assertThat(run.warnings()).singleElement().asString().contains("is raised in 2021");
    }

    @Test
    void slipsThatGiveAbsurdFiguresAreWarnedOf() throws IOException {
        Assessed run = Sefra.assess(Project.gridded()
                .replacing("effort-total.csv", ",60$", ",9000")
                .with("priors.csv", "species,parameter,distribution,par1,par2\nDIW,age_breeding,log-normal,2.4,0.1\n"));
        assertThat(String.join("\n", run.warnings()))
                .contains("more than half of all adults", "the built-in one is near 11.7");
    }
}
