package org.toroa.projection.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.toroa.models.biology.Resolution;
import org.toroa.models.biology.Species;
import org.toroa.models.biology.SpeciesPrior;
import org.toroa.models.biology.Taxon;
import org.toroa.models.biology.Trait;
import org.toroa.models.finding.Findings;
import org.toroa.models.finding.Place;
import org.toroa.models.fishing.Tally;
import org.toroa.models.grid.Grid;
import org.toroa.models.project.Model;
import org.toroa.models.project.Period;
import org.toroa.models.project.Pooling;
import org.toroa.models.project.Settings;
import org.toroa.models.sefra.Assessment;
import org.toroa.models.sefra.Exposure;
import org.toroa.models.sefra.FleetSums;
import org.toroa.models.sefra.Parameters;
import org.toroa.models.sefra.Posterior;
import org.toroa.numerics.sampler.SamplerOptions;
import org.toroa.projection.check.CaptureFit;

/** A simulated posterior whose draws are all alike, so that every figure can be worked out by hand. */
class ProjectionTest {
    private static final int DRAWS = 40_000;
    /** With a survival of 0.95, this gives λ = 1.05. */
    private static final double AGE = 1 / Math.log(1.05) - 9.5;

    private final Projection projection = project();
    private final TaxonRisk risk = projection.taxa().get(0);

    private static Projection project() {
        Taxon taxon = new Taxon(
                new Species(Place.PROJECT, "S", "", "", "G", "F", "Z"),
                List.of(
                        new SpeciesPrior(
                                Place.PROJECT, "S", Trait.N_BREEDING_PAIRS, SpeciesPrior.Family.NORMAL, 1000, 0),
                        new SpeciesPrior(Place.PROJECT, "S", Trait.P_BREEDING, SpeciesPrior.Family.NORMAL, 0.5, 0),
                        new SpeciesPrior(Place.PROJECT, "S", Trait.AGE_BREEDING, SpeciesPrior.Family.NORMAL, AGE, 0),
                        new SpeciesPrior(
                                Place.PROJECT, "S", Trait.ADULT_SURVIVAL, SpeciesPrior.Family.NORMAL, 0.95, 0)),
                List.of(),
                List.of("F", "B"));
        Assessment assessment = new Assessment(
                new Settings(
                        "simulated",
                        new Period(2020, 2023),
                        false,
                        Grid.DEFAULT,
                        Model.selected(Resolution.FAMILY, Pooling.ALL),
                        SamplerOptions.DEFAULT,
                        false,
                        false,
                        List.of(),
                        List.of()),
                List.of("fleet"),
                List.of(taxon),
                List.of("F", "B"),
                List.of(new FleetSums(
                        0,
                        new Period(2020, 2023),
                        List.of(new Tally(30, 0, 0), new Tally(2, 0, 0)),
                        List.of(new Exposure(0.005, 0.002)),
                        List.of(new Exposure(0.05, 0.02)))),
                new Findings(),
                new TreeMap<>());
        // q, Ψ, π by family, π by class, pairs and probability of breeding.
        double[] values = {2.5, 0.25, 0.9, 0.1, 1000, 0.5};
        double[][] draws = new double[values.length][DRAWS];
        for (int p = 0; p < values.length; p++) {
            Arrays.fill(draws[p], values[p]);
        }
        return Projection.of(assessment, new Posterior(new Parameters(assessment), draws));
    }

    /** 4,000 adults × (0.05 − 0.5 × 0.02) × 2.5 is 400 captures in four years. */
    @Test
    void deathsAreCapturesTimesTheMortalityMultiplier() {
        assertThat(risk.summary(Quantity.N_ADULTS).mean()).isEqualTo(4000);
        assertThat(risk.summary(Quantity.CAPTURES).mean()).isCloseTo(100, within(1e-9));
        double mean = 100 * (0.25 * 0.99 + 0.75 * 1.42);
        double sdOfK = 1.42 * Math.sqrt(Math.expm1(0.186 * 0.186));
        double sd = Math.sqrt(mean / 4 + Math.pow(75 * sdOfK, 2));
        assertThat(risk.summary(Quantity.DEATHS).mean()).isCloseTo(mean, within(4.5 * sd / Math.sqrt(DRAWS)));
        assertThat(risk.summary(Quantity.DEATHS).sd()).isCloseTo(sd, within(4.5 * sd / Math.sqrt(DRAWS)));
    }

    @Test
    void crypticDeathsAreNeverNegative() {
        double medianOfK = 1.42 * Math.exp(-0.186 * 0.186 / 2);
        assertThat(risk.summary(Quantity.CRYPTIC_DEATHS).median()).isCloseTo(75 * (medianOfK - 1), within(0.6));
        assertThat(risk.summary(Quantity.CRYPTIC_DEATHS).lower()).isZero();
    }

    @Test
    void riskIsDeathsOverWhatThePopulationCanBear() {
        double growth = 4000 * Math.log(1.05);
        double deaths = risk.summary(Quantity.DEATHS).mean();
        assertThat(risk.summary(Quantity.MAX_GROWTH).mean()).isCloseTo(growth, withinPercentage(1e-7));
        assertThat(risk.summary(Quantity.PST).mean()).isCloseTo(growth / 2, withinPercentage(1e-7));
        assertThat(risk.summary(Quantity.RISK_RATIO).mean()).isCloseTo(2 * deaths / growth, withinPercentage(1e-7));
        assertThat(risk.summary(Quantity.RELATIVE_MORTALITY).mean()).isCloseTo(deaths / growth, withinPercentage(1e-7));
    }

    /** 40 observed captures are expected, 36 of them under the family's code. Poisson(36) has quantiles 25 and 48. */
    @Test
    void theFitToCapturesIsPerYear() {
        CaptureFit family = projection.captures().get(0);
        assertThat(family.observed()).isEqualTo(7.5);
        assertThat(family.expected().mean()).isCloseTo(9, within(1e-9));
        assertThat(family.predicted().lower()).isCloseTo(25 / 4.0, within(0.25));
        assertThat(family.predicted().upper()).isCloseTo(48 / 4.0, within(0.25));
    }
}
