package org.toroa.recapture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toroa.testing.Project;
import org.toroa.testing.RingedBirds;
import org.toroa.testing.Stages;
import org.toroa.testing.Stages.Ran;

/** Simulated sightings from 1981 to 1986, with slips that must not give a wrong figure in silence. */
class RecaptureSlipsTest {
    private static final List<String> BIRDS = RingedBirds.simulate(120, 6, bird -> 0.8, 0.6);
    private static final String SIGHTINGS = "ring,year,event,wing\n"
            + sightings((bird, year) -> "R" + bird + "," + year + ",seen," + (80 + bird % 7) + "\n");
    private static final String LIFE_CYCLE = """
            stages: [adult]
            survival: {adult: {adult: phi}}
            births: {adult: {adult: 0.2}}
            projection: {start: 100, years: 3, trajectories: 20}
            """;

    private static String sightings(BiFunction<Integer, Integer, String> row) {
        return IntStream.range(0, 6 * BIRDS.size())
                .filter(i -> BIRDS.get(i / 6).charAt(i % 6) == '1')
                .mapToObj(i -> row.apply(i / 6, 1981 + i % 6))
                .collect(Collectors.joining());
    }

    private static Project project(String rows, String settings) {
        return Ringed.project("a.csv", rows, "starts: 1\n" + settings);
    }

    /** One bird in five is found dead, on this day of the last year in which it was seen, or so many years later. */
    private static String withRecoveries(String day, int yearsLater) {
        return "ring,date,event\n"
                + sightings((bird, year) -> "R" + bird + "," + year + "-05-15,seen\n"
                        + (bird % 5 == 0 && BIRDS.get(bird).lastIndexOf('1') == year - 1981
                                ? "R" + bird + "," + (year + yearsLater) + day + ",shot\n"
                                : ""));
    }

    @ParameterizedTest
    @CsvSource({"-11-20, 0", "-05-16, 0", "-02-01, 1"})
    void aDatedRecoveryBelongsToTheNextFieldwork(String day, int yearsLater) throws Exception {
        String deaths = "dead_events: shot\n";
        Ran byYear = Stages.run(project(withRecoveries("", 1), deaths + "missed_years: 1987"));
        Ran dated = Stages.run(
                project(withRecoveries(day, yearsLater), deaths + (yearsLater == 0 ? "" : "missed_years: 1987")));
        assertThat(dated.table("estimates.csv")).isEqualTo(byYear.table("estimates.csv"));
        assertThat(dated.warnings().contains("24 rows moved to the next occasion"))
                .isEqualTo(yearsLater == 0);
    }

    @Test
    void aDateIsNotMovedOnAGuess() {
        assertThat(Stages.refusal(project(withRecoveries("-11-20", 1), "")))
                .contains("seems to be a death", "dead_events");
    }

    @ParameterizedTest
    @CsvSource({"constant if year 1982-1983, true", "fixed 0.5 if year 1982, true", "constant if year 1999, false"})
    void survivalOfSomeYearsIsNotGivenAsThatOfAll(String line, boolean applies) throws Exception {
        Ran fit = Stages.run(project(SIGHTINGS, LIFE_CYCLE + "parameters: {phi: [" + line + ", constant]}"));
        assertThat(String.join(" ", fit.result().summary()).contains("Yearly survival is"))
                .isEqualTo(!applies);
        assertThat(fit.warnings().contains("is only for the birds and years")).isEqualTo(applies);
    }

    @Test
    void warnsOfALiveEventThatNoBirdOutlives() throws Exception {
        String rows = "ring,year,event\n"
                + sightings(
                        (bird, year) -> bird + "," + year + (year == 1986 && bird % 2 == 0 ? ",shot\n" : ",seen\n"));
        assertThat(Stages.run(project(rows, "")).warnings()).contains("after the event \"shot\"");
        assertThat(Stages.run(project(rows, "live_events: [seen, shot]")).warnings())
                .doesNotContain("after the event");
        assertThat(Stages.refusal(project(rows.replace("shot", "dead"), ""))).contains("give dead_events: [dead]");
    }

    @ParameterizedTest
    @CsvSource({"'ring,year,dead/a,1981,0/a,1982,1'", "'ch,dead/110,1/101,0'"})
    void refusesAColumnOfDeaths(String rows) {
        assertThat(Stages.refusal(project(rows.replace('/', '\n'), ""))).contains("column dead", "dead_events");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Unringed,1982,seen,80 |                                            | "Unringed" is not the ring of one bird
            unknown,1982,seen,80  |                                            | "unknown" is not the ring of one bird
            ?,1982,seen,80        |                                            | "?" is not the ring of one bird
            new,1982,seen,-999    | parameters: {phi: wing}                    | usual code for a missing value
                                  | time_covariates: {ice: [1, -999]}          | usual code for a missing value
                                  | time_covariates: {ice: {1981: -999}}       | usual code for a missing value
                                  | time_covariates: {ice: [1,2,3,4,5,6,7]}    | has 7 values, and there are 6 occasions
                                  | first_year: 1984                           | give one of analyses its years
            R5,1897,seen,85       |                                            | row 2: This sighting is in 1897
            """)
    void refuses(String row, String settings, String message) {
        String rows = row == null ? SIGHTINGS : SIGHTINGS.replaceFirst("\n", "\n" + row + "\n");
        assertThat(Stages.refusal(project(rows, settings == null ? "" : settings)))
                .contains(message);
    }

    @Test
    void warnsOfACopiedFile() throws Exception {
        String rows = "ch\n" + String.join("\n", BIRDS) + "\n";
        Project project =
                Ringed.project("a*.csv", "", "starts: 1").without("a*.csv").with("a.csv", rows);
        assertThat(Stages.run(project.with("a2.csv", rows)).warnings()).contains("each bird counts twice");
        assertThat(Stages.run(project.with("a2.csv", rows + "110000\n")).warnings())
                .doesNotContain("twice");
    }

    @Test
    void aRateCannotHideAnEstimate() {
        assertThat(Stages.refusal(project(SIGHTINGS, LIFE_CYCLE + "rates: {phi: 0.9}")))
                .contains("has the name of an estimate");
    }

    @Test
    void namesTheSettingsThatDoNothing() throws Exception {
        Ran fit = Stages.run(project(SIGHTINGS, """
                groups: [a, b]
                individual_covariates: [mass]
                season_starts: 7
                first_year: 1981
                recode: {7: 0, seen: 1}
                analyses: {all: {recode: {8: 1}}}
                """));
        assertThat(fit.warnings())
                .contains(
                        "groups is not used",
                        "individual_covariates is not used",
                        "season_starts is not used",
                        "event \"7\"",
                        "event \"8\"")
                .doesNotContain("event \"seen\"");
    }

    @Test
    void aColumnWithABuiltInNameIsOneFault() {
        String rows = "ring,year,age\n" + sightings((bird, year) -> bird + "," + year + "," + (year - 1980) + "\n");
        assertThat(Stages.refusal(project(rows, "parameters: {phi: age}")))
                .contains("two meanings")
                .doesNotContain("has no value");
    }
}
