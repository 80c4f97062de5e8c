package org.toroa.population.simulated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Finding;
import org.toroa.models.method.Work;
import org.toroa.models.population.BycatchRate;
import org.toroa.models.population.Category;
import org.toroa.models.population.ColonyData;
import org.toroa.models.population.Covariate;
import org.toroa.models.population.Observation;
import org.toroa.models.population.Series;
import org.toroa.platform.wire.PartWire;
import org.toroa.population.colony.PopulationAssembly;
import org.toroa.testing.Project;
import org.toroa.testing.Stages;
import org.toroa.testing.Stages.Ran;

class PopulationInputTest {
    private final SmallColony small = new SmallColony(6, false);

    private String faults() {
        return catchThrowableOfType(BadInputException.class, small::assembled).findings().errors().stream()
                .map(Finding::toString)
                .collect(Collectors.joining("\n"));
    }

    private static String warnings(Work work) {
        return work.findings().warnings().stream().map(Finding::toString).collect(Collectors.joining("\n"));
    }

    /** As they are stored. */
    private static List<String> parts(Work work) {
        return Stream.of(PopulationAssembly.COLONY, PopulationAssembly.ANALYSIS)
                .map(part -> new String(PartWire.write(work.get(part)), StandardCharsets.UTF_8))
                .toList();
    }

    private static ColonyData data(Work work) {
        return work.get(PopulationAssembly.COLONY);
    }

    @Test
    void aGapIsSkippedAndNeverReadAsZero() throws IOException {
        small.with(
                "colony.csv",
                text -> text.replaceAll("2003,\\d+", "2003,")
                                .replaceAll("2004,\\d+", "2004,NA")
                                .replaceAll("2005,.*\n", "")
                                .replaceAll("2006,\\d+", "2006,0")
                        + "2030,250,\n");
        Work work = small.assembled();
        List<Observation> seen = data(work).observations();
        assertThat(seen)
                .filteredOn(one -> one.series() == Series.BREEDING_PAIRS)
                .extracting(Observation::year)
                .hasSize(17)
                .contains(2006)
                .doesNotContain(2003, 2004, 2005);
        assertThat(seen)
                .filteredOn(one -> one.series() == Series.ADULT_SURVIVAL)
                .extracting(Observation::year)
                .hasSize(19)
                .contains(2003, 2004);
        assertThat(warnings(work))
                .contains(
                        "row 7, column breeding_pairs: This 0 is fitted as an observation",
                        "breeding_pairs of 2030 is not fitted");
    }

    @Test
    void aMissingCovariateYearACategoryWithNoMapAndABoxWithNoEffortAreAllNamed() {
        small.with(
                "covariates.csv",
                text -> text.replaceAll("(?m)^200[45],.*\n", "").replaceAll("(?m)^2011,[^,]*", "2011,"));
        small.with(
                "distributions.csv",
                text -> text.replaceAll("immature,male,[34],.*\n", "").replace("juvenile,F,7,m8", "juvenile,F,7,lost"));
        small.with("bycatch-rates.csv", text -> text + "Nets,2012,1,2012,12,-30,-20,10,20,1,1,0.5\n");
        assertThat(faults())
                .contains("covariates.csv, column ice: The covariate ice has no value for 2004 to 2005 and 2011.")
                .contains("The covariate wind has no value for 2004 to 2005.")
                .contains("The category immature has no map for males in March and April.")
                .contains("The category \"juvenile\" has no map in July: there is none called \"lost\".")
                .contains(
                        "bycatch-rates.csv, row 4: \"Nets\" has no effort in this bycatch box from 2012-01 to 2012-12.");
    }

    @Test
    void slipsThatWouldMoveTheFitAreNamed() throws IOException {
        small.with("colony.csv", text -> text.replaceAll("(2008,\\d+)", "$10"));
        assertThat(warnings(small.assembled())).contains("column breeding_pairs: This count is");
        small.with("covariates.csv", text -> text.replaceAll("(?m)^2011,[^,]*", "2011,-999"));
        small.with("colony-2.csv", text -> "year,breeding_pairs,chicks_fledged\n1999,60,100\n");
        assertThat(faults()).contains("a usual code for a missing value", "no more chicks than pairs");
    }

    @Test
    void whereAFleetDidNotFishIsForTheAdministratorAlone() {
        small.with("bycatch-rates.csv", text -> text + "Nets,2012,1,2012,12,-30,-20,10,20,1,1,0.5\n");
        assertThat(catchThrowableOfType(BadInputException.class, small::assembled)
                        .findings()
                        .errors())
                .extracting(Finding::kind)
                .containsExactly(Finding.Kind.ACROSS_FLEETS);
    }

    @Test
    void faultsOfTablesAreAllListed() {
        small.with("colony.csv", text -> text.replaceFirst("0.93", "93") + "2001,280,\n");
        small.with("recruitment.csv", text -> text.replace("5,0.5", "5,0.2"));
        small.with(
                "bycatch-rates.csv",
                text -> text.replace("Hooks,2003", "Hoks,2003").replace("2010,June", "2021,June")
                        + "Nets,2012,1,2012,12,-45,-40,175,180,1,1,\n");
        assertThat(faults())
                .contains(
                        "colony.csv, row 2, column adult_survival: The value cannot be \"93\"",
                        "breeding_pairs of 2001 is also in colony.csv, row 3",
                        "cannot fall with age",
                        "Did you mean \"Hooks\"?",
                        "runs from 2010-01 to 2021-06, and the model from 2000-12 to 2020-11",
                        "row 4, column population_multiplier: The value is missing.");
    }

    @Test
    void namesInSettingsAreHeldToTheData() {
        small.withSettings("""
                model: {covariates: [wnd], same_catchability: {Hooks: Nets}, fixed: {unfished_success: 1, gama: 2}}
                variants: {a: {without: [Net]}}
                scenarios: {b: {effort_as_in: {Nets: 1990}, climate_shift: {ice: 1}}}""");
        assertThat(faults())
                .contains(
                        "Did you mean \"wind\"?",
                        "cannot share a catchability",
                        "above 0 and below 1",
                        "Did you mean \"gamma\"?",
                        "Did you mean \"Nets\"?",
                        "Give a year from 2000 to 2019",
                        "\"ice\" is no covariate of the model");
    }

    @Test
    void nothingIsGuessedOfACountOrOfTheBirdsAtSea() {
        small.with("colony.csv", text -> text.replaceAll("2003,\\d+", "2003,1.000"));
        small.with("distributions.csv", text -> text.replaceFirst("m0,.*", "m0,"));
        assertThat(faults())
                .contains(
                        "row 5, column breeding_pairs",
                        "thousands separator",
                        "row 2, column at_sea: The value is missing.");
    }

    @Test
    void aColumnOfNotesIsNoCovariate() throws IOException {
        Work work = small.with("covariates.csv", text -> text.replace("\n", ",notes\n"))
                .assembled();
        assertThat(data(work).covariates()).extracting(Covariate::name).containsExactly("ice", "wind");
        assertThat(warnings(work)).contains("not read: \"notes\"");
    }

    @Test
    void survivalComesFromARecaptureFit() throws IOException {
        small.with("colony.csv", text -> text.replaceAll("(?m)^(200[123],\\d+),.*", "$1,"));
        small.files.put("estimates.csv", """
                model,parameter,estimate,se,lower,upper,series,year,note
                constant,phi,0.9,0.01,0.88,0.92,,,
                yearly,phi_2001,0.91,0.02,0.86,0.94,phi,2001,
                yearly,phi_2002,1,,,,phi,2002,boundary
                yearly,p_2003,0.5,0.03,0.44,0.56,p,2003,
                """);
        small.withSettings("recapture: {file: estimates.csv, model: yearly, adult_survival: phi}");
        Work work = small.assembled();
        assertThat(data(work).observations())
                .filteredOn(one -> one.series() == Series.ADULT_SURVIVAL && one.year() > 2000 && one.year() < 2004)
                .containsExactly(new Observation(Series.ADULT_SURVIVAL, 2001, 0.91, 0.02));
        assertThat(warnings(work)).contains("\"phi\" of 2002 is on a boundary");

        small.with("toroa.yaml", text -> text.replace("model: yearly", "model: constant"));
        assertThat(faults()).contains("no yearly estimates");
    }

    @Test
    void aSuperFleetHasOneUnit() {
        small.withSettings("super_fleets: {All: [Hooks, Nets, Pots]}");
        assertThat(faults())
                .contains("\"All\" has effort both in hooks and in trawl hours", "\"Pots\" has no total effort");
    }

    @Test
    void yearsWithNoEffortAreFlaggedOrCarriedForward() throws IOException {
        small.with("effort-total-Nets.csv", text -> text.replaceAll("Nets,(2007|2019|2020),.*\n", ""));
        assertThat(warnings(small.assembled())).contains("\"Nets\" has no effort in 2007 and 2019 to 2020");

        Work carried = small.withSettings("effort: {carry_forward: true}").assembled();
        assertThat(warnings(carried)).contains("\"Nets\" has no effort in 2007, and");
        double[][] overlap = data(carried).fleets().get(1).overlap();
        assertThat(overlap[239])
                .as("November 2020 is as November 2018")
                .isEqualTo(overlap[215])
                .isNotEqualTo(new double[Category.SLOTS]);
    }

    @Test
    void thePopulationMultiplierIsTheColonysShareOfTheBirdsInTheBox() throws IOException {
        small.with("distributions.csv", text -> text.replaceAll(",m\\d+,.*", ",ours,1"));
        small.files.put("density.csv", """
                species,lat,lon,value
                ours,-42.5,177.5,1
                ours,-42.5,-177.5,1
                ours,-47.5,172.5,8
                theirs,-42.5,177.5,1
                theirs,-47.5,172.5,0
                theirs,-22.5,2.5,3
                """);
        small.with("bycatch-rates.csv", text -> text.replace("0.005,0.5", "0.005,"));
        small.withSettings("population_multiplier: {colony_size: 300, other_populations: {theirs: 2000}}");
        // In the box are 0.2 of 300 and 0.25 of 2,000. The second rate keeps its own.
        assertThat(data(small.assembled()).rates().stream()
                        .mapToDouble(BycatchRate::multiplier)
                        .toArray())
                .containsExactly(new double[] {60 / 560.0, 0.25}, within(1e-12));
    }

    @Test
    void theOrderOfRowsChangesNothing() throws IOException {
        String before = parts(small.assembled()).toString().replaceAll("row \\d+", "");
        for (String file : List.copyOf(small.files.keySet())) {
            small.with(file, text -> {
                List<String> lines = new ArrayList<>(text.lines().toList());
                Collections.reverse(lines.subList(1, lines.size()));
                return String.join("\n", lines) + "\n";
            });
        }
        assertThat(parts(small.assembled()).toString().replaceAll("row \\d+", ""))
                .isEqualTo(before);
    }

    @Test
    void twoFleetsThatFishAlikeCannotBeToldApart() throws IOException, InterruptedException {
        small.files.remove("bycatch-rates.csv");
        small.files.put(
                "effort-total-Twin.csv",
                small.files.get("effort-total-Nets.csv").replace("Nets", "Twin"));
        Ran result = Stages.run(new Project(
                small.withSettings("model: {without: [Hooks], fixed: {gamma: 1, kappa: 1, unfished_success: 0.7}}")
                        .files));
        assertThat(warnings(result.work())).contains("\"Nets\" and \"Twin\" cannot be told apart");
        Table causes = Table.of(result, "attribution.csv");
        assertThat(causes.number("lower", "Twin", "deaths")).isNaN();
        assertThat(causes.number("lower", "all fishing", "pair_years_lost"))
                .as("their sum is known")
                .isPositive();
    }
}
