package org.toroa.projection.management;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.grid.Position;
import org.toroa.models.lifecycle.Scenario;
import org.toroa.models.lifecycle.StageModel;
import org.toroa.models.lifecycle.Worksheet;
import org.toroa.projection.viability.Papers;

class CostCurvesTest {
    private static final Place HERE = Papers.HERE;
    /** On the equator and beside the dateline, where a degree is 111.195 km. */
    private static final Position COLONY = new Position(0, 179);

    private static final double DEGREE = 111.195;
    private static final List<FishingSet> LOGBOOK = List.of(
            set("a", 0, 179, 3000, 900),
            set("a", 0, -178, 1000, 100),
            set("a", 0, -178, 3000, 500),
            set("a", 0, 177, 1000, 50),
            set("b", 0, 179, 500, 200),
            set("b", 4, 179, 1000, 70),
            set("c", 0, 177, 1000, 150));

    private final Findings findings = new Findings();

    private static FishingSet set(String vessel, double lat, double lon, double hooks, double value) {
        return new FishingSet(vessel, new Position(lat, lon), hooks, value, HERE);
    }

    /** Captures halve with each degree. */
    private static Closure closure(String rate, Double... radii) {
        return new Closure(rate, COLONY, List.of(radii), Math.log(0.5) / DEGREE, LOGBOOK, HERE);
    }

    private CostCurves curves(Closure closure, double slope, int years, double discount) {
        RatControl rats = new RatControl(
                "rats", 48, slope, 39_000, List.of(39_000.0, 60_000.0), OptionalDouble.of(500_640), HERE);
        return CostCurves.of(
                new Management(
                        Papers.fleshFootedShearwater(), Optional.of(closure), Optional.of(rats), years, discount, HERE),
                findings);
    }

    @Test
    void theStudysRates() {
        Worksheet rates = StageModel.of(Papers.fleshFootedShearwater(), Scenario.BASELINE, findings)
                .atMeans(0, findings);
        assertThat(rates.rate("S_r")).isCloseTo(0.8744, within(5e-5));
        assertThat(rates.rate("observed_success")).isCloseTo(0.326, within(5e-4));
        assertThat(rates.rate("rat_grams")).isCloseTo(33.3, within(0.05));
    }

    /** The four growth rates are from an independent eigenanalysis. The closure of 1,000 km ends all fishing. */
    @Test
    void lambdaAgainstCost() {
        List<CostCurves.Outcome> outcomes = curves(closure("bycatch", 1000.0), Math.log(7.25 / 48) / 39_000, 1, 0)
                .outcomes();
        assertThat(outcomes)
                .extracting(CostCurves.Outcome::cost)
                .containsExactly(0.0, 1970.0, 0.0, 21_000.0, 500_640.0, 1970.0, 22_970.0, 502_610.0);
        assertThat(outcomes.get(0).lambda()).isCloseTo(0.9070, within(1e-4));
        assertThat(outcomes.get(1).lambda()).isCloseTo(0.9865, within(1e-4));
        assertThat(outcomes.get(2).lambda()).isCloseTo(outcomes.get(0).lambda(), within(1e-12));
        assertThat(outcomes.get(2).lambdaGainPerMillion()).isEmpty();
        assertThat(outcomes.get(3).lambda()).isStrictlyBetween(0.91, 0.966);
        assertThat(outcomes.get(4).lambda()).isCloseTo(0.9660, within(1e-4));
        assertThat(outcomes.get(4).lambdaGainPerMillion().orElseThrow()).isCloseTo(0.0590 / 0.50064, within(4e-4));
        assertThat(outcomes.get(7).lambda()).isCloseTo(1.0362, within(1e-4));
        assertThat(findings.warnings()).noneMatch(warning -> warning.cause().contains("gap"));
    }

    /** Worked by hand: vessel a moves 2,000 hooks east and 1,000 west, and b's 500 have nowhere to go. */
    @Test
    void effortMovesAsEachVesselHasFished() {
        List<Displacement> closures =
                curves(closure("bycatch", 0.0, 150.0), -0.0000485, 1, 0).closures();
        assertThat(closures.get(0)).isEqualTo(new Displacement(0, 0, 0, 0, 0, 1));
        Displacement moved = closures.get(1);
        assertThat(List.of(moved.effortMovedEast(), moved.effortMovedWest(), moved.effortStopped()))
                .containsExactly(2000.0, 1000.0, 500.0);
        assertThat(moved.lostCatch()).isCloseTo(1100 - 2000 * 0.15 - 1000 * 0.1, within(1e-9));
        double outside = 4000 / 8.0 + 2000 / 4.0 + 1000 / 16.0;
        assertThat(moved.bycatchShare())
                .isCloseTo((outside + 2000 / 8.0 + 1000 / 4.0) / (outside + 3500), within(1e-5));
        assertThat(findings.warnings().get(0).cause()).contains("150 km leaves 1 vessel with no set");
    }

    @Test
    void yearlyCostsAreDiscountedAndEradicationIsPaidOnce() {
        List<CostCurves.Outcome> outcomes =
                curves(closure("bycatch"), -0.0000485, 2, 0.05).outcomes();
        assertThat(outcomes.get(2).cost()).isCloseTo(21_000 + 20_000, within(1e-6));
        assertThat(outcomes.get(3).cost()).isEqualTo(500_640);
    }

    @Test
    void saysThatTheStudysSlopeMissesItsDensity() {
        curves(closure("bycatch"), -0.000038, 1, 0);
        assertThat(findings.warnings().get(0).toString()).contains("a density of 10.9", "is 7.25", "-0.0000485");
    }

    @Test
    void refusesAnActionOnAnUnknownRate() {
        assertThatThrownBy(() -> curves(closure("bycach", 100.0), -0.0000485, 1, 0))
                .hasMessageContaining("Did you mean \"bycatch\"?");
    }

    /** A quarter of a great circle; and at 60°, where a degree of longitude is half as long, 1° of arc spans 2°. */
    @Test
    void distancesOnTheSphere() {
        assertThat(new Position(45, 0).kmTo(new Position(0, 90))).isCloseTo(90 * DEGREE, within(0.1));
        assertThat(new Position(-60, 0).degreesSpannedBy(DEGREE)).isCloseTo(2, within(0.001));
    }
}
