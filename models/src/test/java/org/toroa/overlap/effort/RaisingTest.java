package org.toroa.overlap.effort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.toroa.models.biology.Resolution;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.fishing.CatchWeights;
import org.toroa.models.fishing.Coverage;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.EffortUnit;
import org.toroa.models.fishing.Stratum;
import org.toroa.models.grid.Grid;
import org.toroa.models.grid.Longitudes;
import org.toroa.models.project.Model;
import org.toroa.models.project.Period;
import org.toroa.models.project.Pooling;
import org.toroa.models.project.Settings;
import org.toroa.numerics.sampler.SamplerOptions;

/** Simulated logbooks, worked out by hand. */
class RaisingTest {
    private static final int WEST = Grid.DEFAULT.cell(-37, 42);
    private static final int EAST = Grid.DEFAULT.cell(-37, 102);

    private final List<Effort> effort = new ArrayList<>();
    private final List<CatchWeights> catches = new ArrayList<>();
    private final Findings findings = new Findings();

    private void fished(Coverage coverage, int year, int cell, long thousandHooks) {
        effort.add(new Effort(
                Place.PROJECT,
                coverage,
                new Stratum("A", year, 6, cell),
                EffortUnit.HOOKS,
                thousandHooks * 1_000_000_000,
                List.of(),
                0));
    }

    private void caught(Longitudes region, int year, double nominal, double... logbook) {
        catches.add(new CatchWeights(
                Place.PROJECT,
                "A",
                region,
                year,
                nominal,
                logbook.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(logbook[0])));
    }

    private Raising raise(boolean carryForward) {
        Settings settings = new Settings(
                "",
                new Period(2000, 2006),
                false,
                Grid.DEFAULT,
                Model.selected(Resolution.GENUS, Pooling.GENUS),
                SamplerOptions.DEFAULT,
                false,
                carryForward,
                List.of(),
                List.of());
        return Raising.of(effort, catches, settings, findings);
    }

    private static double sum(Raising raising, Coverage coverage, int year, int cell) {
        return raising.effort().stream()
                .filter(row -> row.coverage() == coverage
                        && row.stratum().year() == year
                        && row.stratum().cell() == cell)
                .mapToDouble(Effort::thousandHooks)
                .sum();
    }

    @Test
    void eachRegionIsRaisedByNominalOverLogbookCatchAndObservedEffortIsNot() {
        fished(Coverage.TOTAL, 2001, WEST, 100);
        fished(Coverage.TOTAL, 2001, EAST, 100);
        fished(Coverage.OBSERVED, 2001, WEST, 10);
        caught(new Longitudes(20, 80), 2001, 300, 200);
        Raising raising = raise(false);
        assertThat(sum(raising, Coverage.TOTAL, 2001, WEST)).isEqualTo(150);
        assertThat(sum(raising, Coverage.TOTAL, 2001, EAST)).isEqualTo(100);
        assertThat(sum(raising, Coverage.OBSERVED, 2001, WEST)).isEqualTo(10);
        assertThat(raising.table()).asString().endsWith("A,20,80,2001,catch_ratio,100,150\n");
        assertThat(findings.warnings()).singleElement().asString().contains("is raised in 2001, from 100 to 150");
    }

    @Test
    void aYearWithoutWeightsTakesTheRawrfOrElseTheNextYearsFactor() {
        for (int year = 2000; year <= 2004; year++) {
            fished(Coverage.TOTAL, year, WEST, 150);
        }
        caught(Longitudes.ALL, 2000, 50);
        caught(Longitudes.ALL, 2001, 200, 100);
        caught(Longitudes.ALL, 2002, 300, 100);
        caught(Longitudes.ALL, 2003, 50);
        caught(Longitudes.ALL, 2004, 100, 100);
        Raising raising = raise(false);
        assertThat(sum(raising, Coverage.TOTAL, 2003, WEST)).isEqualTo(150);
        assertThat(sum(raising, Coverage.TOTAL, 2000, WEST)).isCloseTo(10 * (8 * 2 + 4 * 3 + 2 + 1), within(1e-9));
    }

    /** 2002 landed half of 2003's catch, so it set half of its 400 raised hooks, in the mean of two years' patterns. */
    @Test
    void aYearWithoutLogbooksIsFilledFromItsNeighbours() {
        fished(Coverage.TOTAL, 2001, WEST, 30);
        fished(Coverage.TOTAL, 2003, WEST, 100);
        fished(Coverage.TOTAL, 2003, EAST, 100);
        caught(Longitudes.ALL, 2001, 10, 10);
        caught(Longitudes.ALL, 2002, 40);
        caught(Longitudes.ALL, 2003, 80, 40);
        Raising raising = raise(true);
        assertThat(sum(raising, Coverage.TOTAL, 2002, WEST)).isCloseTo(150, within(1e-9));
        assertThat(sum(raising, Coverage.TOTAL, 2002, EAST)).isCloseTo(50, within(1e-9));
        assertThat(sum(raising, Coverage.TOTAL, 2006, EAST)).isEqualTo(200);
        assertThat(raising.years())
                .extracting(year -> year.method().toString())
                .containsExactly(
                        "catch_ratio",
                        "filled",
                        "catch_ratio",
                        "carried_forward",
                        "carried_forward",
                        "carried_forward");
    }

    @Test
    void kilogramsAgainstTonnesAreWarnedOf() {
        fished(Coverage.TOTAL, 2001, WEST, 100);
        caught(Longitudes.ALL, 2001, 100_000, 100);
        raise(false);
        assertThat(findings.warnings().toString()).contains("multiplied by 1000");
    }

    @Test
    void whatCannotBeRaisedIsRefused() {
        fished(Coverage.TOTAL, 2003, WEST, 30);
        caught(Longitudes.ALL, 2001, 10, 5);
        caught(Longitudes.ALL, 2003, 10);
        caught(new Longitudes(0, 10), 2002, 10);
        raise(false);
        assertThat(findings.errors().toString())
                .contains("overlaps another", "no raising factor", "but no total effort");
    }
}
