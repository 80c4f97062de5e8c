package org.toroa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.toroa.proto.projection.v1.GetMapRequest;
import org.toroa.proto.projection.v1.GetMapResponse;
import org.toroa.testing.Csv;
import org.toroa.testing.Reports;

/** The maps of GetMap and of the report, against the result's tables and sums done by hand. The project is simulated. */
@ExtendWith(Consortium.Shared.class)
class MapsIT {
    private static final Percentage TEN_DIGITS = withinPercentage(1e-6);

    /** A report's maps are rounded so. */
    private static final Percentage FOUR_DIGITS = withinPercentage(0.05);

    private static Consortium consortium;
    private static Member administrator;
    private static String project;

    /** Every bird of DIW is at sea all year, so its density overlap is its overlap times its adults. */
    @BeforeAll
    static void fill(Consortium shared) {
        consortium = shared;
        administrator = shared.administrator();
        project = "simulated-" + UUID.randomUUID();
        String effort = "fishery_group,year,month,lat,lon,effort\n";
        administrator.submit(
                project,
                Parts.file("toroa.yaml", Consortium.SETTINGS + "variants: {blocks: {model: {time_blocks: [2021]}}}\n"),
                Parts.file(
                        "availability.csv",
                        IntStream.rangeClosed(1, 12)
                                .mapToObj(month -> "DIW," + month + ",0,1\n")
                                .collect(Collectors.joining("", "species,month,p_nest,p_southern\n", ""))),
                Parts.file(
                        "density.csv",
                        "species,lat,lon,value,area\nDIW,-42.5,177.5,30,1000\nDIW,-42.5,-177.5,70,500\nTWD,-42.5,177.5,9,1000\nTWD,-42.5,-177.5,1,500\n"),
                Parts.file(
                        "effort-observed.csv",
                        effort
                                + "A,2020,1,-42.5,177.5,10\nA,2021,7,-42.5,-177.5,5\nB,2020,1,-42.5,177.5,4\nB,2021,1,-42.5,177.5,4\n"),
                Parts.file(
                        "effort-total.csv",
                        effort
                                + "A,2020,1,-42.5,177.5,100\nA,2021,7,-42.5,-177.5,50\nB,2020,1,-42.5,177.5,20\nB,2021,1,-42.5,177.5,40\n"),
                Parts.file(
                        "captures.csv",
                        "fishery_group,year,code,n_captures,n_captures_alive,n_captures_dead\nA,2020,DIW,9,2,7\nA,2021,TWD,12,2,10\nB,2020,DIW,3,1,2\nB,2021,TWD,6,1,5\n"));
        administrator.result(project);
    }

    private static GetMapRequest.Builder of(String measure) {
        return GetMapRequest.newBuilder().setProject(project).setMeasure(measure);
    }

    private static GetMapResponse map(GetMapRequest.Builder request) {
        return administrator.projection().getMap(request.build());
    }

    private static List<Double> values(GetMapResponse map) {
        return map.getCellsList().stream().map(GetMapResponse.Cell::getValue).toList();
    }

    private static Csv table(String name) throws IOException {
        return administrator.table(project, 0, name);
    }

    @Test
    void effortAndOverlapAreThoseWorkedOutByHand() throws IOException {
        assertThat(values(map(of("effort")))).containsExactly(25.0, 80.0);
        assertThat(values(map(of("effort").setFisheryGroup("A").addMonths(1)))).containsExactly(50.0);
        assertThat(values(map(of("effort").setTrawl(true)))).isEmpty();
        assertThat(values(consortium.south().projection().getMap(of("effort").build())))
                .containsExactly(30.0);
        double adults = table("risk.csv")
                .where("species", "DIW")
                .where("quantity", "n_adults")
                .value("mean");
        assertThat(map(of("overlap").setSpecies("DIW")).getTotal())
                .isCloseTo(adults * (25 * 0.7 / 500 + 80 * 0.3 / 1000), TEN_DIGITS);
        assertThat(map(of("observed_overlap").setSpecies("DIW")).getTotal())
                .isCloseTo(adults * (2.5 * 0.7 / 500 + 9 * 0.3 / 1000), TEN_DIGITS);
    }

    @Test
    void deathsAndRelativeMortalityAreThoseOfTheTables() throws IOException {
        GetMapResponse deaths = map(of("deaths").setSpecies("TWD"));
        Csv published = table("deaths-by-cell-and-month.csv").where("species", "TWD");
        assertThat(deaths.getCellsList())
                .hasSize(2)
                .allSatisfy(cell -> assertThat(cell.getValue())
                        .isCloseTo(published.where("lon", "" + cell.getLon()).sum("mean"), TEN_DIGITS));
        assertThat(deaths.getByMonth(6)).isCloseTo(published.where("month", "7").sum("mean"), TEN_DIGITS);
        assertThat(map(of("relative_mortality")).getTotal())
                .isCloseTo(
                        table("risk.csv")
                                        .where("quantity", "relative_mortality")
                                        .sum("mean")
                                / 2,
                        TEN_DIGITS);
    }

    @Test
    void aMistakeIsNamed() {
        assertThatThrownBy(() -> map(of("death")))
                .hasMessageContainingAll("INVALID_ARGUMENT", "deaths or relative_mortality");
        assertThatThrownBy(() -> map(of("deaths").setSpecies("DIX"))).hasMessageContaining("no species \"DIX\"");
        assertThatThrownBy(() -> map(of("deaths").setFisheryGroup("C"))).hasMessageContaining("no fishery group \"C\"");
        assertThatThrownBy(() -> map(of("deaths").addMonths(13))).hasMessageContaining("from 1 to 12");
    }

    private static List<List<Double>> layers(Document report, String id) {
        return Reports.parts(Reports.figure(report, id), "layers")
                .map(layer -> Reports.numbers(layer, "values"))
                .toList();
    }

    @Test
    void theReportHasTheCounterpartOfEachCcsbtFigure() throws IOException {
        Document report = Jsoup.parse(administrator.file(project, 0, "report.html"));
        assertThat(report.select("figure").eachAttr("id"))
                .contains(
                        "effort-hooks",
                        "traces",
                        "breeding-pairs",
                        "breeding-probability",
                        "capture-plot",
                        "captures-by-fleet",
                        "catchability",
                        "identification",
                        "risk-plot",
                        "observable-risk",
                        "overlap-observed",
                        "overlap-total",
                        "deaths-by-group",
                        "deaths-by-group-and-fleet",
                        "relative-mortality-map",
                        "relative-mortality-by-group",
                        "identification-blocks",
                        "catchability-blocks");
        assertThat(layers(report, "effort-hooks")).containsExactly(List.of(25.0, 80.0));
        assertThat(layers(report, "overlap-total").get(0).get(0))
                .as("A's share of DIW in the east")
                .isCloseTo(100 * 0.07 / (0.07 + 0.03), FOUR_DIGITS);
        Csv deaths = table("deaths-by-cell.csv").where("species", "DIW");
        assertThat(layers(report, "deaths-by-group").get(0).get(0))
                .isCloseTo(100 * deaths.where("lon", "-177.5").value("mean") / deaths.sum("mean"), FOUR_DIGITS);
        assertThat(layers(report, "deaths-by-group-and-fleet").get(1).get(0))
                .isCloseTo(
                        100
                                * table("deaths-by-fishery.csv")
                                        .where("species", "DIW")
                                        .where("fishery_group", "B")
                                        .value("mean")
                                / deaths.sum("mean"),
                        FOUR_DIGITS);
        assertThat(layers(report, "relative-mortality-map").get(0).get(1))
                .isCloseTo(values(map(of("relative_mortality"))).get(1), FOUR_DIGITS);
        assertThat(Reports.points(report, "catchability").get(0))
                .isCloseTo(Csv.number(table("catchability.csv").rows().get(0), "median"), FOUR_DIGITS);
        assertThat(Reports.points(report, "catchability-blocks")).hasSize(8);
    }

    @Test
    void aMembersReportHasNoCell() {
        Document report = Jsoup.parse(consortium.north().file(project, 0, "report.html"));
        assertThat(report.select("figure > script"))
                .isNotEmpty()
                .noneMatch(data -> new JsonObject(data.data()).getString("kind").equals("map"));
        assertThat(report.body().text()).doesNotContain("177.5");
    }
}
